package dev.contour.meta.midparse;

import dev.contour.earley.Element;
import dev.contour.earley.State;
import dev.contour.meta.ast.MetaCode;
import dev.contour.meta.evaluate.ActionEvaluator;
import dev.contour.meta.expand.ActionInput;
import dev.contour.meta.expand.Interpreter;
import dev.contour.meta.model.Production;
import dev.contour.meta.model.SourceStep;
import dev.contour.meta.model.StepReport;
import dev.contour.meta.model.SyntaxEnvironment;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A guard, a constraint or an inline action: code that the parser runs in mid-rule. What it reports
 * counts only if its parse survives.
 */
public final class CodeStep implements SourceStep {
  private final Production production;
  private final int index;
  private final Tree code;
  private final boolean condition;
  private final boolean changesEnvironment;

  /**
   * Makes the step at an index of a production.
   *
   * @param condition whether the rule fails to match if the code gives {@code false}
   */
  public CodeStep(Production production, int index, Tree code, boolean condition) {
    this.production = production;
    this.index = index;
    this.code = code;
    this.condition = condition;
    this.changesEnvironment = !condition && MetaCode.assignedIn(code).contains(MetaCode.ENVT);
  }

  @Override
  public Span span() {
    return code.span();
  }

  @Override
  public boolean changesEnvironment() {
    return changesEnvironment;
  }

  @Override
  public Element.@Nullable StepResult run(State state) {
    ActionInput input = ActionInput.of(state);
    Interpreter interpreter = Interpreter.at(state, production, index);
    ActionEvaluator.Speculation<Value> outcome =
        input.context().evaluator().speculate(input, () -> interpreter.run(code));
    boolean failed = outcome.result() == null;
    List<Problem> errors =
        outcome.problems().isEmpty()
            ? List.of()
            : outcome.problems().stream().filter(Problem::isError).toList();
    if (condition && outcome.result() == Value.Bool.FALSE && errors.isEmpty()) {
      return null;
    }
    SyntaxEnvironment after =
        changesEnvironment && failed ? interpreter.envt().withFaults(errors) : interpreter.envt();
    if (failed && !condition) {
      input.repairs().noteCodeErrors(state.end(), errors);
    }
    boolean silent =
        !failed && outcome.problems().isEmpty() && interpreter.declarations().isEmpty();
    StepReport report =
        silent ? null : new StepReport(outcome.problems(), failed, interpreter.declarations());
    return new Element.StepResult(
        new Production.Locals(interpreter.variables(), index + 1, interpreter.mark()),
        after,
        report);
  }
}
