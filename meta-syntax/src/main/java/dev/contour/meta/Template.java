package dev.contour.meta;

import static java.util.Objects.requireNonNullElse;

import dev.contour.earley.Goal;
import dev.contour.earley.Lexeme;
import dev.contour.earley.Node;
import dev.contour.earley.Parser;
import dev.contour.earley.Token;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.Limit;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.Source;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * The value of {@code [[ … ]]}: raw text, with the variables and the grammar where it was written.
 *
 * @param content the text between the brackets
 */
record Template(Span content, Variables variables, Declaration home) implements Value.Opaque {
  /** What parsing a template costs, in steps: for starting at all, and for each character. */
  private static final int STEPS_TO_START = 50;

  /** Reads a whole template as one token, if one begins here. */
  static @Nullable Token scan(ParserInput text, Token open) {
    String source = text.source().file().text();
    if (source.startsWith("[=[", open.start())) {
      int close = source.indexOf("]=]", open.start() + 3);
      return close < 0 ? null : new Token(open.spelling(), open.start(), close + 3);
    }
    if (!source.startsWith("[[", open.start())) {
      return null;
    }
    int depth = 0;
    for (int offset = open.start() + 2; ; ) {
      Token token = text.plainTokenAt(offset);
      depth += ParserInput.isMark(token, "[") ? 1 : ParserInput.isMark(token, "]") ? -1 : 0;
      if (depth < 0 || token.category() == Lexeme.Category.END) {
        Token second = text.plainTokenAt(token.end());
        boolean closed =
            ParserInput.isMark(second, "]")
                && source.substring(token.end(), second.start()).isBlank();
        return closed ? new Token(open.spelling(), open.start(), second.end()) : null;
      }
      // A lone quote may be part of a peg token.
      offset = token.category() == Lexeme.Category.INVALID ? token.start() + 1 : token.end();
    }
  }

  /** The text between a template's brackets. */
  static Span content(Span whole) {
    String source = whole.source().file().text();
    if (source.startsWith("[=[", whole.start())) {
      return new Span(whole.source(), whole.start() + 3, whole.end() - 3);
    }
    return new Span(whole.source(), whole.start() + 2, source.lastIndexOf(']', whole.end() - 2));
  }

  /** The goal that a template for the non-terminal is read as. */
  static Goal goal(NonTerminal wanted) {
    return requireNonNullElse(wanted.sequence(), wanted.symbol()).goal();
  }

  /**
   * Parses the text and gives its meaning.
   *
   * @param bindings holes that come before the variables
   */
  Value compile(
      NonTerminal wanted, SyntaxEnvironment contour, Variables bindings, Interpreter interpreter) {
    FileDriver reading = interpreter.reading();
    ActionEvaluator meanings = reading.meanings();
    ExpansionMark run = interpreter.mark();
    if (run.depth() >= reading.limit(Limit.EXPANSION_DEPTH)) {
      throw meanings.overrun(Limit.EXPANSION_DEPTH, run.use());
    }
    meanings.charge(STEPS_TO_START + content.end() - content.start(), run);
    Source source = content.source().compiledBy(run, home);
    ParserInput text =
        new ParserInput(reading, source, content.end(), name -> hole(name, bindings, reading));
    if (wanted.sequence() != null
        && text.tokenAt(content.start()).category() == Lexeme.Category.END) {
      return ListValue.NIL;
    }
    Goal goal = goal(wanted);
    Parser.Result result =
        reading.parse(text, parser -> parser.parse(goal, contour, content.start()));
    Node tree = result.tree();
    if (tree == null) {
      throw new ProblemException(
          new SyntaxErrors(text).explain(result.errors().get(0), wanted).get(0));
    }
    Value meaning = meanings.of(text, tree, goal.symbol());
    if (meaning == ActionEvaluator.FAILED) {
      throw new ActionEvaluator.AlreadyReported();
    }
    return wanted.sequence() != null && meaning instanceof ListValue list && list.size() == 1
        ? list.get(0)
        : meaning;
  }

  private @Nullable Hole hole(Tree name, Variables bindings, FileDriver reading) {
    Variables found = bindings.find(name.spelling(), null);
    found = found != null ? found : variables.find(name.spelling(), content.source().mark());
    if (found == null) {
      return null;
    }
    Value value = found.value();
    return found.isPattern() || Hole.isCode(value, reading.meanings(), name.span())
        ? new Hole(name, value, found.sort(), reading)
        : null;
  }

  @Override
  public String description() {
    return "a template";
  }
}
