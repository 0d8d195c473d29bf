package dev.contour.java.tree;

import dev.contour.meta.value.Kind;
import java.util.List;

/**
 * The kinds of meaning that Java's grammar makes. Their parts are as the grammar's actions give
 * them.
 */
public enum JavaKind implements Kind {
  QUALIFIED_NAME("name", "java_id"),

  INTEGER_LITERAL("integer_literal_expr", "xc_primary", "int"),
  STRING_LITERAL("string_literal_expr", "xc_primary", "string"),
  FLOAT_LITERAL("literal_expr", "xc_primary", "num"),
  CHARACTER_LITERAL("literal_expr", "xc_primary"),
  BOOLEAN_LITERAL("literal_expr", "xc_primary"),
  NULL_LITERAL("literal_expr"),

  // Any expression can stand for a primary, since the printer adds parentheses.
  VARIABLE("primary"),
  PARENTHESIZED("primary"),
  THIS("primary"),
  SUPER("superclass"),
  CALL("primary"),
  NEW("primary"),
  NEW_ARRAY("primary"),
  FIELD_ACCESS("primary"),
  ARRAY_ACCESS("primary"),
  METHOD_REFERENCE("primary"),
  CLASS_LITERAL("primary"),
  SWITCH_EXPRESSION("primary"),
  LAMBDA("primary"),
  CONDITIONAL("primary"),
  ASSIGNMENT("primary"),
  BINARY("primary"),
  INSTANCE_OF("primary"),
  INSTANCE_OF_PATTERN("primary"),
  PREFIX("primary"),
  POSTFIX("primary"),
  CAST("primary"),
  ARRAY_INITIALIZER("array_initializer", "element_value"),
  ARRAY_SIZE,
  LOCAL_VARIABLES("local_variables"),
  TYPE_PATTERN("pattern"),
  RECORD_PATTERN("pattern"),
  ANY_PATTERN,

  PRIMITIVE_TYPE("type", "cast_primitive"),
  CLASS_TYPE("class_type", "primary"),
  ARRAY_TYPE("type"),
  WILDCARD_TYPE("type_argument"),
  DIMENSION,
  TYPE_PARAMETER("type_param"),

  MODIFIER("modifier"),
  MARKER_ANNOTATION("annotation"),
  SINGLE_ANNOTATION("annotation"),
  NORMAL_ANNOTATION("annotation"),
  ELEMENT_PAIR,

  // Any statement can stand for a block, with braces.
  BLOCK("block"),
  EXPRESSION_STATEMENT("stmt", "block"),
  EMPTY("stmt", "block"),
  LABELED("stmt", "block"),
  IF("stmt", "block"),
  WHILE("stmt", "block"),
  DO("stmt", "block"),
  FOR("stmt", "block"),
  FOR_EACH("stmt", "block"),
  SWITCH("stmt", "block"),
  YIELD("stmt", "block"),
  RETURN("stmt", "block"),
  BREAK("stmt", "block"),
  CONTINUE("stmt", "block"),
  THROW("stmt", "block"),
  ASSERT("stmt", "block"),
  SYNCHRONIZED("stmt", "block"),
  TRY("stmt", "block"),
  CONSTRUCTOR_CALL("stmt", "block"),
  CATCH("catch_clause"),
  CASE_GROUP("switch_clause"),
  CASE_RULE("switch_clause"),
  CASE_LABELS,
  DEFAULT_LABEL,

  FIELD("field_decl"),
  DECLARATOR("variable_declarator"),
  METHOD("method_decl"),
  CONSTRUCTOR("constructor_decl"),
  COMPACT_CONSTRUCTOR("compact_constructor"),
  INITIALIZER("class_body_decl"),
  PARAMETER("formal_param"),
  RECEIVER("formal_param"),
  CLASS("type_decl"),
  ENUM("type_decl"),
  RECORD("type_decl"),
  ANNOTATION_TYPE("type_decl"),
  ENUM_CONSTANT("enum_constant"),

  UNIT("compilation_unit"),
  PACKAGE,
  IMPORT("import_decl"),
  MODULE_IMPORT("import_decl"),
  JAVA_MODULE,
  REQUIRES,
  DIRECTIVE;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> sorts;

  JavaKind(String... sorts) {
    this.sorts = List.of(sorts);
  }

  @Override
  public List<String> sorts() {
    return sorts;
  }

  @Override
  public boolean isTransparent() {
    return this == PARENTHESIZED;
  }

  @Override
  public boolean isNameUse() {
    return this == VARIABLE;
  }
}
