package dev.contour.meta.ast;

import static dev.contour.meta.ast.MetaPart.ACCESS;
import static dev.contour.meta.ast.MetaPart.ACTION;
import static dev.contour.meta.ast.MetaPart.ALTERNATIVES;
import static dev.contour.meta.ast.MetaPart.ANNOTATIONS;
import static dev.contour.meta.ast.MetaPart.ARGUMENTS;
import static dev.contour.meta.ast.MetaPart.BODY;
import static dev.contour.meta.ast.MetaPart.CALLEE;
import static dev.contour.meta.ast.MetaPart.CONDITION;
import static dev.contour.meta.ast.MetaPart.CONTENT;
import static dev.contour.meta.ast.MetaPart.ELEMENT;
import static dev.contour.meta.ast.MetaPart.ELEMENTS;
import static dev.contour.meta.ast.MetaPart.ELSE;
import static dev.contour.meta.ast.MetaPart.ENVIRONMENT;
import static dev.contour.meta.ast.MetaPart.GIVEN;
import static dev.contour.meta.ast.MetaPart.GUARD;
import static dev.contour.meta.ast.MetaPart.HIGH;
import static dev.contour.meta.ast.MetaPart.INIT;
import static dev.contour.meta.ast.MetaPart.ITEMS;
import static dev.contour.meta.ast.MetaPart.LAST_RULE;
import static dev.contour.meta.ast.MetaPart.LEFT;
import static dev.contour.meta.ast.MetaPart.LOW;
import static dev.contour.meta.ast.MetaPart.NAME;
import static dev.contour.meta.ast.MetaPart.OPERAND;
import static dev.contour.meta.ast.MetaPart.OPERATOR;
import static dev.contour.meta.ast.MetaPart.PARAMETERS;
import static dev.contour.meta.ast.MetaPart.PARENTS;
import static dev.contour.meta.ast.MetaPart.PATTERN;
import static dev.contour.meta.ast.MetaPart.PEG;
import static dev.contour.meta.ast.MetaPart.RECEIVER;
import static dev.contour.meta.ast.MetaPart.RIGHT;
import static dev.contour.meta.ast.MetaPart.SORT;
import static dev.contour.meta.ast.MetaPart.STEP;
import static dev.contour.meta.ast.MetaPart.SUBJECT;
import static dev.contour.meta.ast.MetaPart.THEN;
import static dev.contour.meta.ast.MetaPart.VALUE;
import static dev.contour.meta.ast.MetaPart.WORDS;

import dev.contour.meta.value.Kind;
import dev.contour.meta.value.PartList;
import java.util.List;

/**
 * The kinds of tree that a syntax declaration is made of, each with its parts. The actions in
 * {@code declarations.xjava} and {@code meta-language.xjava} make them.
 */
@SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
public enum MetaKind implements Kind {
  // Declarations.
  MODULE(NAME, PARENTS, ITEMS),
  MODULE_NAME(WORDS),
  RULE(ANNOTATIONS, ACCESS, PEG, NAME, PARAMETERS, ALTERNATIVES),
  /** {@code on name [[ pattern ]]}. */
  ON_PHRASE(NAME, PATTERN, GUARD, ACTION),
  /** {@code on @Name(given) subject}. */
  ON_ANNOTATION(NAME, GIVEN, SUBJECT, GUARD, ACTION),
  /** {@code on @One, @Other in subject}. */
  ON_HOLDER(NAME, SUBJECT, GUARD, ACTION),
  FUNCTION(NAME, PARAMETERS, BODY, ACCESS),
  RESERVE(VALUE),
  ANNOTATION(NAME, ARGUMENTS),
  ALTERNATIVE(ELEMENTS, GUARD, ACTION),
  PARAMETER(NAME, SORT),

