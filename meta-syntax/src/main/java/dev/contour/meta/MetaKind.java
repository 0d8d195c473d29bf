package dev.contour.meta;

import dev.contour.meta.value.Kind;
import java.util.List;

/** The kinds of tree that a syntax declaration is made of, each with its parts. */
enum MetaKind implements Kind {
  /** Name, parents, items. */
  MODULE,
  /** Words. */
  MODULE_NAME,
  /** Annotations, access, peg, name, parameters, alternatives. */
  RULE,
  /** Name, parameters, body. */
  FUNCTION,
  /** Text. */
  RESERVE,
  /** Name, arguments. */
  ANNOTATION,
  /** Elements, guard, action. */
  ALTERNATIVE,
  /** Name, sort. */
  PARAMETER,

  /** A string. */
  TEXT,
  /** Name. */
  REFERENCE,
  /** Name, arguments. */
  APPLY,
  /** Variable, element, environment. */
  BIND,
  /** Element, operator. */
  REPEAT,
  /** Operator, element. */
  PEEK,
  /** Alternatives. */
  GROUP,
  /** Alternatives. */
  OPTION,
  /** Expression. */
  CONSTRAINT,
  /** Block. */
  INLINE,
  /** Lowest and highest character. */
  RANGE,

  /** Value. */
  CONSTANT("xc_primary"),
  /** Name. */
  SYMBOL("xc_primary"),
  /** Name. */
  VARIABLE("xc_primary"),
  /** A symbol whose origin is the template's text. */
  TEMPLATE("xc_primary"),
  /** Function, arguments. */
  CALL("xc_primary"),
  /** Parameters, body. */
  LAMBDA("xc_primary"),
  /** Items, a last rule. */
  SYNTAX("xc_primary"),
  /** Name, expression. */
  ASSIGN("xc_primary"),
  /** Left, operator, right. */
  BINARY("xc_primary"),
  /** Operator, operand. */
  UNARY("xc_primary"),
  /** Condition, then, else. */
  CONDITIONAL("xc_primary"),

  /** Statements. */
  BLOCK("xc_block"),
  /** Expression. */
  EVALUATE("xc_stmt", "xc_block"),
  /** Condition, then, else. */
  IF("xc_stmt", "xc_block"),
  /** Condition, body. */
  WHILE("xc_stmt", "xc_block"),
  BREAK("xc_stmt", "xc_block"),
  /** Expression. */
  RETURN("xc_stmt", "xc_block");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> sorts;

  MetaKind(String... sorts) {
    this.sorts = List.of(sorts);
  }

  @Override
  public List<String> sorts() {
    return sorts;
  }
}
