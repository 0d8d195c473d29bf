package dev.contour.compiler.internal.diagnostics;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An error, warning or note, with its position worked out so that it keeps no source file in
 * memory. The API's {@code Diagnostic} is a view of one. Two are equal even if their notes differ.
 */
public record CompilerMessage(
    MessageSeverity severity,
    String message,
    MessagePosition position,
    List<CompilerMessage> notes) {
  public CompilerMessage {
    notes = List.copyOf(notes);
  }

  public boolean isError() {
    return severity == MessageSeverity.ERROR;
  }

  public String file() {
    return position.file();
  }

  public int line() {
    return position.line();
  }

  public int column() {
    return position.column();
  }

  /** The message as the command line prints it, with the quoted line and the notes. */
  public String format(boolean color) {
    return MessageFormatter.format(this, color);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CompilerMessage that
        && severity == that.severity
        && message.equals(that.message)
        && position.equals(that.position);
  }

  @Override
  public int hashCode() {
    return Objects.hash(severity, message, position);
  }

  @Override
  public String toString() {
    return format(false);
  }
}