  // The elements of a pattern.
  /** {@code "word"}. */
  TEXT(VALUE),
  /** {@code name}. */
  REFERENCE(NAME),
  /** {@code name(arguments)}. */
  APPLY(NAME, ARGUMENTS),
  /** {@code <name:element:environment>}. */
  BIND(NAME, ELEMENT, ENVIRONMENT),
  /** {@code p*}, {@code p+} or {@code p?}. */
  REPEAT(ELEMENT, OPERATOR),
  /** {@code &p} or {@code !p}. */
  PEEK(OPERATOR, ELEMENT),
  /** {@code (p | q)}. */
  GROUP(ALTERNATIVES),
  /** {@code [p q]}. */
  OPTION(ALTERNATIVES),
  /** <code>{? condition }</code>. */
  CONSTRAINT(CONDITION),
  /** An inline action, <code>{ statements }</code>. */
  INLINE(BODY),
  /** {@code 'a'..'z'}, or one character. */
  RANGE(LOW, HIGH),

  // The meta-language's expressions.
  CONSTANT(Sorts.EXPRESSION, VALUE),
  SYMBOL(Sorts.EXPRESSION, NAME),
  VARIABLE(Sorts.EXPRESSION, NAME),
  TEMPLATE(Sorts.EXPRESSION, CONTENT),
  CALL(Sorts.EXPRESSION, CALLEE, ARGUMENTS),
  LAMBDA(Sorts.EXPRESSION, PARAMETERS, BODY),
  /** Quoted rules, {@code syntax( … )}. */
  SYNTAX(Sorts.EXPRESSION, ITEMS, LAST_RULE),
  ASSIGN(Sorts.EXPRESSION, NAME, VALUE),
  /** {@code var name = value}. */
  DECLARE(Sorts.EXPRESSION, NAME, VALUE),
  /** {@code name += value} and the like, or {@code ++name} with no value. */
  UPDATE(Sorts.EXPRESSION, NAME, OPERATOR, VALUE),
  /** {@code name++} or {@code name--}. */
  POST_INCREMENT(Sorts.EXPRESSION, NAME, OPERATOR),
  LIST_OF(Sorts.EXPRESSION, ITEMS),
  RECORD_OF(Sorts.EXPRESSION, ITEMS),
  /** {@code name: value}, in a record. */
  ENTRY(NAME, VALUE),
  /** {@code receiver.name}. */
  SELECT(Sorts.EXPRESSION, RECEIVER, NAME),
  /** {@code receiver.name(arguments)}. */
  INVOKE(Sorts.EXPRESSION, RECEIVER, NAME, ARGUMENTS),
  /** {@code receiver[index]}. */
  INDEX(Sorts.EXPRESSION, RECEIVER, MetaPart.INDEX),
  BINARY(Sorts.EXPRESSION, LEFT, OPERATOR, RIGHT),
  UNARY(Sorts.EXPRESSION, OPERATOR, OPERAND),
  CONDITIONAL(Sorts.EXPRESSION, CONDITION, THEN, ELSE),

  // Its statements.
  BLOCK(Sorts.BLOCK, BODY),
  /** An expression as a statement. */
  EVALUATE(Sorts.STATEMENT, VALUE),
  IF(Sorts.STATEMENT, CONDITION, THEN, ELSE),
  WHILE(Sorts.STATEMENT, CONDITION, BODY),
  FOR(Sorts.STATEMENT, INIT, CONDITION, STEP, BODY),
  FOR_EACH(Sorts.STATEMENT, NAME, VALUE, BODY),
  BREAK(Sorts.STATEMENT),
  RETURN(Sorts.STATEMENT, VALUE);

  private static final class Sorts {
    static final List<String> EXPRESSION = List.of("xc_primary");
    static final List<String> BLOCK = List.of("xc_block");
    static final List<String> STATEMENT = List.of("xc_stmt", "xc_block");
  }

  private final List<String> sorts;
  private final PartList parts;

  MetaKind(MetaPart... parts) {
    this(List.of(), parts);
  }

  MetaKind(List<String> sorts, MetaPart... parts) {
    this.sorts = sorts;
    this.parts = new PartList(parts);
  }

  @Override
  public PartList parts() {
    return parts;
  }

  @Override
  public List<String> sorts() {
    return sorts;
  }
}
