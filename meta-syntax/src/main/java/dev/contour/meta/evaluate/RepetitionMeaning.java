package dev.contour.meta.evaluate;

import static java.util.Objects.requireNonNull;

import dev.contour.earley.Match;
import dev.contour.earley.Token;
import dev.contour.meta.model.Production;
import dev.contour.meta.scan.ListSplice;
import dev.contour.meta.value.ErrorValue;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.List;

/** Computes the list that a repetition means. */
final class RepetitionMeaning {
  private RepetitionMeaning() {}

  /** It loops, as the match is left-recursive and may be very long. */
  static Value of(ActionEvaluator evaluator, EvaluatorInput input, Match whole, boolean wrapped) {
    Match[] steps = whole.repetitionSteps();
    List<Value> items = new ArrayList<>(steps.length);
    boolean failed = steps[0].size() > 1; // Recovery skipped its beginning.
    for (Match step : steps) {
      // A step is `item`, `list item` or `list separator item`.
      Production production = Production.of(step.rule());
      int last = production.size() - 1;
      failed |=
          last == 2
              && step.child(1) instanceof Match separator
              && evaluator.ofMatch(input, separator) == ErrorValue.FAILED;
      Value item = evaluator.ofSlot(input, step.child(last), production.slot(last));
      failed |= item == ErrorValue.FAILED;
      if (production.slot(last).element() instanceof ListSplice splice) {
        boolean wrap =
            wrapped
                && !input
                    .holes()
                    .at((Token) requireNonNull(step.child(last)))
                    .isRepetitionOf(splice.item());
        ((ListValue) item).forEach(spliced -> items.add(wrap ? ListValue.of(spliced) : spliced));
      } else {
        items.add(wrapped ? ListValue.of(item) : item);
      }
    }
    return failed ? ErrorValue.FAILED : ListValue.copyOf(items);
  }
}
