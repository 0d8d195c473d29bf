package dev.contour.earley;

import org.jspecify.annotations.Nullable;

/** An element that matches text directly. It may read past the first token, or stop inside it. */
public non-sealed interface Terminal extends Element {
  /** Whether a match can begin with such a token. */
  boolean mayStartWith(Lexeme lexeme, boolean reserved);

  /** Whether {@link #mayStartWith} is the whole test, and the match is that one token. */
  default boolean isOneToken() {
    return true;
  }

  /**
   * Finishes a match that {@link #mayStartWith} allowed.
   *
   * @param position where the text before {@code first} ends
   */
  default @Nullable Node match(Input input, int position, Token first, Environment environment) {
    return first;
  }

  /** A token that would match, for repairing errors. */
  default @Nullable Spelling example() {
    return null;
  }

  /** The word or punctuation that every match begins with, if there is one. */
  default @Nullable String firstText() {
    return null;
  }
}
