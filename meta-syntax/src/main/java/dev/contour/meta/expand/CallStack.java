package dev.contour.meta.expand;

import static java.util.Objects.requireNonNull;

import dev.contour.meta.limits.Budget;
import dev.contour.meta.limits.Limit;
import dev.contour.meta.limits.LimitExceededException;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.Problem;
import dev.contour.meta.value.Tree;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The functions that an {@link Interpreter} is inside, for the limit on their depth and for the
 * notes of an error.
 */
final class CallStack {
  private record Call(String function, Tree site, @Nullable Call caller) {}

  private @Nullable Call latest;
  private int depth;

  /**
   * Enters a function, for the use of a rule that has the mark. One with an empty name gets no
   * note.
   */
  void push(String function, Tree site, ExpansionMark mark, Budget budget) {
    if (depth >= budget.limit(Limit.CALL_DEPTH)) {
      throw new LimitExceededException(
          budget.exceeded(Limit.CALL_DEPTH, mark.use()).problem().withNotes(trace(site, mark)));
    }
    latest = new Call(function, site, latest);
    depth++;
  }

  void pop() {
    latest = requireNonNull(latest).caller;
    depth--;
  }

  List<Problem.Note> trace(Tree innermost, ExpansionMark mark) {
    List<Problem.Note> notes = new ArrayList<>();
    Tree at = innermost;
    for (Call call = latest; call != null; call = call.caller) {
      if (!call.function.isEmpty()) {
        notes.add(new Problem.Note(at.span(), "in " + call.function));
        at = call.site;
      }
    }

    notes.add(new Problem.Note(at.span(), "in the code of " + mark.ruleLabel()));
    return Problem.abridged(notes);
  }
}
