package dev.contour.lsp;

import dev.contour.compiler.internal.diagnostics.CompilerMessage;
import dev.contour.compiler.internal.diagnostics.CompilerMessages;
import dev.contour.compiler.internal.operations.OpenFile;
import dev.contour.meta.ide.Document;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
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
import org.jspecify.annotations.Nullable;

/** Puts errors and warnings into the protocol's form. */
final class ProtocolDiagnostics {
  private static final String SOURCE = "contour";

  private ProtocolDiagnostics() {}

  static List<Diagnostic> whileTyping(Document document, Positions positions) {
    return document.problems().stream()
        .map(problem -> of(problem, document.file(), positions))
        .toList();
  }

  /**
   * The parser's diagnostics and, if it found no error, those of a full translation and of javac.
   */
  static List<Diagnostic> afterSave(OpenFile open, Positions positions) {
    Document document = open.document();
    List<Diagnostic> found = new ArrayList<>(whileTyping(document, positions));
    if (document.problems().stream().noneMatch(Problem::isError)) {
      Set<CompilerMessage> known =
          document.problems().stream().map(CompilerMessages::of).collect(Collectors.toSet());
      for (CompilerMessage more : open.compile()) {
        boolean here = more.file().equals(document.file().name());
        if (!known.contains(more) && (here || more.isError())) {
          found.add(of(more, here ? document.file() : null));
        }
      }
    }
    return found;
  }

  static Diagnostic failure(Throwable cause) {
    String message =
        cause instanceof Error
            ? "the file is too large or too deeply nested to read"
            : "internal error, which is a fault in Contour: " + cause;
    return new Diagnostic(top(), message, DiagnosticSeverity.Error, SOURCE);
  }

  /** A problem in a module is shown where the file uses the module's rule, or else at the top. */
  private static Diagnostic of(Problem problem, SourceFile file, Positions positions) {
    List<Problem.Note> notes = new ArrayList<>(problem.notes());
    Span span = problem.span();
    boolean here = isIn(span, file);
    if (!here) {
      notes.add(0, new Problem.Note(span, problem.message()));
    }
    Range range =
        Stream.concat(Stream.of(span), notes.stream().map(Problem.Note::span))
            .filter(place -> isIn(place, file))
            .findFirst()
            .map(Positions::range)
            .orElseGet(ProtocolDiagnostics::top);
    Diagnostic diagnostic =
        new Diagnostic(
            range,
            (here ? "" : span.source().file().name() + ":" + span.line() + ": ")
                + problem.message(),
            problem.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
            SOURCE);
    diagnostic.setRelatedInformation(
        notes.stream()
            .filter(note -> !note.span().source().file().name().isEmpty())
            .map(
                note ->
                    new DiagnosticRelatedInformation(
                        positions.location(note.span()), note.message()))
            .toList());
    return diagnostic;
  }

  private static Diagnostic of(CompilerMessage found, @Nullable SourceFile file) {
    Range range = top();
    if (file != null && found.line() > 0) {
      String text = file.text();
      int start = text.offsetByCodePoints(file.lineStart(found.line()), found.column() - 1);
      int end = start;
      while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
        end++;
      }
      range = Positions.range(file, start, end);
    }
    String place =
        file != null || found.file().isEmpty() ? "" : found.file() + ":" + found.line() + ": ";
    return new Diagnostic(
        range,
        place + found.message(),
        found.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
        SOURCE);
  }

  private static boolean isIn(Span span, SourceFile file) {
    return span.source().file().name().equals(file.name());
  }

  private static Range top() {
    return new Range(new Position(0, 0), new Position(0, 0));
  }
}
