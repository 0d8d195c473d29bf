package dev.contour.earley;

import org.jspecify.annotations.Nullable;

/**
 * What a {@link PegMatcher} reads: characters, or the items of a list. Positions are indexes into
 * it.
 */
public interface Subject {
  /** A successful match of one element; its node is null if it is a look-ahead or was skipped. */
  record PegResult(@Nullable Node node, int end, Environment environment) {}

  /** The matcher for this subject, which remembers its results. */
  PegMatcher matcher();

  /** What a rule's code is told that it is reading. */
  Input input();

  /** Matches a non-terminal that is not a {@code peg} rule. */
  @Nullable PegResult matchOrdinary(
      Goal goal, int position, Environment environment, @Nullable Attachment arguments);

  /** Hears that an element, outside any negative look-ahead, did not match. */
  void noteMiss(Element element, int position);

  /**
   * Counts a call of a rule, which may be one too many or too deep.
   *
   * @param by 1 as it begins, and -1 as it ends
   */
  void countCall(int by, int position);
}
