package dev.contour.meta.expand;

import dev.contour.earley.State;
import dev.contour.meta.evaluate.EvaluatorInput;
import dev.contour.meta.model.Language;
import dev.contour.meta.model.Production;
import dev.contour.meta.model.SyntaxEnvironment;
import dev.contour.meta.model.Variables;
import dev.contour.meta.peg.PegBudget;
import dev.contour.meta.peg.PegInput;
import dev.contour.meta.scan.HoleTable;
import dev.contour.meta.scan.InputText;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.ProblemSink;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;

/**
 * The parser's input as guards and actions need it: with the context of the file that is being
 * read.
 */
public final class ActionInput extends EvaluatorInput {
  private final FileContext context;

  ActionInput(FileContext context, InputText text, HoleTable holes) {
    super(text, holes, context.spellings(), context.budget());
    this.context = context;
  }

  /** The input of a state, for code that is about to run on it. */
  public static ActionInput of(State state) {
    ActionInput input = (ActionInput) state.input();
    input.holes().requireValues();
    return input;
  }

  public FileContext context() {
    return context;
  }

  @Override
  protected Value runAction(
      Tree code,
      Production production,
      ExpansionMark mark,
      Variables variables,
      SyntaxEnvironment environment) {
    return Placement.runAction(
        code,
        production.target(),
        new Interpreter(context, mark, production.declaration(), variables, environment));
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
