package dev.contour.java.parts;

import static dev.contour.java.tree.JavaPart.ARGUMENTS;
import static dev.contour.java.tree.JavaPart.BODY;
import static dev.contour.java.tree.JavaPart.DECLARATORS;
import static dev.contour.java.tree.JavaPart.EXPRESSION;
import static dev.contour.java.tree.JavaPart.EXTENDS;
import static dev.contour.java.tree.JavaPart.IMPLEMENTS;
import static dev.contour.java.tree.JavaPart.LEFT;
import static dev.contour.java.tree.JavaPart.MEMBERS;
import static dev.contour.java.tree.JavaPart.NAME;
import static dev.contour.java.tree.JavaPart.ON_DEMAND;
import static dev.contour.java.tree.JavaPart.OPERAND;
import static dev.contour.java.tree.JavaPart.PARAMS;
import static dev.contour.java.tree.JavaPart.THROWN;
import static dev.contour.java.tree.JavaPart.TYPE_ARGUMENTS;
import static dev.contour.java.tree.JavaPart.TYPE_PARAMS;
import static java.util.Objects.requireNonNullElse;

import dev.contour.java.tree.Category;
import dev.contour.java.tree.Headers;
import dev.contour.java.tree.JavaKind;
import dev.contour.java.tree.JavaPart;
import dev.contour.meta.host.CodeParts;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.Kind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Part;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.TreeEdits;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Answers meta-code's questions about the parts of Java's trees, mostly from the {@link PartTable}.
 */
public final class JavaParts implements CodeParts {
  private static final Map<Part, String> LISTS =
      Map.of(
          MEMBERS,
          "class_body",
          ARGUMENTS,
          "arguments",
          PARAMS,
          "formal_params",
          TYPE_PARAMS,
          "type_params",
          TYPE_ARGUMENTS,
          "type_arguments",
          THROWN,
          "throws_clause",
          EXTENDS,
          "extends_clause",
          IMPLEMENTS,
          "implements_clause");

  private static final Set<String> MODIFIER_WORDS =
      Set.of(
          "public",
          "protected",
          "private",
          "abstract",
          "static",
          "final",
          "sealed",
          "non-sealed",
          "transient",
          "volatile",
          "synchronized",
          "native",
          "strictfp",
          "default");

  @Override
  public Set<String> kinds() {
    return KindNames.ALL;
  }

  @Override
  public String kindOf(Tree tree) {
    return KindNames.of(tree);
  }

  @Override
  public List<Spec> partsOf(Tree tree) {
    return PartTable.specsOf(requireNonNullElse(VariableParts.localIn(tree), tree));
  }

  @Override
  public Set<String> partNames() {
    return PartTable.names();
  }

  @Override
  public Value part(Tree tree, String name) {
    Tree local = VariableParts.localIn(tree);
    if (local != null) {
      return name.equals("variables") ? ListValue.copyOf(declarations(tree)) : part(local, name);
    }
    return named(tree, name).reader().apply(tree);
  }

  @Override
  public Tree with(Tree tree, String name, Value value) {
    Tree local = VariableParts.localIn(tree);
    if (local != null) {
      return TreeEdits.with(tree, EXPRESSION, with(local, name, value));
    }
    NamedPart part = named(tree, name);
    return TreeEdits.isSame(part.reader().apply(tree), value)
        ? tree
        : part.writer().apply(tree, value);
  }

  @Override
  public List<String> placesOf(Tree tree) {
    if (!(tree.kind() instanceof JavaKind kind)) {
      return tree.kind() == CommonKind.NAME ? List.of("java_id") : List.of();
    }
    return switch (kind.category()) {
      case EXPRESSION -> List.of("expr");
      case STATEMENT -> List.of("stmt");
      case TYPE -> List.of(kind == JavaKind.WILDCARD_TYPE ? "type_argument" : "type");
      case MEMBER -> List.of("class_body_decl", "compact_constructor");
      case TYPE_DECLARATION -> List.of("type_decl", "class_body_decl", "stmt");
      case IMPORT -> List.of("import_decl");
      case OTHER ->
          switch (kind) {
            case MARKER_ANNOTATION, SINGLE_ANNOTATION, NORMAL_ANNOTATION -> List.of("modifier");
            case LOCAL_VARIABLES -> List.of("local_variables", "expr", "stmt");
            case ARRAY_INITIALIZER -> List.of("initializer");
            case SUPER -> List.of("superclass", "expr");
            default -> kind.sorts().stream().limit(1).toList();
          };
    };
  }

  @Override
  public boolean standsInList(Tree declaration) {
    return declaration.kind() == JavaKind.PARAMETER
        || declaration.kind() == JavaKind.LOCAL_VARIABLES
        || declaration.kind() == JavaKind.ENUM_CONSTANT
        || declaration.kind() == JavaKind.COMPACT_CONSTRUCTOR
        || declaration.kind() == JavaKind.TYPE_PARAMETER;
  }

