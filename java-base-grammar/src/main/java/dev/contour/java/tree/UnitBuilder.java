package dev.contour.java.tree;

import static dev.contour.java.tree.JavaPart.ANNOTATIONS;
import static dev.contour.java.tree.JavaPart.DECLARATIONS;
import static dev.contour.java.tree.JavaPart.DIRECTIVES;
import static dev.contour.java.tree.JavaPart.KEYWORD;
import static dev.contour.java.tree.JavaPart.MODIFIERS;
import static dev.contour.java.tree.JavaPart.NAME;
import static dev.contour.java.tree.JavaPart.ON_DEMAND;
import static dev.contour.java.tree.JavaPart.OPEN;
import static dev.contour.java.tree.JavaPart.PACKAGE;
import static dev.contour.java.tree.JavaPart.STATIC;
import static dev.contour.java.tree.JavaPart.TARGETS;
import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.PackageDeclaration;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.Name;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.modules.ModuleDeclaration;
import com.github.javaparser.ast.modules.ModuleDirective;
import com.github.javaparser.ast.modules.ModuleExportsDirective;
import com.github.javaparser.ast.modules.ModuleOpensDirective;
import com.github.javaparser.ast.modules.ModuleProvidesDirective;
import com.github.javaparser.ast.modules.ModuleRequiresDirective;
import com.github.javaparser.ast.modules.ModuleUsesDirective;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.Tree;
import java.util.ArrayList;
import java.util.List;

/** Builds a compilation unit, with its imports and any module declaration. */
final class UnitBuilder {
  private final TreeBuilder builder;

  UnitBuilder(TreeBuilder builder) {
    this.builder = builder;
  }

  CompilationUnit unit(Tree tree) {
    if (tree.kind() != JavaKind.UNIT) {
      throw builder.unexpected(tree, "a compilation unit");
    }
    PackageDeclaration header = builder.optional(tree.part(PACKAGE), this::packageDeclaration);
    List<Node> items = new ArrayList<>();
    builder.add(tree.part(DECLARATIONS), this::item, items, true);
    NodeList<ImportDeclaration> imports = new NodeList<>();
    NodeList<BodyDeclaration<?>> members = new NodeList<>();
    ModuleDeclaration module = null;
    for (Node item : items) {
      Span at = requireNonNull(Origin.of(item)).tree().span();
      if (module != null) {
        throw new ProblemException(at, "nothing can follow a module declaration");
      }
      if (item instanceof ImportDeclaration next) {
        if (members.isNonEmpty()) {
          throw new ProblemException(
              at, "an import must come before the file's other declarations");
        }
        imports.add(next);
      } else if (item instanceof ModuleDeclaration declared) {
        module = declared;
      } else {
        members.add((BodyDeclaration<?>) item);
      }
    }
    return new CompilationUnit(null, header, imports, types(members), module);
  }

  ImportDeclaration importDeclaration(Tree tree) {
    if (tree.kind() == JavaKind.MODULE_IMPORT) {
      return new ImportDeclaration(null, name(tree), false, false, true);
    }
    return new ImportDeclaration(null, name(tree), tree.has(STATIC), tree.has(ON_DEMAND), false);
  }

  /**
   * A file with fields or methods of its own is compact: all that it declares is in one unnamed
   * class.
   */
  private static NodeList<TypeDeclaration<?>> types(NodeList<BodyDeclaration<?>> members) {
    NodeList<TypeDeclaration<?>> types = new NodeList<>();
    if (members.stream().allMatch(member -> member instanceof TypeDeclaration<?>)) {
      members.forEach(member -> types.add((TypeDeclaration<?>) member));
    } else {
      types.add(
          new ClassOrInterfaceDeclaration(
              null,
              new NodeList<>(),
              new NodeList<>(),
              false,
              new SimpleName("$Compact"),
              new NodeList<>(),
              new NodeList<>(),
              new NodeList<>(),
              new NodeList<>(),
              members,
              true));
    }
    return types;
  }

  private Node item(Tree tree) {
    if (tree.kind() == JavaKind.IMPORT || tree.kind() == JavaKind.MODULE_IMPORT) {
      return importDeclaration(tree);
    }
    if (tree.kind() == JavaKind.JAVA_MODULE) {
      return new ModuleDeclaration(
          null,
          builder.types.annotations(tree.part(ANNOTATIONS)),
          name(tree),
          tree.has(OPEN),
          builder.sequence(tree.part(DIRECTIVES), this::directive));
    }
    return builder.members.member.build(tree);
  }

  private PackageDeclaration packageDeclaration(Tree tree) {
    return new PackageDeclaration(
        null, builder.types.annotations(tree.part(ANNOTATIONS)), name(tree));
  }

  private ModuleDirective directive(Tree tree) {
    if (tree.kind() == JavaKind.REQUIRES) {
      return new ModuleRequiresDirective(
          null, builder.types.modifiers(tree.part(MODIFIERS)).keywords(), name(tree));
    }
    NodeList<Name> others = builder.list(tree.part(TARGETS), builder.types.name);
    return switch (tree.text(KEYWORD)) {
      case "exports" -> new ModuleExportsDirective(null, name(tree), others);
      case "opens" -> new ModuleOpensDirective(null, name(tree), others);
      case "provides" -> new ModuleProvidesDirective(null, name(tree), others);
      case "uses" -> new ModuleUsesDirective(null, name(tree));
      default -> throw builder.unexpected(tree, "a module directive");
    };
  }

  private Name name(Tree tree) {
    return builder.one(tree.part(NAME), builder.types.name);
  }
}
