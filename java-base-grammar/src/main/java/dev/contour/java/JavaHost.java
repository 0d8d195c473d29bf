package dev.contour.java;

import dev.contour.java.parts.JavaParts;
import dev.contour.java.print.readable.ReadableLayout;
import dev.contour.java.tree.Category;
import dev.contour.java.tree.JavaKind;
import dev.contour.java.tree.JavaLiterals;
import dev.contour.java.tree.JavaPart;
import dev.contour.java.tree.Placeholders;
import dev.contour.java.tree.Resolution;
import dev.contour.java.tree.TreeBuilder;
import dev.contour.meta.host.CodeParts;
import dev.contour.meta.host.GrammarFiles;
import dev.contour.meta.host.Host;
import dev.contour.meta.host.HostRoles;
import dev.contour.meta.host.Sublanguage;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.Kind;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Java, as meta-code sees it. */
final class JavaHost implements Host {
  private static final List<String> AREAS =
      List.of(
          "names",
          "types",
          "annotations",
          "expressions",
          "primaries",
          "statements",
          "members",
          "classes",
          "units");
  private static final Set<JavaKind> IMPURE =
      EnumSet.of(
          JavaKind.CALL,
          JavaKind.NEW,
          JavaKind.NEW_ARRAY,
          JavaKind.ASSIGNMENT,
          JavaKind.POSTFIX,
          JavaKind.SWITCH_EXPRESSION);

  private static final HostRoles ROLES =
      new HostRoles(
          "compilation_unit",
          "file_package",
          "file_imports",
          new Sublanguage("java_id", "expr", "primary", "stmt", "block"),
          /* wildcards= */ List.of("primary", "block", "java_id", "class_type"),
          /* patterns= */ List.of(
              "expr",
              "stmt",
              "class_body_decl",
              "type",
              "pattern",
              "formal_param",
              "switch_clause",
              "modifier",
              "import_decl",
              "name"),
          /* binders= */ List.of(
              "primary",
              "block",
              "java_id",
              "class_type",
              "formal_param",
              "class_body_decl",
              "switch_clause",
              "catch_clause"),
          /* readings= */ List.of(
              "expr",
              "stmt",
              "class_body_decl",
              "type",
              "java_id",
              "class_type",
              "cast_primitive",
              "type_argument",
              "modifier",
              "annotation",
              "formal_param",
              "local_variables",
              "variable_declarator",
              "array_initializer",
              "pattern",
              "switch_clause",
              "catch_clause",
              "type_decl",
              "type_param",
              "enum_constant",
              "import_decl",
              "name"),
          new HostRoles.Declarations("import_decl", "modifier", "annotation", "class_body", "type"),
          /* hostCode= */ List.of("expr", "stmt", "class_body_decl"),
          Map.ofEntries(
              Map.entry("expression", "expr"),
              Map.entry("statement", "stmt"),
              Map.entry("identifier", "java_id"),
              Map.entry("ident", "java_id"),
              Map.entry("member", "class_body_decl"),
              Map.entry("parameter", "formal_param")));

  private final CodeParts parts = new JavaParts();

  @Override
  public String name() {
    return "Java";
  }

  @Override
  public String fileExtension() {
    return ".xjava";
  }

  @Override
  public String importOf(String module) {
    return "import syntax " + module + ";";
  }

  @Override
  public HostRoles roles() {
    return ROLES;
  }

  @Override
  public List<SourceFile> grammar() {
    List<SourceFile> files = new ArrayList<>();
    for (String area : AREAS) {
      files.add(GrammarFiles.read(JavaHost.class, area + ".xjava"));
    }
    return files;
  }

  @Override
  public List<Kind> kinds() {
    return List.of(JavaKind.values());
  }

  @Override
  public CodeParts parts() {
    return parts;
  }

  @Override
  public @Nullable Tree literal(Value value, Span at) {
    return JavaLiterals.of(value, at);
  }

  @Override
  public @Nullable Value constant(Tree tree) {
    Constant constant = Constants.of(tree);
    return constant == null ? null : constant.asValue();
  }

  @Override
  public boolean isPure(Tree tree) {
    if (tree.kind() == JavaKind.LAMBDA) {
      return true;
    }
    boolean increments =
        tree.kind() == JavaKind.PREFIX
            && (tree.text(JavaPart.OPERATOR).equals("++")
                || tree.text(JavaPart.OPERATOR).equals("--"));
    if (increments
        || tree.kind() == CommonKind.WAITING
        || IMPURE.contains(tree.kind())
        || Category.of(tree) == Category.STATEMENT) {
      return false;
    }
    return tree.subtrees().stream().allMatch(this::isPure);
  }

  @Override
  public String print(Tree tree) {
    if (!(Placeholders.replacedIn(tree) instanceof Tree java)) {
      return "";
    }
    String text = ReadableLayout.print(new TreeBuilder(java).node());
    // javac puts no blank between type arguments.
    return Category.of(tree) == Category.TYPE && Resolution.of(tree) != null
        ? text.replace(", ", ",")
        : text;
  }
}
