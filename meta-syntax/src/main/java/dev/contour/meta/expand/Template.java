package dev.contour.meta.expand;

import dev.contour.earley.Goal;
import dev.contour.earley.Lexeme;
import dev.contour.earley.Node;
import dev.contour.earley.Parser;
import dev.contour.meta.errors.TemplateErrors;
import dev.contour.meta.limits.Budget;
import dev.contour.meta.limits.Limit;
import dev.contour.meta.model.Declaration;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.SyntaxEnvironment;
import dev.contour.meta.model.Variables;
import dev.contour.meta.scan.Hole;
import dev.contour.meta.scan.HoleTable;
import dev.contour.meta.scan.InputText;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * The value of {@code [[ … ]]}: unparsed text, with the variables and the grammar where it was
 * written. {@link HoleTable} tells how the variables get into it.
 *
 * @param content the text between the brackets
 * @param home the declaration in which it was written
 */
public record Template(Span content, Variables variables, Declaration home)
    implements Value.Opaque {
  /** What starting to parse a template costs, in steps. Each of its characters costs one more. */
  private static final int STEPS_TO_START = 50;

  /**
   * Parses the text and gives its meaning, whose names carry the interpreter's mark.
   *
   * @param bindings holes that come before the variables
   */
  public Value compile(
      NonTerminal wanted,
      SyntaxEnvironment environment,
      Variables bindings,
      Interpreter interpreter) {
    FileContext context = interpreter.context();
    ExpansionMark mark = interpreter.mark();
    if (mark.depth() >= context.budget().limit(Limit.EXPANSION_DEPTH)) {
      throw context.budget().exceeded(Limit.EXPANSION_DEPTH, mark.use());
    }
    interpreter.charge(STEPS_TO_START + content.end() - content.start());
    ActionInput input =
        context.input(
            InputText.upTo(content.end(), content.source().compiledBy(mark, home)),
            HoleTable.of((word, afterSelector) -> hole(word, afterSelector, bindings, context)));
    if (wanted.allowsSeveral()
        && input.tokenAt(content.start()).category() == Lexeme.Category.END) {
      return ListValue.NIL;
    }
    Goal goal = wanted.templateGoal();
    Parser.Result result = input.parse(parser -> parser.parse(goal, environment, content.start()));
    Node tree = result.tree();
    if (tree == null) {
      throw new ProblemException(
          TemplateErrors.explain(
                  result.errors().get(0),
                  input,
                  wanted,
                  environment,
                  content.start(),
                  context.modules())
              .get(0));
    }
    Value meaning = context.evaluator().meaningFor(mark, input, tree, goal.symbol());
    return wanted.allowsSeveral() && meaning instanceof ListValue list && list.size() == 1
        ? list.get(0)
        : meaning;
  }

  private @Nullable Hole hole(
      Tree word, boolean afterSelector, Variables bindings, FileContext context) {
    Variables found = bindings.find(word.spelling(), null);
    found = found != null ? found : variables.find(word.spelling(), content.source().mark());
    if (found == null) {
      return null;
    }
    Value value = found.value();
    if (!found.isPattern() && !isCode(value, context.budget(), word.span())) {
      if (value instanceof Value.Str && !afterSelector) {
        warnOfString(word, context);
      }
      return null;
    }
    return Hole.holding(word, value, found.sort(), context.language(), context.budget());
  }

  /**
   * The warning is at the template itself, so that it is given once however many uses there are.
   */
  private void warnOfString(Tree word, FileContext context) {
    String name = word.spelling();
    String message =
        "'"
            + name
            + "' holds a string, so it is no hole and stays a word; set it to identifier(…) for a"
            + " name or literal(…) for a string, or rename it";
    context
        .problems()
        .report(Problem.warning(new Span(content.source(), word.start(), word.end()), message));
  }

  /** Whether a value is a meaning or a list of them, which makes a hole of any variable. */
  private static boolean isCode(Value value, Budget budget, Span at) {
    if (!(value instanceof ListValue)) {
      return value instanceof Tree;
    }
    budget.checkSize(value, at);
    return ListValue.flatten(value).stream().allMatch(Tree.class::isInstance);
  }

  @Override
  public String description() {
    return "a template";
  }
}
