package dev.contour.meta.ide;

/** Receives the phrases and tokens of a parse, from left to right. */
public interface PhraseVisitor {
  /** What a token is, by the rule that took it. */
  enum Role {
    /** A word in a built-in rule. */
    KEYWORD,
    /** A word in a user's rule. */
    EXTENSION_WORD,
    /** Punctuation in a user's rule. */
    EXTENSION_PUNCTUATION,
    /** A string or character, or text that a {@code peg} rule took. */
    TEXT,
    NUMBER,
    NAME,
    OTHER
  }

  /** A match of a named non-terminal begins. */
  default void enter(String nonTerminal, int start, int end) {}

  default void leave() {}

  default void token(Role role, int start, int end) {}
}
