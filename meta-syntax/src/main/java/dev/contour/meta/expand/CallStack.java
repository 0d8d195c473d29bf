package dev.contour.meta.expand;

import dev.contour.meta.limits.Budget;
import dev.contour.meta.limits.Limit;
import dev.contour.meta.limits.LimitExceededException;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.Problem;
import dev.contour.meta.value.Tree;
import java.util.ArrayList;
import java.util.List;

/**
 * The functions that an {@link Interpreter} is inside, for the limit on their depth and for the
 * notes of an error.
 */
final class CallStack {
  private record Call(String function, Tree site) {}

  private final List<Call> calls = new ArrayList<>();

  /**
   * Enters a function, for the use of a rule that has the mark. One with an empty name gets no
   * note.
   */
  void push(String function, Tree site, ExpansionMark mark, Budget budget) {
    if (calls.size() >= budget.limit(Limit.CALL_DEPTH)) {
      throw new LimitExceededException(
          budget.exceeded(Limit.CALL_DEPTH, mark.use()).problem().withNotes(trace(site, mark)));
    }
    calls.add(new Call(function, site));
  }

  void pop() {
    calls.remove(calls.size() - 1);
  }

  List<Problem.Note> trace(Tree innermost, ExpansionMark mark) {
    List<Problem.Note> notes = new ArrayList<>();
    Tree at = innermost;
    for (int i = calls.size() - 1; i >= 0; i--) {
      if (!calls.get(i).function.isEmpty()) {
        notes.add(new Problem.Note(at.span(), "in " + calls.get(i).function));
        at = calls.get(i).site;
      }
    }
    notes.add(new Problem.Note(at.span(), "in the code of " + mark.ruleLabel()));
    return Problem.abridged(notes);
  }
}
