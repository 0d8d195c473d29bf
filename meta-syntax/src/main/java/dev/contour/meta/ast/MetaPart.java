package dev.contour.meta.ast;

import dev.contour.meta.value.Part;

/**
 * The parts of the trees that a syntax declaration is made of. {@link MetaKind} says which has
 * which.
 */
public enum MetaPart implements Part {
  /** {@code public}, {@code private} or {@code override}. */
  ACCESS,
  ACTION,
  ALTERNATIVES,
  ANNOTATIONS,
  ARGUMENTS,
  BODY,
  CALLEE,
  CONDITION,
  /** A template's text, as the origin of a symbol. */
  CONTENT,
  ELEMENT,
  ELEMENTS,
  ELSE,
  ENVIRONMENT,
  /** The variable that an {@code on} rule gives an annotation's arguments. */
  GIVEN,
  GUARD,
  HIGH,
  INDEX,
  INIT,
  /** The rules, functions and reserved words of a declaration. */
  ITEMS,
  /** A rule at the end of {@code syntax( … )} that has no semicolon. */
  LAST_RULE,
  LEFT,
  LOW,
  NAME,
  OPERAND,
  OPERATOR,
  PARAMETERS,
  /** The modules that a module extends. */
  PARENTS,
  PATTERN,
  /** The word {@code peg}. */
  PEG,
  RECEIVER,
  RIGHT,
  /** The non-terminal in a parameter such as {@code s:stmt}. */
  SORT,
  STEP,
  THEN,
  VALUE,
  /** The variable that an {@code on} rule gives the declaration. */
  SUBJECT,
  WORDS
}
