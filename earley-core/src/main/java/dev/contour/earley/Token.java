package dev.contour.earley;

/**
 * A token of the input. In a derivation, it is what a terminal matched, or a hole that stands for a
 * non-terminal.
 */
public record Token(Spelling spelling, int start, int end) implements Node {
  public Lexeme.Category category() {
    return spelling.category();
  }
}
