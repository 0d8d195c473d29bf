package dev.contour.java.tree;

import static dev.contour.java.tree.JavaPart.ANNOTATIONS;
import static dev.contour.java.tree.JavaPart.ARGUMENTS;
import static dev.contour.java.tree.JavaPart.ARRAY;
import static dev.contour.java.tree.JavaPart.BODY;
import static dev.contour.java.tree.JavaPart.BOUND;
import static dev.contour.java.tree.JavaPart.CATCHES;
import static dev.contour.java.tree.JavaPart.CLAUSES;
import static dev.contour.java.tree.JavaPart.COMPONENTS;
import static dev.contour.java.tree.JavaPart.CONDITION;
import static dev.contour.java.tree.JavaPart.CONSTANTS;
import static dev.contour.java.tree.JavaPart.DECLARATIONS;
import static dev.contour.java.tree.JavaPart.DECLARATORS;
import static dev.contour.java.tree.JavaPart.DEFAULT_VALUE;
import static dev.contour.java.tree.JavaPart.DIMENSIONS;
import static dev.contour.java.tree.JavaPart.DIRECTIVES;
import static dev.contour.java.tree.JavaPart.ELEMENT;
import static dev.contour.java.tree.JavaPart.ELLIPSIS;
import static dev.contour.java.tree.JavaPart.ELSE;
import static dev.contour.java.tree.JavaPart.EXPRESSION;
import static dev.contour.java.tree.JavaPart.EXTENDS;
import static dev.contour.java.tree.JavaPart.FINALLY;
import static dev.contour.java.tree.JavaPart.GUARD;
import static dev.contour.java.tree.JavaPart.IMPLEMENTS;
import static dev.contour.java.tree.JavaPart.INDEX;
import static dev.contour.java.tree.JavaPart.INIT;
import static dev.contour.java.tree.JavaPart.KEYWORD;
import static dev.contour.java.tree.JavaPart.LABEL;
import static dev.contour.java.tree.JavaPart.LEFT;
import static dev.contour.java.tree.JavaPart.MEMBERS;
import static dev.contour.java.tree.JavaPart.MESSAGE;
import static dev.contour.java.tree.JavaPart.MODIFIERS;
import static dev.contour.java.tree.JavaPart.NAME;
import static dev.contour.java.tree.JavaPart.ON_DEMAND;
import static dev.contour.java.tree.JavaPart.OPEN;
import static dev.contour.java.tree.JavaPart.OPERAND;
import static dev.contour.java.tree.JavaPart.OPERATOR;
import static dev.contour.java.tree.JavaPart.PARAMS;
import static dev.contour.java.tree.JavaPart.PATTERN;
import static dev.contour.java.tree.JavaPart.PERMITS;
import static dev.contour.java.tree.JavaPart.QUALIFIER;
import static dev.contour.java.tree.JavaPart.RESOURCES;
import static dev.contour.java.tree.JavaPart.RIGHT;
import static dev.contour.java.tree.JavaPart.SELECTOR;
import static dev.contour.java.tree.JavaPart.SIZES;
import static dev.contour.java.tree.JavaPart.STATEMENTS;
import static dev.contour.java.tree.JavaPart.STATIC;
import static dev.contour.java.tree.JavaPart.TARGETS;
import static dev.contour.java.tree.JavaPart.TEXT;
import static dev.contour.java.tree.JavaPart.THEN;
import static dev.contour.java.tree.JavaPart.THROWN;
import static dev.contour.java.tree.JavaPart.TYPE;
import static dev.contour.java.tree.JavaPart.TYPE_ARGUMENTS;
import static dev.contour.java.tree.JavaPart.TYPE_PARAMS;
import static dev.contour.java.tree.JavaPart.UPDATE;
import static dev.contour.java.tree.JavaPart.VALUE;
import static dev.contour.java.tree.JavaPart.VALUES;

import dev.contour.meta.value.Kind;
import dev.contour.meta.value.PartList;
import java.util.List;

/**
 * The kinds of meaning that Java's grammar makes. Each lists its category; the non-terminals that
 * it can stand for in a template, unless they are its category's; and its parts, in the order in
 * which the grammar's actions give them.
 */
@SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
public enum JavaKind implements Kind {
  QUALIFIED_NAME(Category.OTHER, List.of("name", "java_id"), QUALIFIER, NAME),

  INTEGER_LITERAL(Category.EXPRESSION, List.of("integer_literal_expr", "xc_primary", "int"), TEXT),
  STRING_LITERAL(Category.EXPRESSION, List.of("string_literal_expr", "xc_primary", "string"), TEXT),
  FLOAT_LITERAL(Category.EXPRESSION, List.of("literal_expr", "xc_primary", "num"), TEXT),
  CHARACTER_LITERAL(Category.EXPRESSION, List.of("literal_expr", "xc_primary"), TEXT),
  BOOLEAN_LITERAL(Category.EXPRESSION, List.of("literal_expr", "xc_primary"), TEXT),
  NULL_LITERAL(Category.EXPRESSION, List.of("literal_expr")),

