package dev.contour.earley;

import java.util.List;

/**
 * A token that no state could take.
 *
 * @param position where the text before it ends
 * @param couldEnd whether the input could have ended instead
 */
public record SyntaxError(int position, Token found, List<Expectation> expected, boolean couldEnd) {
  /**
   * A partly matched rule, and the terminal or call that it needs next, or the step that failed.
   *
   * @param progress that rule, then those around it from the inside out; empty at the very start
   */
  public record Expectation(Element element, Environment environment, List<Progress> progress) {}

  /** A rule that has been read from the offset {@code start} up to the element at {@code index}. */
  public record Progress(Rule rule, int index, int start) {}
}
