package dev.contour.meta;

import static dev.contour.meta.MetaPart.NAME;
import static java.util.Objects.requireNonNull;

import dev.contour.earley.Lexeme;
import dev.contour.earley.Parser;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.Tree;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Parses a template where it is written, before any use. Each hole stands for whatever its pattern
 * variable could hold, so an error found here is one that every use would meet.
 */
final class TemplateChecker {
  /** The parse has come to code or a hole whose values only a use can give. */
  static final class NeedsValues extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NeedsValues() {
      super(null, null, false, false);
    }
  }

  private final Declaration declaration;
  private final FileDriver reading;

  TemplateChecker(Declaration declaration, FileDriver reading) {
    this.declaration = declaration;
    this.reading = reading;
  }

  /**
   * The error in a template, if one can be known.
   *
   * @param variables those in scope, each with its element if it is a pattern variable
   */
  List<Problem> check(Tree template, NonTerminal wanted, Map<String, Optional<Tree>> variables) {
    Span content = MetaCode.templateContent(template);
    ParserInput text =
        new ParserInput(
                reading,
                content.source(),
                content.end(),
                name ->
                    variables.containsKey(name.spelling())
                        ? hole(name, requireNonNull(variables.get(name.spelling())).orElse(null))
                        : null)
            .onTrial();
    try {
      if (wanted.arity() > 0
          || wanted.symbol().isPeg()
          || (wanted.sequence() != null
              && text.tokenAt(content.start()).category() == Lexeme.Category.END)) {
        return List.of();
      }
      Parser.Result result =
          reading.parse(
              text,
              parser -> parser.parse(Template.goal(wanted), declaration.inside(), content.start()));
      return result.tree() != null
          ? List.of()
          : new SyntaxErrors(text).explain(result.errors().get(0), wanted);
    } catch (NeedsValues e) {
      return List.of();
    }
  }

  private Hole hole(Tree name, @Nullable Tree element) {
    NonTerminal sort =
        element != null && element.kind() == MetaKind.REFERENCE
            ? declaration.nonTerminal(element.text(NAME))
            : null;
    if (sort == null || !sort.isBuiltIn() || sort.items != null) {
      throw new NeedsValues();
    }
    return new Hole(name, reading.language().possibleSorts(sort), sort, reading);
  }
}
