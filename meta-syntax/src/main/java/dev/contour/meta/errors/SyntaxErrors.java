package dev.contour.meta.errors;

import dev.contour.earley.Element;
import dev.contour.earley.Lexeme;
import dev.contour.earley.SyntaxError;
import dev.contour.earley.SyntaxError.Expectation;
import dev.contour.earley.SyntaxError.Progress;
import dev.contour.earley.Token;
import dev.contour.meta.host.Host;
import dev.contour.meta.host.MetaGrammar;
import dev.contour.meta.model.Label;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.Production;
import dev.contour.meta.model.SourceStep;
import dev.contour.meta.model.SyntaxEnvironment;
import dev.contour.meta.peg.PegCharacters;
import dev.contour.meta.peg.PegInput;
import dev.contour.meta.scan.Hole;
import dev.contour.meta.scan.TemplateScanner;
import dev.contour.meta.scan.TokenScanner;
import dev.contour.meta.text.Literals;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns the parser's errors into problems: finds the likely cause, the place and the words. {@link
 * Expectations} works out what was expected.
 */
public final class SyntaxErrors {

  private final PegInput input;

  public SyntaxErrors(PegInput input) {
    this.input = input;
  }

  /**
   * Reports a file's errors, but not those that follow from an earlier one.
   *
   * @return whether the rest of the parse can be trusted
   */
  public boolean reportAll(List<SyntaxError> errors, ErrorAdvisor advisor) {
    FollowOnErrors followOn = new FollowOnErrors(input);
    for (SyntaxError error : errors) {
      PegCharacters.Failure inToken = input.characters().failureAround(error.found().start());
      ErrorAdvisor.Advice advice = null;
      if (followOn.isNew(error, inToken)) {
        advice = causesOf(error).isEmpty() ? advisor.advise(error) : null;
        input
            .problems()
            .reportAll(
                advice != null
                    ? List.of(advice.problem())
                    : explainInFile(error, inToken, advisor));
      }
      if (isUnclosedTemplate(error)) {
        return false;
      }
      followOn.note(error, inToken);
      if (advice != null) {
        followOn.ignoreUpTo(advice.end());
      }
    }
    return true;
  }

  private List<Problem> explainInFile(
      SyntaxError error, PegCharacters.@Nullable Failure inToken, ErrorAdvisor advisor) {
    List<Problem> problems = explain(error, null);
    boolean unexplained =
        inToken == null
            && evidentCause(error, null).isEmpty()
            && new Expectations(error, input.language()).construct() == null;
    return unexplained ? List.of(problems.get(0).withNotes(advisor.notes())) : problems;
  }

  /**
   * The problems to report for an error. If an error in a rule's code or in a declaration explains
   * it, that is given instead.
   *
   * @param template what a template was being read as; null in a file
   */
  public List<Problem> explain(SyntaxError error, @Nullable NonTerminal template) {
    PegCharacters.Failure inToken = input.characters().failureAround(error.found().start());
    return inToken == null
        ? explainOutsideTokens(error, template)
        : TokenErrors.explain(inToken, input, template);
  }

  List<Problem> explainOutsideTokens(SyntaxError error, @Nullable NonTerminal template) {
    List<Problem> evident = evidentCause(error, template);
    if (!evident.isEmpty()) {
      return evident;
    }
    Token found = error.found();
    Expectations expectations = new Expectations(error, input.language());
    ExpectedList expected = expectations.list(template != null);
    Problem guardFailure = expected.isEmpty() ? guardFailure(error, template) : null;
    if (guardFailure != null) {
      return List.of(guardFailure);
    }
    Production production = expectations.construct();
    String where = production == null ? "" : " in " + production.label();
    if (production != null && production.isConstruct()) {
      where += " " + production.target().label().withoutArticle();
    }
    if (template != null) {
      where += " in this template for " + template.label().text();
    }
    String message =
        (expected.isEmpty()
                ? "no rule can go on here" + where
                : "expected " + expected.inWords() + where)
            + ", found "
            + describe(found, error, template != null);
    if (template != null && !template.isBuiltIn()) {
      Host host = input.language().host();
      message +=
          "; to give "
              + host.name()
              + ", say what it is, as in compile(:"
              + host.roles().core().statement()
              + ", [[ … ]])";
    }
    Problem problem = problem(place(error, expected), message, template);

    return List.of(
        production == null
            ? problem
            : problem.withNote(production.tree().span(), production.label() + " is declared here"));
  }

