package dev.contour.compiler;

import dev.contour.compiler.internal.diagnostics.CompilerMessage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An error or warning, at a place in a source if it has one. Instances are immutable. */
public final class Diagnostic {
  /** How much a diagnostic matters. */
  public enum Severity {
    ERROR,
    WARNING,
    NOTE
  }

  private final CompilerMessage message;
  private final List<Diagnostic> notes;

  Diagnostic(CompilerMessage message) {
    this.message = message;
    this.notes = message.notes().stream().map(Diagnostic::new).toList();
  }

  /** Whether it is an error, a warning or a note. */
  public Severity severity() {
    return switch (message.severity()) {
      case ERROR -> Severity.ERROR;
      case WARNING -> Severity.WARNING;
      case NOTE -> Severity.NOTE;
    };
  }

  /** What is wrong. It may have several lines. */
  public String message() {
    return message.message();
  }

  /** The file, named as it was given; empty if there is none. */
  public String file() {
    return message.file();
  }

  /** The line, from 1; 0 if there is none. */
  public int line() {
    return message.line();
  }

  /** The column in characters, from 1; 0 if there is none. */
  public int column() {
    return message.column();
  }

  /** Related places, such as the templates that led here. */
  public List<Diagnostic> notes() {
    return notes;
  }

  /** The diagnostic as the command line prints it, with the quoted line and the notes. */
  public String format(boolean color) {
    return message.format(color);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Diagnostic that && message.equals(that.message);
  }

  @Override
  public int hashCode() {
    return message.hashCode();
  }

  @Override
  public String toString() {
    return format(false);
  }
}
