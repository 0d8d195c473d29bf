package dev.contour.meta;

import static java.util.Objects.requireNonNull;

import dev.contour.earley.Subject;
import dev.contour.meta.value.Value;
import java.util.List;

/** The function {@code match}, which runs a rule over a string or a value. */
final class Matching {
  /** What starting a match costs, in steps. */
  private static final int STEPS_TO_START = 100;

  private Matching() {}

  static Value match(Arguments arguments) {
    Interpreter interpreter = arguments.interpreter();
    Contour contour =
        arguments.size() == 3 ? arguments.environment(2, interpreter.envt()) : interpreter.envt();
    NonTerminal rule =
        CodeFunctions.nonTerminal(arguments, 0, arguments.size() == 3 ? contour : null);
    if (rule.arity() > 0) {
      throw arguments.failure("cannot start at '" + rule.name() + "', which takes parameters");
    }
    Value value = arguments.get(1);
    String string = value instanceof Value.Str text ? text.value() : "";
    interpreter.charge(STEPS_TO_START + string.length() / 16);
    Text text = Text.ofString(arguments.reading(), string, interpreter.currentRun().use());
    PegSubject subject =
        value instanceof Value.Str ? text.characters() : new PegItems(text, List.of(value));
    Subject.Taken taken = subject.matcher().match(rule.symbol(), 0, contour, null);
    if (taken == null || taken.end() < subject.end()) {
      return Value.Bool.FALSE;
    }
    Value meaning =
        arguments.reading().meanings().of(text, requireNonNull(taken.node()), rule.symbol());
    if (meaning == Meanings.FAILED) {
      throw new Meanings.AlreadyReported();
    }
    return meaning;
  }
}
