package dev.contour.meta.ide;

import dev.contour.earley.Goal;
import dev.contour.earley.Lexeme;
import dev.contour.earley.Parser;
import dev.contour.earley.SyntaxError;
import dev.contour.earley.Token;
import dev.contour.meta.driver.FileDriver;
import dev.contour.meta.driver.Workspace;
import dev.contour.meta.limits.LimitExceededException;
import dev.contour.meta.model.Language;
import dev.contour.meta.model.Production;
import dev.contour.meta.model.Slot;
import dev.contour.meta.scan.InputText;
import dev.contour.meta.scan.LiteralTerminal;
import dev.contour.meta.scan.ParserInput;
import dev.contour.meta.text.Source;
import dev.contour.meta.text.SourceFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Asks the parser what could follow the start of a file, under the grammar in force there. */
public final class Completions {

  private Completions() {}

  /** What the grammar allows to begin at an offset. */
  public static List<Completion> at(int offset, Workspace workspace, SourceFile file) {
    Language language = workspace.language();
    ParserInput input =
        new FileDriver(workspace, file).context().input(InputText.upTo(offset, Source.of(file)));

    Goal unit = language.nonTerminal(language.roles().file()).symbol().goal();
    try {
      Parser.Continuations next =
          input.parse(parser -> parser.continuations(unit, language.initial()));
      if (endsInCommentOrString(next, input)) {
        return List.of();
      }
      return next.positions().stream()
          .flatMap(place -> offered(place, language.roles().core().block()))
          .distinct()
          .sorted(Comparator.comparing(Completion::text).thenComparing(Completion::toString))
          .toList();
    } catch (LimitExceededException e) {
      return List.of();
    }
  }

  private static boolean endsInCommentOrString(Parser.Continuations next, ParserInput input) {
    Token last = next.last();
    return (last != null
            && last.category() == Lexeme.Category.INVALID
            && last.end() == input.scanner().end())
        || input.scanner().endsInLineComment(next.end());
  }

  private static Stream<Completion> offered(SyntaxError.Progress place, String block) {
    Production production = Production.of(place.rule());
    if (!(production.slot(place.index()).element() instanceof LiteralTerminal literal)) {
      return Stream.empty();
    }
    if (production.declaration().isBuiltIn()) {
      return literal.isWord()
          ? Stream.of(new Completion(literal.text(), List.of()))
          : Stream.empty();
    }
    if (!literal.isWord()) {
      return Stream.of(new Completion(literal.text(), List.of()));
    }
    List<Completion.Piece> form = new ArrayList<>();
    for (int i = place.index(); i < production.size(); i++) {
      Slot slot = production.slot(i);
      if (slot.element() instanceof LiteralTerminal word
          && (form.isEmpty() || slot.absent() == null)) {
        form.add(new Completion.Piece(word.text(), false));
      } else if (slot.meaningful() && (slot.absent() == null || slot.name() != null)) {
        boolean isBlock = slot.sort() != null && slot.sort().name().equals(block);
        form.addAll(
            isBlock
                ? List.of(
                    new Completion.Piece("{", false),
                    new Completion.Piece("statements", true),
                    new Completion.Piece("}", false))
                : List.of(new Completion.Piece(nameOf(slot), true)));
      }
    }
    return Stream.of(new Completion(literal.text(), form));
  }

  private static String nameOf(Slot slot) {
    return slot.sort() != null
        ? slot.sort().name()
        : slot.name() != null ? slot.name().spelling() : "part";
  }
}
