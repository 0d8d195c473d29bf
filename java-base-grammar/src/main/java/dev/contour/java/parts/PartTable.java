package dev.contour.java.parts;

import static dev.contour.java.parts.NamedPart.absent;
import static dev.contour.java.parts.NamedPart.block;
import static dev.contour.java.parts.NamedPart.clause;
import static dev.contour.java.parts.NamedPart.empty;
import static dev.contour.java.parts.NamedPart.items;
import static dev.contour.java.parts.NamedPart.list;
import static dev.contour.java.parts.NamedPart.modifiers;
import static dev.contour.java.parts.NamedPart.name;
import static dev.contour.java.parts.NamedPart.one;
import static dev.contour.java.parts.NamedPart.optional;
import static dev.contour.java.parts.NamedPart.readOnly;
import static dev.contour.java.parts.NamedPart.sequence;
import static dev.contour.java.parts.NamedPart.word;
import static dev.contour.java.tree.JavaPart.ANNOTATIONS;
import static dev.contour.java.tree.JavaPart.ARGUMENTS;
import static dev.contour.java.tree.JavaPart.ARRAY;
import static dev.contour.java.tree.JavaPart.BODY;
import static dev.contour.java.tree.JavaPart.BOUND;
import static dev.contour.java.tree.JavaPart.CATCHES;
import static dev.contour.java.tree.JavaPart.CLAUSES;
import static dev.contour.java.tree.JavaPart.CONDITION;
import static dev.contour.java.tree.JavaPart.ELEMENT;
import static dev.contour.java.tree.JavaPart.ELSE;
import static dev.contour.java.tree.JavaPart.EXPRESSION;
import static dev.contour.java.tree.JavaPart.FINALLY;
import static dev.contour.java.tree.JavaPart.INDEX;
import static dev.contour.java.tree.JavaPart.INIT;
import static dev.contour.java.tree.JavaPart.KEYWORD;
import static dev.contour.java.tree.JavaPart.LABEL;
import static dev.contour.java.tree.JavaPart.LEFT;
import static dev.contour.java.tree.JavaPart.MODIFIERS;
import static dev.contour.java.tree.JavaPart.NAME;
import static dev.contour.java.tree.JavaPart.ON_DEMAND;
import static dev.contour.java.tree.JavaPart.OPERAND;
import static dev.contour.java.tree.JavaPart.OPERATOR;
import static dev.contour.java.tree.JavaPart.PARAMS;
import static dev.contour.java.tree.JavaPart.RECEIVER;
import static dev.contour.java.tree.JavaPart.RESOURCES;
import static dev.contour.java.tree.JavaPart.RIGHT;
import static dev.contour.java.tree.JavaPart.SELECTOR;
import static dev.contour.java.tree.JavaPart.STATEMENTS;
import static dev.contour.java.tree.JavaPart.STATIC;
import static dev.contour.java.tree.JavaPart.THEN;
import static dev.contour.java.tree.JavaPart.TYPE;
import static dev.contour.java.tree.JavaPart.TYPE_ARGUMENTS;
import static dev.contour.java.tree.JavaPart.UPDATE;
import static dev.contour.java.tree.JavaPart.VALUES;

import dev.contour.java.tree.Category;
import dev.contour.java.tree.JavaKind;
import dev.contour.java.tree.JavaPart;
import dev.contour.meta.host.CodeParts;
import dev.contour.meta.host.CodeParts.Shape;
import dev.contour.meta.text.Lexer;
import dev.contour.meta.text.Spellings;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.Kind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.TreeEdits;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parts of each kind of tree. docs/code.md lists the same. */
final class PartTable {
  private static final NamedPart CONDITION_PART = one("condition", CONDITION, "expr");
  private static final NamedPart STATEMENT_BODY = one("body", BODY, "stmt");
  private static final NamedPart VALUE_PART = one("expression", EXPRESSION, "expr");
  private static final NamedPart OPERAND_PART = one("operand", OPERAND, "expr");
  private static final NamedPart OPERATOR_PART = readOnly("operator", tree -> tree.part(OPERATOR));
  private static final NamedPart TYPE_PART = one("type", TYPE, "type");
  private static final NamedPart ARGUMENT_LIST = list("arguments", ARGUMENTS, "expr");
  private static final List<NamedPart> OWN_NAME = List.of(readOnly("name", tree -> tree));
  private static final Map<Kind, List<NamedPart>> BY_KIND = new HashMap<>();

  static {
    for (JavaKind kind : JavaKind.values()) {
      BY_KIND.put(
          kind,
          switch (kind.category()) {
            case EXPRESSION -> ofExpression(kind);
            case STATEMENT -> ofStatement(kind);
            case TYPE -> ofType(kind);
            default -> ofDeclaration(kind);
          });
    }
    BY_KIND.put(CommonKind.NAME, OWN_NAME);
  }

