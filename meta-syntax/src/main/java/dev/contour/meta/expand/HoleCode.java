package dev.contour.meta.expand;

import dev.contour.earley.Lexeme;
import dev.contour.earley.Parser;
import dev.contour.earley.Token;
import dev.contour.meta.errors.SyntaxErrors;
import dev.contour.meta.host.MetaGrammar;
import dev.contour.meta.match.Binder;
import dev.contour.meta.model.Declaration;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.scan.InputText;
import dev.contour.meta.scan.TemplateScanner;
import dev.contour.meta.text.AlreadyReportedException;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Parses the meta-code in <code>${…}</code>, once for each hole. */
public final class HoleCode {
  private final FileContext context;
  private final Map<Span, Tree> parsed = new HashMap<>();

  HoleCode(FileContext context) {
    this.context = context;
  }

  /**
   * The places of all that looks like a hole in a template's text. One may yet turn out to be
   * inside a {@code peg} token.
   */
  public List<Span> in(Span content) {
    List<Span> holes = new ArrayList<>();
    if (content.text().contains("${")) {
      ActionInput input = context.input(InputText.upTo(content.end(), content.source()));
      for (Token token = input.tokenAt(content.start());
          token.category() != Lexeme.Category.END; ) {
        int end = token.end();
        if (TemplateScanner.opensHole(token, content.source().file())) {
          holes.add(TemplateScanner.hole(input, token));
          end = holes.getLast().end();
        }
        token = input.tokenAt(end);
      }
    }
    return holes;
  }

  /**
   * The code of the hole at a place.
   *
   * @throws ProblemException if it does not parse
   */
  public Tree at(Span hole, Declaration home) {
    Tree code = home.codeOfHole(hole);
    code = code != null ? code : parsed.get(hole);
    if (code == null) {
      int expansions = context.evaluator().expansions();
      int problems = context.problems().size();
      code = parse(hole, home);
      // Other files can have it too, if reading it did nothing to this one.
      if (hole.source().mark() == null
          && context.evaluator().expansions() == expansions
          && context.problems().size() == problems) {
        home.keepCodeOfHole(hole, code);
      } else {
        parsed.put(hole, code);
      }
    }
    return code;
  }

  private Tree parse(Span hole, Declaration home) {
    if (!hole.text().endsWith("}")) {
      throw new ProblemException(hole, "this '${' is never closed");
    }
    NonTerminal expression = context.language().nonTerminal(MetaGrammar.CORE.expression());
    ActionInput input = context.input(InputText.upTo(hole.end() - 1, hole.source()));
    Parser.Result result =
        input.parse(
            parser -> parser.parse(expression.symbol().goal(), home.inside(), hole.start() + 2));
    if (result.tree() == null) {
      Binder.Form binder = Binder.Form.of(hole);
      throw binder != null
          ? new ProblemException(
              hole,
              "'"
                  + hole.text()
                  + "' binds, so it can stand only in a pattern; a list is put in as ${"
                  + binder.name()
                  + "}")
          : new ProblemException(
              new SyntaxErrors(input).explain(result.errors().get(0), expression).get(0));
    }
    if (Tree.expanded(context.evaluator().meaningOf(input, result.tree(), expression.symbol()))
        instanceof Tree code) {
      return code;
    }
    throw new AlreadyReportedException();
  }
}
