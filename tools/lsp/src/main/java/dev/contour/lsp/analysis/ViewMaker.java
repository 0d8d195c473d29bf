package dev.contour.lsp.analysis;

import static java.util.Objects.requireNonNull;

import dev.contour.compiler.internal.attribution.JavaSource;
import dev.contour.compiler.internal.sources.InputFile;
import dev.contour.compiler.internal.translate.EditorCompilation;
import dev.contour.java.print.SourceMap;
import dev.contour.meta.ide.EditedText;
import dev.contour.meta.ide.EditedText.Replacement;
import dev.contour.meta.ide.MendedFile;
import dev.contour.meta.ide.Phrase;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Makes a {@link JavaView} of any text. It mends the syntax, empties the bodies that the question
 * does not need, and translates the rest. Where that fails, it takes out the construct that failed
 * and tries again, and then its statement.
 */
public final class ViewMaker {
  /**
   * What a view is needed for.
   *
   * @param cursor the offset in the original whose code must be kept, even in a construct that
   *     fails; -1 for none
   * @param keepsBody says, given a block's range in the original, whether its code is needed
   */
  public record Focus(int cursor, Predicate<EditedText.Range> keepsBody) {
    public static final Focus WHOLE = new Focus(-1, body -> true);
    public static final Focus NO_BODY = new Focus(-1, body -> false);

    public static Focus at(int offset) {
      return new Focus(offset, body -> body.touches(offset));
    }
  }

  private static final int MOST_ATTEMPTS = 6;

  /** After this many attempts, the statement or member goes. */
  private static final int ATTEMPTS_ON_CONSTRUCTS = 2;

  private static final Set<String> REMOVABLE =
      Set.of("syntax_use", "class_body_decl", "top_level", "annotation");

  private final EditorCompilation compilation;

  ViewMaker(EditorCompilation compilation) {
    this.compilation = compilation;
  }

  public JavaView of(SourceFile file, Focus focus) {
    return of(file, mend(file, EditedText.of(file.text()), -1), focus);
  }

  /** The view of a file that the caller has mended. */
  public JavaView of(SourceFile file, MendedFile mended, Focus focus) {
    List<EditedText.Range> damage = new ArrayList<>(mended.text().editedRanges());
    List<EditedText.Range> bodies = new ArrayList<>();
    List<Replacement> emptied = new ArrayList<>();
    for (EditedText.Range block : mended.blocks()) {
      EditedText.Range body = mended.text().toOriginal(block.start(), block.end());
      bodies.add(body);
      if (!focus.keepsBody.test(body)) {
        emptied.add(new Replacement(block.start(), block.end(), "{}"));
      }
    }
    EditedText first = mended.text().with(emptied);
    EditedText text = first;
    List<Problem> problems = List.of();
    for (int i = 0; i < MOST_ATTEMPTS && mended.parses() && !file.name().endsWith(".java"); i++) {
      EditorCompilation.Attempt attempt = compilation.translate(Path.of(file.name()), text.text());
      problems =
          i > 0
              ? problems
              : attempt.problems().stream()
                  .map(problem -> JavaView.moved(problem, attempt.file(), first, file))
                  .toList();
      if (attempt.java() != null) {
        return new JavaView(
            file, text, attempt.file(), attempt.java(), damage, bodies, problems, true);
      }
      // Text that was put in at the cursor counts as the code there.
      int cursor = focus.cursor <= 0 ? -1 : text.fromOriginal(focus.cursor - 1) + 1;
      MendedFile failed = mend(file, text, -1);
      if (attempt.draft() != null && showsCursor(attempt, failed, cursor)) {
        return new JavaView(
            file, text, attempt.file(), attempt.draft(), damage, bodies, problems, true);
      }
      List<Replacement> removals = removals(attempt, failed, cursor, i < ATTEMPTS_ON_CONSTRUCTS);
      if (removals.isEmpty()) {
        break;
      }
      removals.forEach(
          removal -> damage.add(failed.text().toOriginal(removal.start(), removal.end())));
      text = mend(file, failed.text().with(removals), -1).text();
    }
    SourceFile plain = new SourceFile(file.name(), first.text());
    String name = new InputFile(Path.of(file.name()), null).stem();
    return new JavaView(
        file,
        first,
        plain,
        new JavaSource(name, plain.text(), SourceMap.identity(plain)),
        damage,
        bodies,
        problems,
        file.name().endsWith(".java"));
  }

