package dev.contour.meta.expand;

import dev.contour.earley.State;
import dev.contour.meta.model.Language;
import dev.contour.meta.peg.PegBudget;
import dev.contour.meta.peg.PegInput;
import dev.contour.meta.scan.HoleTable;
import dev.contour.meta.scan.InputText;
import dev.contour.meta.text.ProblemSink;

/**
 * The parser's input as guards and actions need it: with the context of the file that is being
 * read.
 */
public final class ActionInput extends PegInput {
  private final FileContext context;
  private int speculations;

  ActionInput(FileContext context, InputText text, HoleTable holes) {
    super(text, holes, context.spellings(), context.budget());
    this.context = context;
  }

  /** The input of a state, for code that is about to run on it. */
  static ActionInput of(State state) {
    ActionInput input = (ActionInput) state.input();
    input.holes().requireValues();
    return input;
  }

  FileContext context() {
    return context;
  }

  /** Counts code that the parser of this input runs: 1 as it begins, and -1 as it ends. */
  void countSpeculation(int by) {
    speculations += by;
  }

  /** Whether a match of this input that is evaluated now belongs to its final parse. */
  public boolean isSettled() {
    return speculations == 0;
  }

  @Override
  public Language language() {
    return context.language();
  }

  @Override
  public ProblemSink problems() {
    return context.problems();
  }

  @Override
  protected boolean isTightBracket(int offset) {
    return isUsersText() && context.tightBrackets().contains(offset);
  }

  @Override
  protected PegInput nested(InputText string) {
    return context.input(string);
  }

  @Override
  protected PegBudget pegBudget() {
    return context.pegBudget();
  }
}
