package dev.contour.meta;

import dev.contour.earley.Attachment;
import dev.contour.earley.Element;
import dev.contour.earley.State;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A guard, a constraint or an inline action. What it reports counts only if its parse survives. */
final class CodeStep implements Element.Step {
  /** What a step leaves in the derivation. */
  record Report(List<Problem> problems, boolean failed, List<Declaration> declarations)
      implements Attachment {}

  private final Production production;
  private final int index;
  private final Tree code;
  private final boolean condition;
  private final boolean changesEnvironment;

  CodeStep(Production production, int index, Tree code, boolean condition) {
    this.production = production;
    this.index = index;
    this.code = code;
    this.condition = condition;
    this.changesEnvironment = !condition && MetaCode.assignedIn(code).contains(MetaCode.ENVT);
  }

  Span span() {
    return code.span();
  }

  @Override
  public boolean changesEnvironment() {
    return changesEnvironment;
  }

  @Override
  public Element.@Nullable StepResult run(State state) {
    ParserInput text = ParserInput.of(state);
    Interpreter interpreter = Interpreter.at(state, production, index);
    ActionEvaluator.Attempt<Value> attempt =
        text.reading().meanings().attempt(text, () -> interpreter.run(code));
    boolean failed = attempt.result() == null;
    List<Problem> errors =
        attempt.problems().isEmpty()
            ? List.of()
            : attempt.problems().stream().filter(Problem::isError).toList();
    if (condition && attempt.result() == Value.Bool.FALSE && errors.isEmpty()) {
      return null;
    }
    SyntaxEnvironment after =
        changesEnvironment && failed ? interpreter.envt().withFaults(errors) : interpreter.envt();
    if (failed && !condition) {
      text.suspect(state.end(), errors);
    }
    boolean silent =
        !failed && attempt.problems().isEmpty() && interpreter.declarations().isEmpty();
    Report report =
        silent ? null : new Report(attempt.problems(), failed, interpreter.declarations());
    return new Element.StepResult(
        new Production.Locals(interpreter.variables(), index + 1, interpreter.mark()),
        after,
        report);
  }
}
