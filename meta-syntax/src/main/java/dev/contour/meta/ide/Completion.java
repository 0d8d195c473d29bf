package dev.contour.meta.ide;

import java.util.List;

/**
 * A word or punctuation that may come next.
 *
 * @param form this word and the rest of its rule, for a snippet; empty for punctuation, or a word
 *     of a built-in rule
 */
public record Completion(String text, List<Piece> form) {
  /** Text to write, or else the name of something for the user to fill in. */
  public record Piece(String text, boolean isBlank) {}
}
