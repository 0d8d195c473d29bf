package dev.contour.meta.errors;

import dev.contour.earley.SyntaxError;
import dev.contour.meta.host.Host;
import dev.contour.meta.model.Language;
import dev.contour.meta.model.ModuleResolver;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.SyntaxEnvironment;
import dev.contour.meta.model.SyntaxModule;
import dev.contour.meta.peg.PegInput;
import dev.contour.meta.scan.ValuesNeededException;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.Span;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Puts into words why a template does not parse, and what it could have been read as. */
public final class TemplateErrors {
  /** How a trial parse ends. */
  private enum Outcome {
    PARSES,
    FAILS,
    NEEDS_VALUES
  }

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
      int start,
      ModuleResolver modules) {
    List<Problem> problems = new SyntaxErrors(input).explain(error, wanted);
    NonTerminal other = wanted.isBuiltIn() ? otherReading(input, wanted, environment, start) : null;
    if (other == null) {
      Problem advised =
          withMissingImports(
              problems.get(0),
              input.span(error.found()),
              modules,
              input.language().host(),
              some -> outcome(input, wanted, SyntaxModule.importAll(some, environment), start));
      return advised == null ? problems : List.of(advised);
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

  /** The problem with advice on standard modules; null if the template fails even with them all. */
  private static @Nullable Problem withMissingImports(
      Problem problem,
      Span found,
      ModuleResolver modules,
      Host host,
      Function<List<SyntaxModule>, Outcome> outcomeWith) {
    List<SyntaxModule> all = modules.standardModules(found);
    Outcome outcome = outcomeWith.apply(all);
    if (outcome == Outcome.FAILS) {
      return null;
    }
    List<SyntaxModule> needed = all;
    for (SyntaxModule module : all) {
      List<SyntaxModule> others = needed.stream().filter(other -> other != module).toList();
      needed = outcomeWith.apply(others) == outcome ? others : needed;
    }
    if (needed.isEmpty()) {
      return null;
    }
    return outcome == Outcome.PARSES
        ? Problem.inTemplate(found, ErrorAdvisor.notImported(needed, host))
        : new Problem(
            true,
            problem.span(),
            problem.message()
                + "; if this is syntax of a standard module, add "
                + ErrorAdvisor.importsOf(needed, host),
            problem.notes());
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
      if (other != wanted && wider && outcome(input, other, environment, start) == Outcome.PARSES) {
        return other;
      }
    }
    return null;
  }

  private static Outcome outcome(
      PegInput input, NonTerminal goal, SyntaxEnvironment environment, int start) {
    try {
      return input.parse(parser -> parser.parse(goal.templateGoal(), environment, start)).tree()
              != null
          ? Outcome.PARSES
          : Outcome.FAILS;
    } catch (ValuesNeededException cannotTell) {
      return Outcome.NEEDS_VALUES;
    }
  }
}