  public MendedFile mend(SourceFile file, EditedText text, int cursor) {
    return MendedFile.of(compilation.workspace(), file.name(), text, cursor);
  }

  /**
   * Whether the cursor is in a statement whose question failed, so that only the draft has its code
   * in its scope.
   */
  private static boolean showsCursor(
      EditorCompilation.Attempt attempt, MendedFile failed, int cursor) {
    return cursor >= 0
        && !requireNonNull(attempt.draft()).map().offsetsOf(attempt.file(), cursor).isEmpty()
        && errorsIn(attempt)
            .flatMap(error -> around(error, failed, false).stream())
            .anyMatch(phrase -> holds(phrase, cursor));
  }

  private static List<Replacement> removals(
      EditorCompilation.Attempt attempt, MendedFile failed, int cursor, boolean constructs) {
    List<Phrase> faulty =
        errorsIn(attempt)
            .flatMap(error -> around(error, failed, constructs).stream())
            .distinct()
            .toList();
    // The errors are in a module, then.
    return (faulty.isEmpty() ? syntaxUses(failed) : faulty)
        .stream().flatMap(phrase -> without(phrase, failed, cursor).stream()).toList();
  }

  private static Stream<Span> errorsIn(EditorCompilation.Attempt attempt) {
    return attempt.problems().stream()
        .filter(Problem::isError)
        .flatMap(error ->
            Stream.concat(Stream.of(error.span()), error.notes().stream().map(Problem.Note::span))
                .map(Span::inUsersText)
                .filter(span -> span.source().file().name().equals(attempt.file().name()))
                .limit(1));
  }

  private static Optional<Phrase> around(Span error, MendedFile file, boolean constructs) {
    return file.phrasesAround(error.start()).stream()
        .filter(phrase ->
            (constructs && phrase.isConstruct())
                || phrase.nonTerminal().equals("stmt")
                || REMOVABLE.contains(phrase.nonTerminal()))
        .findFirst();
  }

  private static List<Phrase> syntaxUses(MendedFile file) {
    List<Phrase> uses = new ArrayList<>();
    String text = file.text().text();
    for (int at = text.indexOf("syntax"); at >= 0; at = text.indexOf("syntax", at + 1)) {
      file.phrasesAround(at).stream()
          .filter(phrase -> phrase.nonTerminal().equals("syntax_use"))
          .limit(1)
          .forEach(uses::add);
    }
    return uses;
  }

  /** Takes out a phrase, but for the operand in it that holds the cursor. */
  private static List<Replacement> without(Phrase phrase, MendedFile file, int cursor) {
    boolean isStatement = phrase.nonTerminal().equals("stmt");
    if (!isStatement
        && !phrase.nonTerminal().equals("primary")
        && !phrase.nonTerminal().endsWith("expr")) {
      return List.of(
          new Replacement(
              phrase.start(), phrase.end(), phrase.nonTerminal().equals("block") ? "{}" : " "));
    }
    String before = " " + MendedFile.MISSING_NAME + "(";
    String after = isStatement ? ");" : ")";
    Phrase operand =
        !holds(phrase, cursor)
            ? null
            : file.phrasesAround(cursor).stream()
                .takeWhile(inner -> !inner.isConstruct() && !inner.equals(phrase))
                .filter(inner -> inner.nonTerminal().equals("primary"))
                .findFirst()
                .orElse(null);
    return operand == null
        ? List.of(new Replacement(phrase.start(), phrase.end(), before + after))
        : List.of(
            new Replacement(phrase.start(), operand.start(), before),
            new Replacement(operand.end(), phrase.end(), after));
  }

  private static boolean holds(Phrase phrase, int offset) {
    return phrase.start() <= offset && offset < phrase.end();
  }
}
