package dev.contour.earley;

/**
 * A token of the input. As a node, it is what a terminal matched, or a hole that met a
 * non-terminal.
 */
public record Token(Spelling spelling, int start, int end) implements Node {
  public Lexeme.Category category() {
    return spelling.category();
  }
}
