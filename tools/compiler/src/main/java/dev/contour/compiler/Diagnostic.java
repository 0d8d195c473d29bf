package dev.contour.compiler;

import dev.contour.compiler.internal.MessageFormatter;
import dev.contour.compiler.internal.MessagePosition;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An error or warning, at a place in a source if it has one. Instances are immutable. */
public final class Diagnostic {
  /** How much a diagnostic matters. */
  public enum Severity {
    ERROR,
    WARNING,
    NOTE
  }

  private final Severity severity;
  private final String message;
  private final MessagePosition place;
  private final List<Diagnostic> notes;

  /** Not API: diagnostics are made by Contour. */
  public Diagnostic(
      Severity severity, String message, MessagePosition place, List<Diagnostic> notes) {
    this.severity = severity;
    this.message = message;
    this.place = place;
    this.notes = List.copyOf(notes);
  }

  /** Whether it is an error, a warning or a note. */
  public Severity severity() {
    return severity;
  }

  /** What is wrong. It may have several lines. */
  public String message() {
    return message;
  }

  /** The file, named as it was given; empty if there is none. */
  public String file() {
    return place.file();
  }

  /** The line, from 1; 0 if there is none. */
  public int line() {
    return place.line();
  }

  /** The column in characters, from 1; 0 if there is none. */
  public int column() {
    return place.column();
  }

  /** Related places, such as the templates that led here. */
  public List<Diagnostic> notes() {
    return notes;
  }

  /** The diagnostic as the command line prints it, with the quoted line and the notes. */
  public String format(boolean color) {
    return MessageFormatter.of(this, place, color);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Diagnostic that
        && severity == that.severity
        && message.equals(that.message)
        && place.equals(that.place);
  }

  @Override
  public int hashCode() {
    return Objects.hash(severity, message, place);
  }

  @Override
  public String toString() {
    return format(false);
  }
}
