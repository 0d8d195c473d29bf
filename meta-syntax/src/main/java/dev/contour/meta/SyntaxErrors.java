package dev.contour.meta;

import dev.contour.earley.Element;
import dev.contour.earley.Grammar;
import dev.contour.earley.Lexeme;
import dev.contour.earley.Operator;
import dev.contour.earley.Rule;
import dev.contour.earley.Symbol;
import dev.contour.earley.SyntaxError;
import dev.contour.earley.SyntaxError.Expectation;
import dev.contour.earley.SyntaxError.Progress;
import dev.contour.earley.Token;
import dev.contour.meta.text.Literals;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Puts a syntax error into users' words: a short list of what was expected, and in which construct.
 */
final class SyntaxErrors {
  private static final int MOST_EXPECTED = 6;
  private static final String OPERATOR = "an operator";

  private static final Pattern LOWER_CASE_IMPORT =
      Pattern.compile("(?m)^import +([\\w.]*\\b[a-z]\\w*);");

  private static final Pattern STATEMENT_END = Pattern.compile("(?m);\\h*(//.*)?$");

  /** A syntax error within so many characters of the last, on its line, is taken for its echo. */
  private static final int ECHO = 20;

  private final PegInput text;

  SyntaxErrors(PegInput text) {
    this.text = text;
  }

  /**
   * Reports a file's errors, less their echoes. Says whether the rest of the parse can be trusted.
   */
  boolean reportAll(List<SyntaxError> errors) {
    String source = text.source().file().text();
    int quietUntil = -1;
    for (SyntaxError error : errors) {
      int here = error.found().start();
      PegCharacters.Failure inToken = text.characters().failureAround(here);
      if (here > quietUntil) {
        text.problems().reportAll(explain(error, null));
      }
      if (isUnclosedTemplate(error)) {
        return false;
      }
      // What is left of a broken token is no Java, probably up to the end of its statement.
      Matcher end = STATEMENT_END.matcher(source);
      int echo =
          inToken == null
              ? Math.min(
                  here + ECHO, text.source().file().lineEnd(text.source().file().lineOf(here)))
              : end.find(inToken.position()) ? end.end() : source.length();
      quietUntil = Math.max(quietUntil, echo);
      text.scanner().readUpTo(quietUntil);
    }
    return true;
  }

  /**
   * The problems to report for an error: its cause, if an earlier fault explains it, or else
   * itself.
   *
   * @param template what a template was being read as; null in a file
   */
  List<Problem> explain(SyntaxError error, @Nullable NonTerminal template) {
    PegCharacters.Failure inToken = text.characters().failureAround(error.found().start());
    return inToken == null
        ? explainPlainly(error, template)
        : TokenErrors.explain(inToken, text, template);
  }

  List<Problem> explainPlainly(SyntaxError error, @Nullable NonTerminal template) {
    List<Problem> causes = new ArrayList<>(text.repairs().codeErrorsAt(error.position()));
    for (Expectation expectation : error.expected()) {
      causes.addAll(((SyntaxEnvironment) expectation.environment()).faults());
    }
    if (!causes.isEmpty()) {
      return causes;
    }
    Token found = error.found();
    if (found.category() == Lexeme.Category.INVALID) {
      return List.of(problem(text.span(found), found.spelling().text(), template));
    }
    if (isUnclosedTemplate(error)) {
      return List.of(
          problem(
              text.span(found),
              "this template is never closed, or its square brackets do not balance",
              template));
    }
    Hole before = text.holes().endingAt(error.position());
    if (before != null && before.isEmpty()) {
      return List.of(
          problem(before.span(), before.describe() + ", can stand only in a sequence", template));
    }
    Progress construct = construct(error);
    Set<String> expected = expected(error, construct != null, template != null);
    Problem refusal = expected.isEmpty() ? refusal(error, template) : null;
    if (refusal != null) {
      return List.of(refusal);
    }
    Production production = construct == null ? null : Production.of(construct.rule());
    String where =
        production != null
            ? " in "
                + production.label()
                + (production.isConstruct()
                    ? production.target().phrase().replaceFirst("^an?", "")
                    : "")
            : "";
    if (template != null) {
      where += " in this template for " + template.phrase();
    }
    String message =
        (expected.isEmpty()
                ? "no rule can go on here" + where
                : "expected " + enumerate(expected) + where)
            + ", found "
            + describe(found, error, template != null);
    if (template != null && !template.isBuiltIn()) {
      message += "; to give Java, say what it is, as in compile(:stmt, [[ … ]])";
    }
    Problem problem = problem(place(error, expected), message, template);
    if (template == null && production == null) {
      problem = withImportHint(problem);
    }
    return List.of(
        production == null
            ? problem
            : problem.withNote(production.tree().span(), production.label() + " is declared here"));
  }