  VARIABLE(Category.EXPRESSION, NAME),
  PARENTHESIZED(Category.EXPRESSION, EXPRESSION),
  THIS(Category.EXPRESSION, QUALIFIER),
  SUPER(Category.OTHER, List.of("superclass"), QUALIFIER),
  CALL(Category.EXPRESSION, JavaPart.RECEIVER, TYPE_ARGUMENTS, NAME, ARGUMENTS),
  NEW(Category.EXPRESSION, QUALIFIER, TYPE_ARGUMENTS, TYPE, ARGUMENTS, MEMBERS),
  NEW_ARRAY(Category.EXPRESSION, TYPE, SIZES, DIMENSIONS, JavaPart.INITIALIZER),
  FIELD_ACCESS(Category.EXPRESSION, JavaPart.RECEIVER, NAME),
  ARRAY_ACCESS(Category.EXPRESSION, ARRAY, INDEX),
  METHOD_REFERENCE(Category.EXPRESSION, JavaPart.RECEIVER, TYPE_ARGUMENTS, NAME),
  CLASS_LITERAL(Category.EXPRESSION, TYPE),
  SWITCH_EXPRESSION(Category.EXPRESSION, SELECTOR, CLAUSES),
  LAMBDA(Category.EXPRESSION, PARAMS, BODY),
  CONDITIONAL(Category.EXPRESSION, CONDITION, THEN, ELSE),
  ASSIGNMENT(Category.EXPRESSION, LEFT, OPERATOR, RIGHT),
  BINARY(Category.EXPRESSION, LEFT, OPERATOR, RIGHT),
  INSTANCE_OF(Category.EXPRESSION, OPERAND, TYPE),
  INSTANCE_OF_PATTERN(Category.EXPRESSION, OPERAND, PATTERN),
  PREFIX(Category.EXPRESSION, OPERATOR, OPERAND),
  POSTFIX(Category.EXPRESSION, OPERAND, OPERATOR),
  CAST(Category.EXPRESSION, TYPE, OPERAND),
  ARRAY_INITIALIZER(Category.OTHER, List.of("array_initializer", "element_value"), VALUES),
  ARRAY_SIZE(Category.OTHER, ANNOTATIONS, EXPRESSION),
  LOCAL_VARIABLES(Category.OTHER, List.of("local_variables"), MODIFIERS, TYPE, DECLARATORS),
  TYPE_PATTERN(Category.OTHER, List.of("pattern"), MODIFIERS, TYPE, NAME),
  RECORD_PATTERN(Category.OTHER, List.of("pattern"), TYPE, COMPONENTS),
  ANY_PATTERN(Category.OTHER),

  PRIMITIVE_TYPE(Category.TYPE, List.of("type", "cast_primitive"), ANNOTATIONS, KEYWORD),
  CLASS_TYPE(
      Category.TYPE,
      List.of("class_type", "primary"),
      QUALIFIER,
      ANNOTATIONS,
      NAME,
      TYPE_ARGUMENTS),
  ARRAY_TYPE(Category.TYPE, ELEMENT, JavaPart.DIMENSION),
  WILDCARD_TYPE(Category.TYPE, List.of("type_argument"), ANNOTATIONS, KEYWORD, BOUND),
  DIMENSION(Category.OTHER, ANNOTATIONS),
  TYPE_PARAMETER(Category.OTHER, List.of("type_param"), ANNOTATIONS, NAME, BOUND),

  MODIFIER(Category.OTHER, List.of("modifier"), KEYWORD),
  MARKER_ANNOTATION(Category.OTHER, List.of("annotation"), NAME),
  SINGLE_ANNOTATION(Category.OTHER, List.of("annotation"), NAME, VALUE),
  NORMAL_ANNOTATION(Category.OTHER, List.of("annotation"), NAME, ARGUMENTS),
  ELEMENT_PAIR(Category.OTHER, NAME, VALUE),