  private static final IdentityHashMap<List<NamedPart>, List<CodeParts.Spec>> SPECS =
      new IdentityHashMap<>();

  static {
    Stream.concat(BY_KIND.values().stream(), Stream.of(DeclarationParts.INTERFACE))
        .forEach(parts -> SPECS.put(parts, parts.stream().map(NamedPart::spec).toList()));
  }

  private PartTable() {}

  static List<CodeParts.Spec> specsOf(Tree tree) {
    return SPECS.getOrDefault(of(tree), List.of());
  }

  static Set<String> names() {
    return SPECS.values().stream()
        .flatMap(List::stream)
        .map(CodeParts.Spec::name)
        .collect(Collectors.toSet());
  }

  static List<NamedPart> of(Tree tree) {
    boolean isInterface = tree.kind() == JavaKind.CLASS && tree.text(KEYWORD).equals("interface");
    return isInterface ? DeclarationParts.INTERFACE : BY_KIND.getOrDefault(tree.kind(), List.of());
  }

  private static List<NamedPart> ofExpression(JavaKind kind) {
    return switch (kind) {
      case VARIABLE -> List.of(name());
      case CALL ->
          List.of(optional("receiver", RECEIVER, "expr", "superclass"), name(), ARGUMENT_LIST);
      case NEW ->
          List.of(
              optional("receiver", JavaPart.QUALIFIER, "expr"),
              TYPE_PART,
              ARGUMENT_LIST,
              DeclarationParts.BODY_MEMBERS,
              readOnly("diamond", PartTable::hasDiamond));
      case FIELD_ACCESS -> List.of(one("receiver", RECEIVER, "expr", "superclass"), name());
      case ARRAY_ACCESS -> List.of(one("array", ARRAY, "expr"), one("index", INDEX, "expr"));
      case CLASS_LITERAL -> List.of(TYPE_PART);
      case SWITCH_EXPRESSION -> ofStatement(JavaKind.SWITCH);
      case LAMBDA ->
          List.of(
              list("params", PARAMS, "java_id", "formal_param"),
              one("body", BODY, "expr", "block"));
      case CONDITIONAL ->
          List.of(CONDITION_PART, one("then", THEN, "expr"), one("else", ELSE, "expr"));
      case ASSIGNMENT, BINARY ->
          List.of(one("left", LEFT, "expr"), OPERATOR_PART, one("right", RIGHT, "expr"));
      case PREFIX, POSTFIX -> List.of(OPERATOR_PART, OPERAND_PART);
      default -> List.of();
    };
  }

  private static Value hasDiamond(Tree creation) {
    return Value.Bool.of(
        Tree.expanded(creation.part(TYPE)) instanceof Tree type
            && type.kind() == JavaKind.CLASS_TYPE
            && type.has(TYPE_ARGUMENTS)
            && type.trees(TYPE_ARGUMENTS).isEmpty());
  }

  private static List<NamedPart> ofStatement(JavaKind kind) {
    return switch (kind) {
      case BLOCK -> List.of(sequence("statements", STATEMENTS, PartTable::afterFirstToken, "stmt"));
      case EXPRESSION_STATEMENT, YIELD, THROW -> List.of(VALUE_PART);
      case RETURN -> List.of(optional("expression", EXPRESSION, "expr"));
      case LABELED -> List.of(one("label", LABEL, "java_id"), STATEMENT_BODY);
      case BREAK, CONTINUE -> List.of(optional("label", LABEL, "java_id"));
      case IF -> List.of(CONDITION_PART, one("then", THEN, "stmt"), optional("else", ELSE, "stmt"));
      case WHILE, DO -> List.of(CONDITION_PART, STATEMENT_BODY);
      case FOR ->
          List.of(
              list("init", INIT, "stmt", "local_variables", "expr")
                  .reading(PartTable::initOf)
                  .writing(PartTable::withInit),
              optional("condition", CONDITION, "expr"),
              list("update", UPDATE, "expr"),
              STATEMENT_BODY);
      case FOR_EACH ->
          List.of(one("variable", JavaPart.VARIABLE, "formal_param"), VALUE_PART, STATEMENT_BODY);
      case SWITCH ->
          List.of(one("expression", SELECTOR, "expr"), list("cases", CLAUSES, "switch_clause"));
      case SYNCHRONIZED -> List.of(VALUE_PART, block("body", Shape.ONE, BODY));
      case TRY ->
          List.of(
              clause("resources", RESOURCES, "local_variables", "expr"),
              block("body", Shape.ONE, BODY),
              list("catches", CATCHES, "catch_clause"),
              block("finally", Shape.OPTIONAL, FINALLY));
      default -> List.of();
    };
  }