  /**
   * Whether the error is at the start of a template, in which case what follows cannot be judged.
   */
  private boolean isUnclosedTemplate(SyntaxError error) {
    return TemplateScanner.opensAt(error.found().start(), text.source().file())
        && error.expected().stream()
            .anyMatch(
                expectation ->
                    expectation.element() instanceof Element.Call call
                        && call.goal().symbol().name().startsWith("xc_"));
  }

  /** An import whose last name is not a class's was probably meant for a module. */
  private Problem withImportHint(Problem problem) {
    Matcher plain =
        LOWER_CASE_IMPORT.matcher(text.source().file().text()).region(0, problem.span().start());
    return plain.find()
        ? problem.withNote(
            new Span(text.source(), plain.start(), plain.end()),
            "if this is a module, write 'import syntax " + plain.group(1) + ";'")
        : problem;
  }

  /** The error for text that a rule matched, but for its guard. */
  private @Nullable Problem refusal(SyntaxError error, @Nullable NonTerminal template) {
    for (Expectation expectation : error.expected()) {
      if (expectation.element() instanceof SourceStep step) {
        Progress progress = expectation.progress().get(0);
        Span matched =
            new Span(text.source(), Math.min(progress.start(), error.position()), error.position());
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

  /** A missing token is reported at the end of the one before it; a wrong beginning, at itself. */
  private Span place(SyntaxError error, Set<String> expected) {
    boolean missingToken =
        !expected.isEmpty()
            && !(expected.contains("an expression")
                || expected.contains("a type")
                || expected.contains("a statement")
                || expected.contains("a declaration")
                || expected.contains("a rule"));
    boolean afterToken =
        error.position() > 0
            && error.expected().stream().anyMatch(expectation -> !expectation.progress().isEmpty());
    Lexeme.Category category = error.found().category();
    if (afterToken
        && category != Lexeme.Category.HOLE
        && !isReservedByUser(error)
        && (missingToken || category == Lexeme.Category.END)) {
      return new Span(text.source(), error.position(), error.position());
    }
    return text.span(error.found());
  }

  private String describe(Token found, SyntaxError error, boolean inTemplate) {
    if (found.category() == Lexeme.Category.END) {
      return inTemplate ? "its end" : "the end of the file";
    }
    if (found.category() == Lexeme.Category.HOLE) {
      return text.holes().at(found).describe();
    }
    String spelling = text.scanner().textOf(found);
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
    return !text.language().initial().grammar().isReserved(word)
        && error.expected().stream()
            .anyMatch(expectation -> expectation.environment().grammar().isReserved(word));
  }

  /**
   * The innermost rule of an extension that is under way, unless a scope of Java's lies between.
   */
  private static @Nullable Progress construct(SyntaxError error) {
    Progress best = null;
    for (Expectation expectation : error.expected()) {
      Progress found = null;
      for (Progress progress : withinScope(expectation)) {
        Production production = Production.of(progress.rule());
        if (!production.declaration().isBuiltIn()
            && progress.start() < error.position()
            && !production.isAnonymous()
            && !isContinuation(progress)
            && (found == null || !Production.of(found.rule()).isConstruct())) {
          found = progress;
        }
      }
      best = found != null && (best == null || found.start() < best.start()) ? found : best;
    }
    return best;
  }

  /**
   * The rules under way inside the nearest scope. A user's kind of block is one, with its helpers.
   */
  private static List<Progress> withinScope(Expectation expectation) {
    List<Progress> all = expectation.progress();
    int beforeHelpers = 0;
    for (int i = 0; i < all.size(); i++) {
      Progress progress = all.get(i);
      Production production = Production.of(progress.rule());
      boolean builtIn = production.declaration().isBuiltIn();
      if (progress.rule().parts().get(progress.index()).element() instanceof Element.Call call
          && call.scoped()
          && (builtIn || production.target().name().equals("block"))) {
        return all.subList(0, builtIn ? i : beforeHelpers);
      }
      beforeHelpers = builtIn || production.isConstruct() ? i + 1 : beforeHelpers;
    }
    return all;
  }

  private static boolean isContinuation(Progress progress) {
    Production production = Production.of(progress.rule());
    boolean afterOperand =
        progress.index() == 1
            && progress.rule().parts().get(0).element() instanceof Element.Call call
            && (production.isContinuation()
                || (production.isConstruct() && call.goal().symbol().name().equals("primary"))
                || (production.target().readAs().primaryName() != null
                    && !production.isAnonymous()
                    && call.goal().symbol().form() == Symbol.Form.PLAIN));
    return afterOperand
        || (progress.index() == 1
            && progress.rule().operator() != null
            && progress.rule().operator().fixity() == Operator.Fixity.INFIX);
  }

  private static boolean isInExtension(Expectation expectation) {
    return withinScope(expectation).stream()
        .anyMatch(progress -> !Production.of(progress.rule()).declaration().isBuiltIn());
  }

  /** Inside a construct, what Java would make of the same words is left out. */
  private Set<String> expected(SyntaxError error, boolean inConstruct, boolean inTemplate) {
    Set<String> wanted = new TreeSet<>();
    Set<String> continuations = new TreeSet<>();
    for (Expectation expectation : error.expected()) {
      Progress progress = expectation.progress().isEmpty() ? null : expectation.progress().get(0);
      if (progress != null && progress.start() >= error.position()) {
        continue; // Predicted, so its caller speaks for it.
      }
      boolean optional =
          progress != null && progress.rule().parts().get(progress.index()).optional();
      if (progress != null && isContinuation(progress)) {
        if (progress.rule().operator() != null
            && progress.rule().operator().fixity() != Operator.Fixity.GREEDY) {
          wanted.add(OPERATOR);
        }
        addLabels(
            expectation.element(),
            expectation.environment().grammar(),
            continuations,
            new HashSet<>());
      } else if (!inConstruct || isInExtension(expectation)) {
        boolean minor =
            optional
                && progress != null
                && Production.of(progress.rule()).declaration().isBuiltIn()
                && !isLabelled(expectation.element());
        addLabels(
            expectation.element(),
            expectation.environment().grammar(),
            minor ? continuations : wanted,
            new HashSet<>());
      }
    }
    if (error.couldEnd() && inTemplate) {
      wanted.add("nothing more");
    }
    Set<String> chosen = wanted.isEmpty() ? continuations : wanted;
    chosen.remove("");
    return chosen;
  }

  private static boolean isLabelled(Element element) {
    return element instanceof Element.Call call && labelOf(call.goal().symbol()) != null;
  }

  private static @Nullable String labelOf(Symbol symbol) {
    if (symbol.ownRules().isEmpty()) {
      return null;
    }
    Production production = Production.of(symbol.ownRules().get(symbol.ownRules().size() - 1));
    if (symbol.form() == Symbol.Form.REPETITION) {
      NonTerminal item = production.slot(production.size() - 1).sort();
      return item == null ? null : item.label;
    }
    return production.isAnonymous() ? null : production.target().label;
  }

  /** What an element begins with, going no deeper than the non-terminals that have a label. */
  private static void addLabels(
      Element element, Grammar grammar, Set<String> labels, Set<Symbol> seen) {
    if (element instanceof PatternTerminal leaf) {
      labels.add(leaf.label());
    }
    Symbol symbol =
        element instanceof Element.Call call
            ? call.goal().symbol()
            : element instanceof Element.Computed computed ? computed.expectedSymbol() : null;
    if (symbol == null || !seen.add(symbol)) {
      return;
    }
    String label = labelOf(symbol);
    if (label != null) {
      labels.add(label);
      return;
    }
    for (Rule rule : grammar.alternatives(symbol)) {
      for (Rule.Part part : rule.parts()) {
        addLabels(part.element(), grammar, labels, seen);
        if (!part.optional()
            && !(part.element() instanceof Element.Step
                || part.element() instanceof Element.Peek)) {
          break;
        }
      }
    }
  }

  static String enumerate(Set<String> expected) {
    List<String> items = new ArrayList<>(expected);
    if (items.remove(OPERATOR)) {
      items.add(OPERATOR);
    }
    if (items.size() > MOST_EXPECTED) {
      items.sort(Comparator.comparing(item -> item.startsWith("'")));
      items = new ArrayList<>(items.subList(0, MOST_EXPECTED - 1));
      items.add("one of " + (expected.size() - items.size()) + " other things");
    }
    String last = items.remove(items.size() - 1);
    return items.isEmpty() ? last : String.join(", ", items) + " or " + last;
  }
}
