package dev.contour.java.typing;

import dev.contour.meta.text.Problem;
import dev.contour.meta.text.Span;
import java.util.function.Function;

/** What javac's reading of a draft says to one {@link Query}. */
public sealed interface Finding {
  /** There is an answer. */
  record Found(Answer answer) implements Finding {}

  /** The code did not stand where its own type shows, so it needs a probe. */
  record NeedsProbe(Watch watch) implements Finding {}

  /** The code depends on a construct that has not been translated. */
  record Blocked(String placeholder) implements Finding {}

  /**
   * The code is wrong, or something that it needs is missing.
   *
   * @param unresolved the name that javac could not find; empty if the error is another
   * @param problem gives the error, at the place of the use if it has no other
   */
  record Wrong(String unresolved, Function<Span, Problem> problem) implements Finding {}
}
