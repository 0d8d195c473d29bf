package dev.contour.compiler.internal.diagnostics;

import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Makes {@link CompilerMessage}s from the expander's problems and from failures to read or write.
 */
public final class CompilerMessages {
  private CompilerMessages() {}

  public static CompilerMessage of(Problem problem) {
    List<CompilerMessage> notes = new ArrayList<>();
    for (Problem.Note note : problem.notes()) {
      notes.add(
          new CompilerMessage(
              MessageSeverity.NOTE, note.message(), MessagePosition.of(note.span()), List.of()));
    }
    return new CompilerMessage(
        problem.isError() ? MessageSeverity.ERROR : MessageSeverity.WARNING,
        problem.message(),
        MessagePosition.of(problem.span()),
        notes);
  }

  /**
   * A message of javac's about a piece of a translation. One in a template is put at the use, with
   * a note for each template, and after what its rule says of an error there.
   */
  public static CompilerMessage at(Span origin, MessageSeverity severity, String message) {
    return switch (severity) {
      case ERROR -> of(errorAt(origin, message));
      case WARNING -> of(Problem.warning(origin, message));
      case NOTE ->
          new CompilerMessage(
              severity, message, MessagePosition.of(origin.inUsersText()), List.of());
    };
  }

  /** The same for an error, as a problem. */
  public static Problem errorAt(Span origin, String message) {
    return Problem.error(origin, explained(origin, message));
  }

  private static String explained(Span origin, String message) {
    ExpansionMark mark = origin.source().mark();
    String explanation = mark == null ? null : mark.explanationAt(origin);
    return explanation == null ? message : explanation + "\n  javac says: " + message;
  }

  /** A file's problems in the order of its text, after those of the modules that it uses. */
  public static List<CompilerMessage> of(List<Problem> problems, SourceFile file) {
    List<Problem> sorted = new ArrayList<>(problems);
    sorted.sort(
        Comparator.comparingInt(
            problem -> problem.span().source().file() == file ? problem.span().start() : -1));
    return sorted.stream().map(CompilerMessages::of).toList();
  }

  /** An error with no line. The file's name is empty if it concerns no file. */
  public static CompilerMessage error(String file, String message) {
    return new CompilerMessage(MessageSeverity.ERROR, message, MessagePosition.of(file), List.of());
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

  /**
   * What to say when the work on a file has run out of stack or memory, or met a fault in Contour.
   */
  public static String breakdown(Throwable cause) {
    if (cause instanceof StackOverflowError) {
      return "the file is too deeply nested to translate";
    }
    if (cause instanceof OutOfMemoryError) {
      return "there is not enough memory to translate the file; give Java a larger heap with -Xmx";
    }
    StackTraceElement[] trace = cause.getStackTrace();
    return "internal error, which is a fault in Contour: "
        + cause
        + (trace.length == 0
            ? ""
            : " (" + trace[0].getFileName() + ":" + trace[0].getLineNumber() + ")");
  }

  public static boolean hasErrors(List<CompilerMessage> diagnostics) {
    for (CompilerMessage diagnostic : diagnostics) {
      if (diagnostic.isError()) {
        return true;
      }
    }
    return false;
  }
}
