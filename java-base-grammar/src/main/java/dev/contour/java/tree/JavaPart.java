package dev.contour.java.tree;

import dev.contour.meta.value.Part;

/**
 * The names of the parts of Java's meanings, mostly the JLS's. {@link JavaKind} says which kind has
 * which.
 */
public enum JavaPart implements Part {
  // Names and tokens
  /** The name that is declared or used. A constructor reference, {@code T::new}, has none. */
  NAME,
  /** What precedes the dot in a qualified name or type, or in {@code q.this} or {@code q.new}. */
  QUALIFIER,
  /** A literal as it is written, with any quotes and escapes. */
  TEXT,
  /** The word that tells variants of a kind apart, such as {@code class} or {@code interface}. */
  KEYWORD,
  OPERATOR,
  /** Present if an import or an initializer is static. */
  STATIC,

  // Expressions
  EXPRESSION,
  OPERAND,
  LEFT,
  RIGHT,
  /** What precedes the dot of a call or a field access, or the {@code ::} of a reference. */
  RECEIVER,
  /** The arguments of a call, or the element-value pairs of an annotation. */
  ARGUMENTS,
  ARRAY,
  INDEX,
  /** The brackets with a size in {@code new int[2][3][]}. */
  SIZES,
  /** The value of an annotation's element. */
  VALUE,
  /** The items of an array initializer, or the constants and patterns after {@code case}. */
  VALUES,
  PATTERN,
  /** The nested patterns of a record pattern. */
  COMPONENTS,

  // Types
  /** A type. It may be a list: {@code A & B} in a cast, {@code A | B} in a catch clause. */
  TYPE,
  TYPE_ARGUMENTS,
  TYPE_PARAMS,
  /** An array type without its last pair of brackets. */
  ELEMENT,
  /** Pairs of empty brackets. An array type has just one, not a list. */
  DIMENSIONS,
  DIMENSION,
  /** The bound of a wildcard, or the list of bounds of a type parameter. */
  BOUND,

  // Statements
  STATEMENTS,
  BODY,
  CONDITION,
  THEN,
  ELSE,
  INIT,
  UPDATE,
  /** The variable of an enhanced {@code for}, which is parsed as a parameter. */
  VARIABLE,
  /** A statement's label, or the {@link JavaKind#CASE_LABELS} of a switch clause. */
  LABEL,
  SELECTOR,
  CLAUSES,
  GUARD,
  /** The detail message of an {@code assert}. */
  MESSAGE,
  RESOURCES,
  CATCHES,
  FINALLY,

  // Declarations
  /** Keywords and annotations, in the order in which they are written. */
  MODIFIERS,
  ANNOTATIONS,
  DECLARATORS,
  INITIALIZER,
  /** Formal parameters, or the components of a record. */
  PARAMS,
  /** The {@code ...} of a variable arity parameter: a dimension, for it can be annotated. */
  ELLIPSIS,
  THROWN,
  DEFAULT_VALUE,
  EXTENDS,
  IMPLEMENTS,
  PERMITS,
  CONSTANTS,
  MEMBERS,

  // Files and modules
  PACKAGE,
  /** Everything in a file after its package declaration, imports included. */
  DECLARATIONS,
  /** Present if an import ends in {@code .*}. */
  ON_DEMAND,
  /** Present if a module is open. */
  OPEN,
  DIRECTIVES,
  /** The names after {@code to} or {@code with} in a module directive. */
  TARGETS
}
