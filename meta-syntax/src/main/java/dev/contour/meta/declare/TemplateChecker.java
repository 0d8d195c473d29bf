package dev.contour.meta.declare;

import static dev.contour.meta.ast.MetaPart.NAME;
import static java.util.Objects.requireNonNull;

import dev.contour.earley.Lexeme;
import dev.contour.earley.Parser;
import dev.contour.meta.ast.MetaCode;
import dev.contour.meta.ast.MetaKind;
import dev.contour.meta.errors.TemplateErrors;
import dev.contour.meta.expand.ActionInput;
import dev.contour.meta.expand.FileContext;
import dev.contour.meta.model.Declaration;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.scan.Hole;
import dev.contour.meta.scan.HoleTable;
import dev.contour.meta.scan.InputText;
import dev.contour.meta.scan.ValuesNeededException;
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

  private final Declaration declaration;
  private final FileContext context;

  TemplateChecker(Declaration declaration, FileContext context) {
    this.declaration = declaration;
    this.context = context;
  }

  /**
   * The error in a template, if one can be known.
   *
   * @param variables those in scope, each with its element if it is a pattern variable
   */
  List<Problem> check(Tree template, NonTerminal wanted, Map<String, Optional<Tree>> variables) {
    Span content = MetaCode.templateContent(template);
    ActionInput input =
        context.input(
            InputText.upTo(content.end(), content.source()),
            HoleTable.withoutValues((word, afterSelector) ->
                variables.containsKey(word.spelling())
                    ? hole(word, requireNonNull(variables.get(word.spelling())).orElse(null))
                    : null));
    try {
      if (wanted.arity() > 0
          || wanted.symbol().isPeg()
          || (wanted.allowsSeveral()
              && input.tokenAt(content.start()).category() == Lexeme.Category.END)) {
        return List.of();
      }
      Parser.Result result =
          input.parse(
              parser -> parser.parse(wanted.templateGoal(), declaration.inside(), content.start()));
      return result.tree() != null
          ? List.of()
          : TemplateErrors.explain(
              result.errors().get(0),
              input,
              wanted,
              declaration.inside(),
              content.start(),
              context.modules());
    } catch (ValuesNeededException e) {
      return List.of();
    }
  }

  private Hole hole(Tree name, @Nullable Tree element) {
    NonTerminal sort =
        element != null && element.kind() == MetaKind.REFERENCE
            ? declaration.nonTerminal(element.text(NAME))
            : null;
    if (sort == null || !sort.isBuiltIn() || sort.items() != null) {
      throw new ValuesNeededException();
    }
    return Hole.unknown(name, sort, context.language());
  }
}
