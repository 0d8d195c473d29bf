package dev.contour.meta.expand;

import static java.util.Objects.requireNonNull;

import dev.contour.earley.Goal;
import dev.contour.earley.Lexeme;
import dev.contour.earley.Node;
import dev.contour.earley.SyntaxError;
import dev.contour.meta.errors.TemplateErrors;
import dev.contour.meta.limits.Limit;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.SyntaxEnvironment;
import dev.contour.meta.scan.HoleTable;
import dev.contour.meta.scan.InputText;
import dev.contour.meta.scan.TemplateParses;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One use of a template. It may be parsed as several non-terminals, but its holes are worked out
 * once, and its actions run once.
 */
final class TemplateReader {
  /** What starting to parse a template costs, in steps. Each of its characters costs one more. */
  private static final int STEPS_TO_START = 50;

  /** The text, parsed as one goal. */
  private record Parse(NonTerminal wanted, ActionInput input, @Nullable Node tree) {}

  private final TemplateHoles holes;
  private final SyntaxEnvironment environment;
  private final FileContext context;
  private final Span content;
  private final ActionInput input;
  private final List<Parse> parses = new ArrayList<>(2);

  TemplateReader(TemplateHoles holes, SyntaxEnvironment environment) {
    this.holes = holes;
    this.context = holes.interpreter.context();
    this.environment = holes.template.home().forTemplates(environment);
    this.content = holes.template.content();
    ExpansionMark mark = holes.mark;
    if (mark.depth() >= context.budget().limit(Limit.EXPANSION_DEPTH)) {
      throw context.budget().exceeded(Limit.EXPANSION_DEPTH, mark.use());
    }
    holes.interpreter.charge(STEPS_TO_START + content.end() - content.start());
    this.input = inputWith(holes);
  }

  /** Its meaning as the first of some non-terminals that it parses as. */
  Value readAs(List<NonTerminal> places) {
    for (NonTerminal place : places) {
      if (canBe(place)) {
        return meaningAs(place);
      }
    }
    throw new ProblemException(failure());
  }

  /** Those of the language's readings that it {@link #canBe}. */
  List<NonTerminal> readings() {
    List<NonTerminal> all = context.language().readings();
    List<NonTerminal> found = new ArrayList<>(2);
    if (!isEmpty() && !mayReadDollarBrace()) {
      List<@Nullable Node> trees =
          TemplateParses.parse(
              input, content.start(), context.language().readingGoals(), environment);
      for (int i = 0; i < all.size(); i++) {
        if (trees.get(i) != null) {
          found.add(all.get(i));
          parses.add(new Parse(all.get(i), input, trees.get(i)));
        }
      }
    }
    return found.isEmpty() ? all.stream().filter(this::canBe).toList() : found;
  }

  private boolean canBe(NonTerminal wanted) {
    return (wanted.allowsSeveral() && isEmpty()) || parse(wanted).tree != null;
  }

  /** Its meaning as a non-terminal that it {@link #canBe}. */
  Value meaningAs(NonTerminal wanted) {
    if (wanted.allowsSeveral() && isEmpty()) {
      return ListValue.NIL;
    }
    Value meaning = meaningOf(parse(wanted));
    return wanted.allowsSeveral() && meaning instanceof ListValue list && list.size() == 1
        ? list.get(0)
        : meaning;
  }

  /** Why it is none of the things that it was tried as, told for the reading that got furthest. */
  Problem failure() {
    Parse furthest = null;
    SyntaxError error = null;
    for (Parse parse : parses) {
      SyntaxError own =
          parse
              .input
              .parse(
                  parser -> parser.parse(parse.wanted.templateGoal(), environment, content.start()))
              .errors()
              .get(0);
      if (error == null || own.position() > error.position()) {
        furthest = parse;
        error = own;
      }
    }
    requireNonNull(furthest);
    requireNonNull(error);
    Problem inHole = holes.failureAt(error.found().start());
    return inHole != null
        ? inHole
        : holes.withAdvice(
            TemplateErrors.explain(
                    error,
                    furthest.input,
                    furthest.wanted,
                    environment,
                    content.start(),
                    context.modules())
                .get(0),
            error);
  }

  private boolean isEmpty() {
    String text = content.source().file().text();
    int first = content.start();
    while (first < content.end() && (text.charAt(first) == ' ' || text.charAt(first) == '\n')) {
      first++;
    }
    // Most begin with what can be no comment or escape, and then no scanner need be made.
    char c = first < content.end() ? text.charAt(first) : ' ';
    return (c <= ' ' || c == '/' || c == '\\')
        && input.scanner().tokenAt(first).category() == Lexeme.Category.END;
  }

  private Value meaningOf(Parse parse) {
    return context
        .evaluator()
        .meaningFor(
            holes.mark,
            parse.input,
            requireNonNull(parse.tree),
            parse.wanted.templateGoal().symbol());
  }

  private boolean mayReadDollarBrace() {
    return environment.readsDollarBrace() && content.text().contains("${");
  }

  private Parse parse(NonTerminal wanted) {
    Goal goal = wanted.templateGoal();
    for (int i = 0; i < parses.size(); i++) {
      if (parses.get(i).wanted.templateGoal() == goal) {
        return parses.get(i);
      }
    }
    // A user's rule for `${` comes before a hole.
    Parse asText = mayReadDollarBrace() ? parseIn(wanted, inputWith(holes.withoutBraces())) : null;
    Parse parse = asText != null && asText.tree != null ? asText : parseIn(wanted, input);
    parses.add(parse);
    return parse;
  }

  private Parse parseIn(NonTerminal wanted, ActionInput text) {
    List<Goal> goal = wanted.templateGoals();
    return new Parse(
        wanted, text, TemplateParses.parse(text, content.start(), goal, environment).get(0));
  }

  private ActionInput inputWith(HoleTable.Finder finder) {
    return context.input(InputText.upTo(content.end(), holes.source), HoleTable.of(finder));
  }
}