  /**
   * Whether the error is at the start of a template, in which case what follows cannot be judged.
   */
  private boolean isUnclosedTemplate(SyntaxError error) {
    return TemplateScanner.opensAt(error.found().start(), input.source().file())
        && error.expected().stream()
            .anyMatch(expectation ->
                expectation.element() instanceof Element.Call call
                    && MetaGrammar.isMetaCode(call.goal().symbol().name()));
  }

  /** The errors in a rule's code or in a declaration that probably caused a syntax error. */
  private List<Problem> causesOf(SyntaxError error) {
    List<Problem> causes = new ArrayList<>(input.repairs().codeErrorsAt(error.position()));
    for (Expectation expectation : error.expected()) {
      causes.addAll(((SyntaxEnvironment) expectation.environment()).faults());
    }
    return causes;
  }

  /** The problems that say more than a list of what was expected; none if there are no such. */
  private List<Problem> evidentCause(SyntaxError error, @Nullable NonTerminal template) {
    List<Problem> causes = causesOf(error);
    if (!causes.isEmpty()) {
      return causes;
    }
    Token found = error.found();
    String badToken =
        found.category() == Lexeme.Category.INVALID
            ? found.spelling().text()
            : StrayCharacters.explain(found);
    if (badToken == null && isUnclosedTemplate(error)) {
      badToken = "this template is never closed, or its square brackets do not balance";
    }
    if (badToken != null) {
      return List.of(problem(input.span(found), badToken, template));
    }
    Hole before = input.holes().endingAt(error.position());
    if (before != null && before.isEmpty()) {
      return List.of(
          problem(before.span(), before.describe() + ", can stand only in a sequence", template));
    }
    if (before != null && before.isExpression() && TokenScanner.isPunctuation(found, "(")) {
      String name = input.language().roles().core().identifier();
      return List.of(
          problem(
              before.span(),
              before.describe() + ", cannot be called; only a name can, so match it as " + name,
              template));
    }
    return List.of();
  }

  /** The error for text that a rule matched, but whose guard was false. */
  private @Nullable Problem guardFailure(SyntaxError error, @Nullable NonTerminal template) {
    for (Expectation expectation : error.expected()) {
      if (expectation.element() instanceof SourceStep step) {
        Progress progress = expectation.progress().get(0);
        Span matched =
            new Span(
                input.source(), Math.min(progress.start(), error.position()), error.position());
        return problem(
                matched,
                Production.of(progress.rule()).label() + " does not accept this text",
                template)
            .withNote(step.span(), "this condition is false");
      }
    }
    return null;
  }

  static Problem problem(Span at, String message, @Nullable NonTerminal template) {
    return template == null ? Problem.error(at, message) : Problem.inTemplate(at, message);
  }

  /**
   * A missing token is reported just after the token before it; a missing phrase, at the token that
   * cannot begin it.
   */
  private Span place(SyntaxError error, ExpectedList expected) {
    boolean missingToken = !expected.isEmpty() && !expected.has(Label.Category.PHRASE);
    boolean afterToken =
        error.position() > 0
            && error.expected().stream().anyMatch(expectation -> !expectation.progress().isEmpty());
    Lexeme.Category category = error.found().category();
    if (afterToken
        && category != Lexeme.Category.HOLE
        && !isReservedByUser(error)
        && (missingToken || category == Lexeme.Category.END)) {
      return new Span(input.source(), error.position(), error.position());
    }
    return input.span(error.found());
  }

  private String describe(Token found, SyntaxError error, boolean inTemplate) {
    if (found.category() == Lexeme.Category.END) {
      return inTemplate ? "its end" : "the end of the file";
    }
    if (found.category() == Lexeme.Category.HOLE) {
      return input.holes().at(found).describe();
    }
    String spelling = input.textOf(found);
    if (found.category() == Lexeme.Category.STRING
        && (spelling.length() > 30 || spelling.startsWith("\"\"\""))) {
      return "a string";
    }
    boolean quoted =
        found.category() == Lexeme.Category.STRING || found.category() == Lexeme.Category.CHARACTER;
    return (quoted ? spelling : "'" + Literals.escape(spelling, '"').replace("\\\\", "\\") + "'")
        + (isReservedByUser(error) ? ", which is reserved here" : "");
  }

  private boolean isReservedByUser(SyntaxError error) {
    String word = error.found().spelling().text();
    return !input.language().initial().grammar().isReserved(word)
        && error.expected().stream()
            .anyMatch(expectation -> expectation.environment().grammar().isReserved(word));
  }
}
