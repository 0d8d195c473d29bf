package dev.contour.meta.builtins;

import static java.util.Objects.requireNonNull;

import dev.contour.earley.Subject;
import dev.contour.meta.expand.ActionInput;
import dev.contour.meta.expand.Arguments;
import dev.contour.meta.expand.Interpreter;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.SyntaxEnvironment;
import dev.contour.meta.peg.PegItems;
import dev.contour.meta.peg.PegSubject;
import dev.contour.meta.scan.InputText;
import dev.contour.meta.value.Value;
import java.util.List;

/** The function {@code match}, which runs a rule over a string or a value. */
final class MatchFunction {
  /** What starting a match costs, in steps. */
  private static final int STEPS_TO_START = 100;

  private MatchFunction() {}

  static Value match(Arguments arguments) {
    Interpreter interpreter = arguments.interpreter();
    SyntaxEnvironment environment =
        arguments.size() == 3 ? arguments.environment(2, interpreter.envt()) : interpreter.envt();
    NonTerminal rule =
        CodeFunctions.nonTerminal(arguments, 0, arguments.size() == 3 ? environment : null);
    if (rule.arity() > 0) {
      throw arguments.failure("cannot start at '" + rule.name() + "', which takes parameters");
    }
    Value value = arguments.get(1);
    String string = value instanceof Value.Str input ? input.value() : "";
    interpreter.charge(STEPS_TO_START + string.length() / 16);
    ActionInput input =
        arguments.context().input(InputText.ofString(string, interpreter.mark().use()));
    PegSubject subject =
        value instanceof Value.Str ? input.characters() : new PegItems(input, List.of(value));
    Subject.PegResult taken = subject.matcher().match(rule.symbol(), 0, environment, null);
    if (taken == null || taken.end() < subject.end()) {
      return Value.Bool.FALSE;
    }
    return arguments
        .context()
        .evaluator()
        .meaningFor(interpreter.mark(), input, requireNonNull(taken.node()), rule.symbol());
  }
}
