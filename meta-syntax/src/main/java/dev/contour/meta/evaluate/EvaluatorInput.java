package dev.contour.meta.evaluate;

import dev.contour.meta.limits.Budget;
import dev.contour.meta.model.Production;
import dev.contour.meta.model.SyntaxEnvironment;
import dev.contour.meta.model.Variables;
import dev.contour.meta.peg.PegInput;
import dev.contour.meta.scan.HoleTable;
import dev.contour.meta.scan.InputText;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.Spellings;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;

/** The parser's input as the {@link ActionEvaluator} needs it: with a way to run meta-code. */
public abstract class EvaluatorInput extends PegInput {
  private int speculations;

  protected EvaluatorInput(InputText text, HoleTable holes, Spellings spellings, Budget budget) {
    super(text, holes, spellings, budget);
  }

  /** Runs a production's action for one use, and gives its meaning. */
  protected abstract Value runAction(
      Tree code,
      Production production,
      ExpansionMark mark,
      Variables variables,
      SyntaxEnvironment environment);

  /** Counts code that the parser of this input runs: 1 as it begins, and -1 as it ends. */
  void countSpeculation(int by) {
    speculations += by;
  }

  /** Whether a match of this input that is evaluated now belongs to its final parse. */
  public boolean isSettled() {
    return speculations == 0;
  }
}