  @Override
  public Value asBlock(Value statements, Tree replaced) {
    return NamedPart.asBlock(statements, replaced);
  }

  @Override
  public Value keepScopes(List<Value> given, Value result, UnaryOperator<Tree> fresh) {
    return Redeclarations.keepScopes(given, result, fresh);
  }

  @Override
  public @Nullable Tree lambdaResult(Tree tree) {
    return tree.kind() == JavaKind.LAMBDA
            && Tree.expanded(tree.part(BODY)) instanceof Tree body
            && body.kind() != JavaKind.BLOCK
        ? body
        : null;
  }

  @Override
  public Value withStatementForms(Tree tree) {
    return DroppedValues.replacedIn(tree);
  }

  @Override
  public boolean isType(Tree tree) {
    return Category.of(tree) == Category.TYPE;
  }

  @Override
  public Set<String> modifierWords() {
    return MODIFIER_WORDS;
  }

  @Override
  public List<Tree> declarations(Tree tree) {
    Tree local = VariableParts.localIn(tree);
    if (local != null && local.trees(DECLARATORS).size() > 1) {
      return VariableParts.split(local).stream()
          .map(one -> Tree.made(JavaKind.EXPRESSION_STATEMENT, one.span(), one))
          .toList();
    }
    return tree.kind() == JavaKind.FIELD || tree.kind() == JavaKind.LOCAL_VARIABLES
        ? VariableParts.split(tree)
        : List.of(tree);
  }

  @Override
  public boolean isSameCode(Tree parent, Tree child) {
    return VariableParts.localIn(parent) == child;
  }

  @Override
  public @Nullable String listIn(Part part) {
    return LISTS.get(part);
  }

  @Override
  public boolean mayAssign(Kind kind) {
    return kind == JavaKind.ASSIGNMENT || kind == JavaKind.PREFIX || kind == JavaKind.POSTFIX;
  }

  @Override
  public @Nullable Part assignedPart(Kind kind, String firstToken) {
    if (kind == JavaKind.POSTFIX
        || (kind == JavaKind.PREFIX && (firstToken.equals("++") || firstToken.equals("--")))) {
      return OPERAND;
    }
    return kind == JavaKind.ASSIGNMENT ? LEFT : null;
  }

  @Override
  public @Nullable String nameText(Tree tree) {
    return tree.kind() == CommonKind.NAME
            || tree.kind() == JavaKind.VARIABLE
            || tree.kind() == JavaKind.QUALIFIED_NAME
        ? Headers.dotted(tree)
        : null;
  }

  @Override
  public boolean means(String written, String fullName, String packageName, List<Tree> imports) {
    String head = written.split("\\.", 2)[0];
    List<String> containers = new ArrayList<>(List.of("java.lang", packageName));
    for (Tree one : imports) {
      String imported = Headers.dotted(one.tree(NAME));
      if (one.kind() == JavaKind.IMPORT && one.has(ON_DEMAND)) {
        containers.add(imported);
      } else if (one.kind() == JavaKind.IMPORT && imported.endsWith("." + head)) {
        return fullName.equals(imported + written.substring(head.length()));
      }
    }
    return fullName.equals(written)
        || containers.stream().anyMatch(container -> fullName.equals(container + "." + written));
  }

  @Override
  public @Nullable String annotationTypeAt(int offset, String name, Tree unit) {
    return unit.kind() == JavaKind.UNIT
        ? annotationTypeAmong(unit.trees(JavaPart.DECLARATIONS), offset, name)
        : null;
  }

  private static @Nullable String annotationTypeAmong(List<Tree> members, int offset, String name) {
    String found = null;
    for (Tree type : members) {
      if (Category.of(type) != Category.TYPE_DECLARATION) {
        continue;
      }
      // A type's own annotations are outside the scope of its members.
      boolean holdsOffset =
          type.tree(NAME).span().inUsersText().start() < offset
              && offset < type.span().inUsersText().end();
      String inner =
          holdsOffset ? annotationTypeAmong(type.trees(JavaPart.MEMBERS), offset, name) : null;
      if (inner != null) {
        return type.text(NAME) + "." + inner;
      }
      if (type.kind() == JavaKind.ANNOTATION_TYPE && type.text(NAME).equals(name)) {
        found = name;
      }
    }
    return found;
  }

  private static NamedPart named(Tree tree, String name) {
    for (NamedPart part : PartTable.of(tree)) {
      if (part.spec().name().equals(name)) {
        return part;
      }
    }
    throw new IllegalArgumentException(tree.kind().name() + " has no part " + name);
  }
}
