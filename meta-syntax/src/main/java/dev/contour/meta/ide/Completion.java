package dev.contour.meta.ide;

import java.util.List;

/**
 * A word or mark that may come next.
 *
 * @param form the rest of the user's rule that it stands in, itself first; empty for a mark, or a
 *     built-in word
 */
public record Completion(String text, List<Part> form) {
  /** Text to write, or else the name of something for the user to fill in. */
  public record Part(String text, boolean isBlank) {}
}
