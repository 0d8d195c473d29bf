package dev.contour.meta.ide;

import dev.contour.earley.Subject;
import dev.contour.earley.SyntaxError;
import dev.contour.earley.Terminal;
import dev.contour.meta.expand.ActionInput;
import dev.contour.meta.expand.FileContext;
import dev.contour.meta.peg.PegAtom;
import dev.contour.meta.peg.PegCharacters;
import dev.contour.meta.scan.InputText;
import dev.contour.meta.text.SourceFile;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Mends an error inside a token: one of a {@code peg} rule, or a string or comment that is never
 * closed.
 */
final class TokenMender {
  private static final int MOST_TRIALS = 400;

  /** How much of the text after the cursor may belong to the token. */
  private static final int MOST_FOLLOWING = 4_000;

  private final FileContext context;
  private final ActionInput input;
  private final SourceFile file;
  private final int cursor;

  TokenMender(FileContext context, ActionInput input, int cursor) {
    this.context = context;
    this.input = input;
    this.file = input.source().file();
    this.cursor = cursor;
  }

  /** Ends the token if the user is typing in it. Otherwise the rest of its line goes. */
  EditedText.Replacement mend(SyntaxError error) {
    PegCharacters.Failure failure = input.characters().failureAround(error.found().start());
    String ending =
        failure != null && failure.start() < cursor && cursor <= failure.position()
            ? ending(failure)
            : null;
    if (ending != null) {
      return new EditedText.Replacement(cursor, cursor, ending);
    }
    int start = failure != null ? failure.start() : error.found().start();
    return new EditedText.Replacement(
        start,
        file.lineEnd(file.lineOf(start)),
        file.text().startsWith("/*", start) ? " " : " " + MendedFile.MISSING_NAME + " ");
  }

  /** The fewest pieces that, put in at the cursor, let the token match; null if none are found. */
  private @Nullable String ending(PegCharacters.Failure failure) {
    String typed = file.text().substring(failure.start(), cursor);
    String following =
        file.text().substring(cursor, Math.min(file.text().length(), cursor + MOST_FOLLOWING));
    Deque<String> endings = new ArrayDeque<>(List.of(""));
    for (int trials = 0; trials < MOST_TRIALS && !endings.isEmpty(); trials++) {
      String ending = endings.remove();
      if (!ending.isEmpty()
          && matchedLength(failure, charactersOf(typed + ending + following))
              >= typed.length() + ending.length()) {
        return ending;
      }
      PegCharacters start = charactersOf(typed + ending);
      PegCharacters.Failure cut = matchedLength(failure, start) < 0 ? start.failureFrom(0) : null;
      if (cut != null && cut.position() >= start.end()) {
        expectedBy(cut).distinct().forEach(piece -> endings.add(ending + piece));
      }
    }
    return null;
  }

  private PegCharacters charactersOf(String text) {
    return context.input(InputText.ofFile(new SourceFile(file.name(), text))).characters();
  }

  private static int matchedLength(PegCharacters.Failure of, PegCharacters characters) {
    Subject.PegResult matched =
        characters.token(of.rule(), 0, of.environment(), of.arguments(), false);
    return matched == null ? -1 : matched.end();
  }

  /**
   * The characters that a token waits for; in host code, what would end the outermost rule there,
   * or an operand.
   */
  private static Stream<String> expectedBy(PegCharacters.Failure failure) {
    Supplier<SyntaxError> inside = failure.inside();
    if (inside == null) {
      return failure.expected().stream()
          .flatMap(atom ->
              atom instanceof PegAtom.Exactly exactly
                  ? Stream.of(exactly.text().value())
                  : atom instanceof PegAtom.Range range && range.low() == range.high()
                      ? Stream.of(Character.toString(range.low()))
                      : Stream.empty());
    }
    return Stream.concat(
        inside.get().expected().stream()
            .filter(expectation -> !expectation.progress().isEmpty())
            .sorted(Comparator.comparingInt(expectation -> expectation.progress().get(0).start()))
            .flatMap(expectation -> {
              SyntaxError.Progress at = expectation.progress().get(0);
              boolean ends =
                  at.index() == at.rule().terms().size() - 1 && at.rule().operator() == null;
              return Stream.ofNullable(
                  ends && expectation.element() instanceof Terminal terminal
                      ? terminal.example()
                      : null);
            })
            .map(MendedFile::textOf),
        Stream.of(" " + MendedFile.MISSING_NAME));
  }
}
