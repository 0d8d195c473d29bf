package dev.contour.lsp.analysis;

import dev.contour.compiler.internal.attribution.JavaSource;
import dev.contour.meta.ide.EditedText;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.Source;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Java that stands for a file in the editor, with the way between the two.
 *
 * @param original the file as the user has it
 * @param edits from that text to the one that was translated: mended, and without the bodies that
 *     do not matter
 * @param edited the text that was translated
 * @param damage the ranges of the original that had to be changed because of errors
 * @param bodies the ranges of the original's outermost blocks
 * @param problems those of the first attempt to translate it, at the places of the original
 * @param isTranslation false if nothing could be translated, so that javac is given the user's own
 *     text
 */
public record JavaView(
    SourceFile original,
    EditedText edits,
    SourceFile edited,
    JavaSource java,
    List<EditedText.Range> damage,
    List<EditedText.Range> bodies,
    List<Problem> problems,
    boolean isTranslation) {

  /**
   * Where the text at an offset of the Java was written, by the user or in a template; null if
   * nowhere.
   */
  public @Nullable Span originOf(int offset) {
    return java.map().originOf(offset);
  }

  /** A span of this translation, as a place in the text that the user has. */
  public Place placeOf(Span span) {
    if (!span.source().file().name().equals(original.name())
        || !span.source().file().text().equals(edited.text())) {
      return Place.of(span);
    }
    EditedText.Range range = edits.toOriginal(span.start(), span.end());
    return new Place(original, range.start(), range.end());
  }

  /** A problem with a text of the edits, at the places of the original. */
  static Problem moved(Problem problem, SourceFile from, EditedText edits, SourceFile original) {
    Source source = Source.of(original);
    UnaryOperator<Span> move =
        span -> {
          EditedText.Range range = edits.toOriginal(span.start(), span.end());
          return span.source().file() == from ? new Span(source, range.start(), range.end()) : span;
        };
    return new Problem(
        problem.isError(),
        move.apply(problem.span()),
        problem.message(),
        problem.notes().stream()
            .map(note -> new Problem.Note(move.apply(note.span()), note.message()))
            .toList());
  }

  boolean mayImportModule() {
    return java.text().contains("module");
  }
}