  private static List<NamedPart> ofType(JavaKind kind) {
    return List.of(
        kind == JavaKind.CLASS_TYPE
            ? name()
            : kind == JavaKind.PRIMITIVE_TYPE ? word("name", KEYWORD) : absent("name"),
        kind == JavaKind.CLASS_TYPE
            ? clause("arguments", TYPE_ARGUMENTS, "type_argument")
            : empty("arguments"),
        kind == JavaKind.CLASS_TYPE
            ? optional("qualifier", JavaPart.QUALIFIER, "class_type")
            : absent("qualifier"),
        kind == JavaKind.ARRAY_TYPE ? one("element", ELEMENT, "type") : absent("element"),
        kind == JavaKind.WILDCARD_TYPE
            ? optional("bound", BOUND, "type").writing(PartTable::withBound)
            : absent("bound"));
  }

  private static List<NamedPart> ofDeclaration(JavaKind kind) {
    return switch (kind) {
      case CLASS -> DeclarationParts.CLASS;
      case ENUM -> DeclarationParts.ENUM;
      case RECORD -> DeclarationParts.RECORD;
      case ANNOTATION_TYPE -> DeclarationParts.ANNOTATION_TYPE;
      case METHOD -> DeclarationParts.METHOD;
      case CONSTRUCTOR -> DeclarationParts.CONSTRUCTOR;
      case COMPACT_CONSTRUCTOR -> DeclarationParts.COMPACT_CONSTRUCTOR;
      case INITIALIZER -> DeclarationParts.INITIALIZER_BLOCK;
      case FIELD, LOCAL_VARIABLES -> VariableParts.DECLARATION;
      case PARAMETER -> VariableParts.PARAMETER;
      case MARKER_ANNOTATION, SINGLE_ANNOTATION, NORMAL_ANNOTATION -> DeclarationParts.ANNOTATION;
      case MODIFIER -> List.of(word("name", KEYWORD));
      case TYPE_PARAMETER ->
          List.of(modifiers(ANNOTATIONS), name(), clause("bounds", BOUND, "type"));
      case ENUM_CONSTANT ->
          List.of(
              modifiers(ANNOTATIONS),
              name(),
              clause("arguments", ARGUMENTS, "expr"),
              DeclarationParts.BODY_MEMBERS);
      case TYPE_PATTERN -> List.of(modifiers(MODIFIERS), TYPE_PART, name());
      case CATCH ->
          List.of(
              list("modifiers", MODIFIERS, "modifier"),
              list("types", TYPE, "type"),
              name(),
              block("body", Shape.ONE, BODY));
      case PACKAGE, JAVA_MODULE ->
          List.of(modifiers(ANNOTATIONS), readOnly("name", tree -> tree.part(NAME)));
      case IMPORT ->
          List.of(
              one("name", NAME, "name"),
              readOnly("static", tree -> Value.Bool.of(tree.has(STATIC))),
              readOnly("onDemand", tree -> Value.Bool.of(tree.has(ON_DEMAND))));
      case ARRAY_INITIALIZER -> List.of(list("values", VALUES, "initializer", "element_value"));
      case QUALIFIED_NAME -> OWN_NAME;
      default -> List.of();
    };
  }

  private static int afterFirstToken(Tree tree) {
    return new Lexer(tree.source().file(), tree.end(), new Spellings(2))
        .tokenAt(tree.start())
        .end();
  }

  /** The start of a {@code for} as statements, which can stand elsewhere too. */
  private static Value initOf(Tree loop) {
    return ListValue.copyOf(
        loop.trees(INIT).stream()
            .map(item ->
                Category.of(item) == Category.STATEMENT
                    ? item
                    : Tree.made(JavaKind.EXPRESSION_STATEMENT, item.span(), item))
            .toList());
  }

  private static Tree withInit(Tree loop, Value value) {
    List<Tree> items = new ArrayList<>();
    for (Value item : (ListValue) value) {
      Tree tree = (Tree) item;
      items.add(tree.kind() == JavaKind.EXPRESSION_STATEMENT ? tree.tree(EXPRESSION) : tree);
    }

    return TreeEdits.with(loop, INIT, ListValue.copyOf(items));
  }

  private static Tree withBound(Tree wildcard, Value bound) {
    Value keyword =
        bound == Value.Bool.FALSE
            ? bound
            : wildcard.has(KEYWORD) ? wildcard.part(KEYWORD) : new Value.Str("extends");
    return TreeEdits.with(TreeEdits.with(wildcard, KEYWORD, keyword), BOUND, bound);
  }
}