  BLOCK(Category.STATEMENT, List.of("block"), STATEMENTS),
  EXPRESSION_STATEMENT(Category.STATEMENT, EXPRESSION),
  EMPTY(Category.STATEMENT),
  LABELED(Category.STATEMENT, LABEL, BODY),
  IF(Category.STATEMENT, CONDITION, THEN, ELSE),
  WHILE(Category.STATEMENT, CONDITION, BODY),
  DO(Category.STATEMENT, BODY, CONDITION),
  FOR(Category.STATEMENT, INIT, CONDITION, UPDATE, BODY),
  FOR_EACH(Category.STATEMENT, JavaPart.VARIABLE, EXPRESSION, BODY),
  SWITCH(Category.STATEMENT, SELECTOR, CLAUSES),
  YIELD(Category.STATEMENT, EXPRESSION),
  RETURN(Category.STATEMENT, EXPRESSION),
  BREAK(Category.STATEMENT, LABEL),
  CONTINUE(Category.STATEMENT, LABEL),
  THROW(Category.STATEMENT, EXPRESSION),
  ASSERT(Category.STATEMENT, CONDITION, MESSAGE),
  SYNCHRONIZED(Category.STATEMENT, EXPRESSION, BODY),
  TRY(Category.STATEMENT, RESOURCES, BODY, CATCHES, FINALLY),
  CONSTRUCTOR_CALL(Category.STATEMENT, QUALIFIER, TYPE_ARGUMENTS, KEYWORD, ARGUMENTS),
  CATCH(Category.OTHER, List.of("catch_clause"), MODIFIERS, TYPE, NAME, BODY),
  CASE_GROUP(Category.OTHER, List.of("switch_clause"), LABEL, STATEMENTS),
  CASE_RULE(Category.OTHER, List.of("switch_clause"), LABEL, BODY),
  CASE_LABELS(Category.OTHER, VALUES, GUARD),
  DEFAULT_LABEL(Category.OTHER),

  FIELD(Category.MEMBER, List.of("field_decl"), MODIFIERS, TYPE, DECLARATORS),
  DECLARATOR(
      Category.OTHER, List.of("variable_declarator"), NAME, DIMENSIONS, JavaPart.INITIALIZER),
  METHOD(
      Category.MEMBER,
      List.of("method_decl"),
      MODIFIERS,
      TYPE_PARAMS,
      TYPE,
      NAME,
      PARAMS,
      DIMENSIONS,
      THROWN,
      DEFAULT_VALUE,
      BODY),
  CONSTRUCTOR(
      Category.MEMBER,
      List.of("constructor_decl"),
      MODIFIERS,
      TYPE_PARAMS,
      NAME,
      PARAMS,
      THROWN,
      BODY),
  COMPACT_CONSTRUCTOR(Category.MEMBER, List.of("compact_constructor"), MODIFIERS, NAME, BODY),
  INITIALIZER(Category.MEMBER, STATIC, BODY),
  PARAMETER(Category.OTHER, List.of("formal_param"), MODIFIERS, TYPE, ELLIPSIS, NAME, DIMENSIONS),
  RECEIVER_PARAMETER(Category.OTHER, List.of("formal_param"), MODIFIERS, TYPE, QUALIFIER),
  CLASS(
      Category.TYPE_DECLARATION,
      MODIFIERS,
      KEYWORD,
      NAME,
      TYPE_PARAMS,
      EXTENDS,
      IMPLEMENTS,
      PERMITS,
      MEMBERS),
  ENUM(Category.TYPE_DECLARATION, MODIFIERS, NAME, IMPLEMENTS, CONSTANTS, MEMBERS),
  RECORD(Category.TYPE_DECLARATION, MODIFIERS, NAME, TYPE_PARAMS, PARAMS, IMPLEMENTS, MEMBERS),
  ANNOTATION_TYPE(Category.TYPE_DECLARATION, MODIFIERS, NAME, MEMBERS),
  ENUM_CONSTANT(Category.OTHER, List.of("enum_constant"), ANNOTATIONS, NAME, ARGUMENTS, MEMBERS),

  UNIT(Category.OTHER, List.of("compilation_unit"), JavaPart.PACKAGE, DECLARATIONS),
  PACKAGE(Category.OTHER, List.of("package_decl"), ANNOTATIONS, NAME),
  IMPORT(Category.IMPORT, STATIC, NAME, ON_DEMAND),
  MODULE_IMPORT(Category.IMPORT, NAME),
  JAVA_MODULE(Category.OTHER, List.of("java_module"), ANNOTATIONS, OPEN, NAME, DIRECTIVES),
  REQUIRES(Category.OTHER, MODIFIERS, NAME),
  DIRECTIVE(Category.OTHER, KEYWORD, NAME, TARGETS);

  private final Category category;
  private final List<String> sorts;
  private final PartList parts;

  JavaKind(Category category, JavaPart... parts) {
    this(category, category.defaultSorts(), parts);
  }

  JavaKind(Category category, List<String> sorts, JavaPart... parts) {
    this.category = category;
    this.sorts = sorts;
    this.parts = new PartList(parts);
  }

  public Category category() {
    return category;
  }

  @Override
  public PartList parts() {
    return parts;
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
