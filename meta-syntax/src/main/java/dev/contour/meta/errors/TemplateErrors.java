package dev.contour.meta.errors;

import dev.contour.earley.SyntaxError;
import dev.contour.meta.model.Language;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.SyntaxEnvironment;
import dev.contour.meta.peg.PegInput;
import dev.contour.meta.scan.ValuesNeededException;
import dev.contour.meta.text.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts into words why a template does not parse, and what it could have been read as. */
public final class TemplateErrors {
  private TemplateErrors() {}

  /**
   * The problems to report.
   *
   * @param start where the template's text begins
   */
  public static List<Problem> explain(
      SyntaxError error,
      PegInput input,
      NonTerminal wanted,
      SyntaxEnvironment environment,
      int start) {
    List<Problem> problems = new SyntaxErrors(input).explain(error, wanted);
    NonTerminal other = wanted.isBuiltIn() ? otherReading(input, wanted, environment, start) : null;
    if (other == null) {
      return problems;
    }
    String advice =
        "; it can be read as "
            + other.label().text()
            + ", so make this a rule for "
            + other.name()
            + ", or write compile(:"
            + other.name()
            + ", [[ … ]])";
    Problem first = problems.get(0);
    return List.of(new Problem(true, first.span(), first.message() + advice, first.notes()));
  }

  /** A wider non-terminal that the template parses as; for an expression, the statement. */
  private static @Nullable NonTerminal otherReading(
      PegInput input, NonTerminal wanted, SyntaxEnvironment environment, int start) {
    Language language = input.language();
    for (String name : language.roles().patterns()) {
      NonTerminal other = language.nonTerminal(name);
      boolean wider =
          environment.grammar().includes(other.symbol(), wanted.symbol())
              || (wanted.name().equals(language.roles().core().expression())
                  && name.equals(language.roles().core().statement()));
      if (other != wanted && wider && parses(input, other, environment, start)) {
        return other;
      }
    }
    return null;
  }

  private static boolean parses(
      PegInput input, NonTerminal other, SyntaxEnvironment environment, int start) {
    try {
      return input.parse(parser -> parser.parse(other.templateGoal(), environment, start)).tree()
          != null;
    } catch (ValuesNeededException cannotTell) {
      return false;
    }
  }
}
