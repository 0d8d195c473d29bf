package dev.contour.java.print;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.PackageDeclaration;
import com.github.javaparser.ast.modules.ModuleDeclaration;
import com.github.javaparser.ast.modules.ModuleExportsDirective;
import com.github.javaparser.ast.modules.ModuleOpensDirective;
import com.github.javaparser.ast.modules.ModuleProvidesDirective;
import com.github.javaparser.ast.modules.ModuleRequiresDirective;
import com.github.javaparser.ast.modules.ModuleUsesDirective;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints a compilation unit, its imports and its module declaration. */
final class UnitPrinter extends AreaPrinter {
  UnitPrinter(Printer out) {
    super(out);
  }

  @Override
  public void visit(CompilationUnit unit, @Nullable Void unused) {
    List<Node> parts = new ArrayList<>();
    unit.getPackageDeclaration().ifPresent(parts::add);
    parts.addAll(unit.getImports());
    parts.addAll(unit.getTypes());
    unit.getModule().ifPresent(parts::add);
    for (int i = 0; i < parts.size(); i++) {
      if (i > 0) {
        out.page.between(
            parts.get(i - 1),
            parts.get(i),
            !(parts.get(i - 1) instanceof ImportDeclaration
                && parts.get(i) instanceof ImportDeclaration));
      }
      out.node(parts.get(i));
    }
  }

  @Override
  public void visit(PackageDeclaration declaration, @Nullable Void unused) {
    out.members
        .annotations(declaration.getAnnotations())
        .word("package")
        .node(declaration.getName())
        .text(";");
  }

  @Override
  public void visit(ImportDeclaration declaration, @Nullable Void unused) {
    out.word(
            declaration.isStatic()
                ? "import static"
                : declaration.isModule() ? "import module" : "import")
        .node(declaration.getName())
        .text(declaration.isAsterisk() ? ".*;" : ";");
  }

  @Override
  public void visit(ModuleDeclaration module, @Nullable Void unused) {
    out.members
        .annotations(module.getAnnotations())
        .word(module.isOpen() ? "open module" : "module")
        .node(module.getName())
        .space()
        .body(module, module.getDirectives());
  }

  @Override
  public void visit(ModuleRequiresDirective directive, @Nullable Void unused) {
    out.word("requires")
        .types
        .prefixes(directive.getModifiers())
        .node(directive.getName())
        .text(";");
  }

  @Override
  public void visit(ModuleExportsDirective directive, @Nullable Void unused) {
    out.word("exports")
        .node(directive.getName())
        .clause("to", directive.getModuleNames())
        .text(";");
  }

  @Override
  public void visit(ModuleOpensDirective directive, @Nullable Void unused) {
    out.word("opens").node(directive.getName()).clause("to", directive.getModuleNames()).text(";");
  }

  @Override
  public void visit(ModuleUsesDirective directive, @Nullable Void unused) {
    out.word("uses").node(directive.getName()).text(";");
  }

  @Override
  public void visit(ModuleProvidesDirective directive, @Nullable Void unused) {
    out.word("provides").node(directive.getName()).clause("with", directive.getWith()).text(";");
  }
}
