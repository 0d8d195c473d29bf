package dev.contour.earley;

/**
 * An immutable context for parsing. States are told apart by the identity of their environments.
 */
public interface Environment {
  Grammar grammar();

  /** This environment as it is inside a new scope; itself, unless that makes a difference. */
  Environment inNewScope();
}
