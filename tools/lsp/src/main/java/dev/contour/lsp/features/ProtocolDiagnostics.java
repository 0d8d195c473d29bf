package dev.contour.lsp.features;

import dev.contour.compiler.internal.diagnostics.CompilerMessages;
import dev.contour.lsp.analysis.Analyzer;
import dev.contour.lsp.analysis.JavacErrors;
import dev.contour.lsp.analysis.JavacUnavailableException;
import dev.contour.lsp.analysis.Place;
import dev.contour.lsp.protocol.ClientFeatures;
import dev.contour.lsp.protocol.Positions;
import dev.contour.lsp.protocol.Uris;
import dev.contour.meta.ide.Words;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.Source;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Puts errors and warnings into the protocol's form. */
public final class ProtocolDiagnostics {
  private static final String SOURCE = "contour";

  /** javac points at these for an error that is about the name after them. */
  private static final Set<String> BEFORE_A_NAME =
      Set.of(".", "class", "interface", "enum", "record");

  private ProtocolDiagnostics() {}

  public static List<Diagnostic> of(
      Path path, boolean hasName, Analyzer analyzer, Uris uris, ClientFeatures client) {
    SourceFile file = analyzer.read(path);
    List<Problem> problems;
    try {
      problems = JavacErrors.in(path, hasName, analyzer);
    } catch (JavacUnavailableException e) {
      problems = new ArrayList<>(analyzer.document(path).problems());
      problems.add(
          Problem.warning(
              new Span(Source.of(file), 0, 0), "Java is not checked, because " + e.getMessage()));
    }
    return problems.stream().map(problem -> of(problem, file, uris, client)).toList();
  }

  public static Diagnostic failure(Throwable cause) {
    return new Diagnostic(
        new Range(new Position(0, 0), new Position(0, 1)),
        CompilerMessages.breakdown(cause),
        DiagnosticSeverity.Error,
        SOURCE);
  }

  /**
   * A problem in a module is shown where the file uses the module's rule, or else at its first
   * import of syntax.
   */
  private static Diagnostic of(Problem problem, SourceFile file, Uris uris, ClientFeatures client) {
    List<Problem.Note> notes = new ArrayList<>(problem.notes());
    Span span = problem.span();
    boolean here = isIn(span, file);
    if (!here) {
      notes.add(0, new Problem.Note(span, problem.message()));
    }
    Place place =
        Stream.concat(Stream.of(span), notes.stream().map(Problem.Note::span))
            .filter(at -> isIn(at, file))
            .findFirst()
            .map(at -> new Place(file, at.start(), at.end()))
            .orElseGet(() -> mentionOf(span.source().file(), file));
    notes.removeIf(note -> note.span().source().file().name().isEmpty());
    Diagnostic diagnostic =
        new Diagnostic(
            Positions.range(widened(place)),
            (here ? "" : describe(span)) + problem.message(),
            problem.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
            SOURCE);
    if (client.showsRelatedInformation()) {
      diagnostic.setRelatedInformation(
          notes.stream()
              .map(note ->
                  new DiagnosticRelatedInformation(
                      uris.location(Place.of(note.span())), note.message()))
              .toList());
    } else {
      diagnostic.setMessage(
          diagnostic.getMessage().getLeft()
              + notes.stream()
                  .skip(here ? 0 : 1)
                  .map(note -> "\n" + describe(note.span()) + note.message())
                  .collect(Collectors.joining()));
    }
    return diagnostic;
  }

  /**
   * The first word in a file that is another's name, as in an import of it; or else the file's
   * start.
   */
  private static Place mentionOf(SourceFile other, SourceFile file) {
    List<Integer> words =
        new Words(file)
            .find(other.simpleName().replaceFirst("\\.[^.]*$", ""), 0, file.text().length(), 1);
    return words.isEmpty() ? new Place(file, 0, 0) : Place.ofWord(file, words.get(0));
  }

  /**
   * An empty place becomes the token that it is at, or else the one before it, so that it can be
   * seen.
   */
  private static Place widened(Place place) {
    String text = place.file().text();
    int at = Math.min(place.start(), text.length());
    if (at < place.end() && place.end() <= text.length()) {
      Place next = Place.ofWord(place.file(), new Words(place.file()).endOfToken(place.end()));
      return BEFORE_A_NAME.contains(place.text()) && !next.text().isEmpty() ? next : place;
    }
    if (at < text.length() && !Character.isWhitespace(text.charAt(at))) {
      return new Place(place.file(), at, Math.max(at + 1, new Words(place.file()).endOfToken(at)));
    }
    int end = text.substring(0, at).stripTrailing().length();
    return new Place(
        place.file(), Math.max(0, Math.min(end - 1, Place.ofWord(place.file(), end).start())), end);
  }

  private static String describe(Span span) {
    return span.source().file().simpleName() + ":" + span.line() + ": ";
  }

  private static boolean isIn(Span span, SourceFile file) {
    return span.source().file().name().equals(file.name());
  }
}
