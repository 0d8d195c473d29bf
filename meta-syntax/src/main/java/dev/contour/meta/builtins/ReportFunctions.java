package dev.contour.meta.builtins;

import dev.contour.meta.expand.Arguments;
import dev.contour.meta.expand.Library;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Value;

/** The meta-language's functions {@code error} and {@code warning}. */
final class ReportFunctions {
  /** What a warning costs, in steps, so that a loop cannot report without end. */
  private static final int STEPS_A_WARNING = 1_000;

  private ReportFunctions() {}

  static void addTo(Library library) {
    library.add("error", 1, 2, ReportFunctions::error);
    library.add("warning", 1, 2, ReportFunctions::warning);
  }

  private static Value error(Arguments arguments) {
    throw new ProblemException(place(arguments), arguments.interpreter().textOf(arguments.get(0)));
  }

  private static Value warning(Arguments arguments) {
    arguments.interpreter().charge(STEPS_A_WARNING);
    String message = arguments.interpreter().textOf(arguments.get(0));
    arguments.context().problems().report(Problem.warning(place(arguments), message));
    return ListValue.NIL;
  }

  private static Span place(Arguments arguments) {
    Span given = arguments.size() == 2 ? arguments.place(1) : null;
    return given != null ? given : arguments.interpreter().mark().use();
  }
}
