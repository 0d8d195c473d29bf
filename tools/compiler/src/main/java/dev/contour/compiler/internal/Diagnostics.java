package dev.contour.compiler.internal;

import dev.contour.compiler.Diagnostic;
import dev.contour.compiler.Diagnostic.Severity;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.SourceFile;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Makes the API's diagnostics. */
public final class Diagnostics {
  private Diagnostics() {}

  public static Diagnostic of(Problem problem) {
    List<Diagnostic> notes = new ArrayList<>();
    for (Problem.Note note : problem.notes()) {
      notes.add(
          new Diagnostic(
              Severity.NOTE, note.message(), MessagePosition.of(note.span()), List.of()));
    }
    return new Diagnostic(
        problem.isError() ? Severity.ERROR : Severity.WARNING,
        problem.message(),
        MessagePosition.of(problem.span()),
        notes);
  }

  /** A file's problems in the order of its text, after those of the modules that it uses. */
  static List<Diagnostic> of(List<Problem> problems, SourceFile file) {
    List<Problem> sorted = new ArrayList<>(problems);
    sorted.sort(
        Comparator.comparingInt(
            problem -> problem.span().source().file() == file ? problem.span().start() : -1));
    return sorted.stream().map(Diagnostics::of).toList();
  }

  /** An error about a whole file or, with an empty name, about none. */
  public static Diagnostic error(String file, String message) {
    return new Diagnostic(Severity.ERROR, message, MessagePosition.of(file), List.of());
  }

  /** What went wrong with a file, without the exception's class or a second mention of the path. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is not a folder";
    }
    String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
    return reason == null ? "input or output failed" : reason;
  }

  static boolean hasErrors(List<Diagnostic> diagnostics) {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.severity() == Severity.ERROR) {
        return true;
      }
    }
    return false;
  }
}
