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

  /** The input that a rule's code sees as {@link State#input}. */
  Input input();

  /** Matches a non-terminal that is not a {@code peg} rule. */
  @Nullable PegResult matchOrdinary(
      Goal goal, int position, Environment environment, @Nullable Attachment arguments);

  /** Called when an element fails outside any negative look-ahead, for error messages. */
  void noteMiss(Element element, int position);

  /**
   * Counts a call of a rule, and may throw if calls are too many or too deep.
   *
   * @param by 1 as it begins, and -1 as it ends
   */
  void countCall(int by, int position);
}
