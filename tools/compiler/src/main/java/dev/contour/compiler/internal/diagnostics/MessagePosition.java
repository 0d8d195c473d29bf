package dev.contour.compiler.internal.diagnostics;

import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;

/**
 * Where a message points, with the text needed to quote that line.
 *
 * @param line from 1; 0 if the message has no line
 * @param column in code points, from 1; 0 if the message has no line
 * @param before the text of the line up to the column, shortened if it is long
 * @param after the rest of the line, likewise
 */
public record MessagePosition(String file, int line, int column, String before, String after) {
  private static final int CONTEXT = 120;

  /** The position of a whole file. An empty name stands for no file at all. */
  public static MessagePosition of(String file) {
    return new MessagePosition(file, 0, 0, "", "");
  }

  public static MessagePosition of(Span span) {
    SourceFile file = span.source().file();
    if (file.name().isEmpty()) {
      return of("");
    }
    String text = file.text();
    int line = span.line();
    int start = file.lineStart(line);
    int end = file.lineEnd(line);
    int at = Math.min(span.start(), end);
    String before =
        at - start > CONTEXT
            ? "..." + text.substring(codePointBoundary(text, at - CONTEXT / 2), at)
            : text.substring(start, at);
    String after =
        end - at > CONTEXT
            ? text.substring(at, codePointBoundary(text, at + CONTEXT / 2)) + "..."
            : text.substring(at, end);
    return new MessagePosition(
        file.name(), line, text.codePointCount(start, at) + 1, before, after);
  }

  private static int codePointBoundary(String text, int index) {
    return Character.isLowSurrogate(text.charAt(index)) ? index - 1 : index;
  }
}
