package dev.contour.meta.typing;

import dev.contour.meta.text.Problem;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One use of a construct or of the {@code on} rules, which asks for types or has such a use inside
 * it. Its questions are about code that stands where its result stands.
 *
 * @param place the code that it replaces
 * @param operands the meanings that it was given
 * @param result what stands for it; unless it is {@link State#DONE}, a placeholder or the code as
 *     it was written
 * @param firstInner the index of the first site that was recorded while this one was evaluated
 * @param failure why it failed; null unless it did
 */
public record Site(
    Span place,
    List<Value> operands,
    Value result,
    List<TypeQuestion> questions,
    State state,
    int firstInner,
    @Nullable Failure failure) {
  /** How far it got. */
  public enum State {
    DONE,
    /** It lacks an answer, which a later round may bring. */
    WAITING,
    /** It has an error, which counts only if the answers so far are final. */
    FAILED
  }

  /**
   * Why a site failed.
   *
   * @param unanswered the question that can have no answer; null if that was not the reason
   * @param sawPlaceholder whether its code looked at an operand that had not been translated, which
   *     may be the only reason
   */
  public record Failure(
      List<Problem> problems, @Nullable TypeQuestion unanswered, boolean sawPlaceholder) {}
}
