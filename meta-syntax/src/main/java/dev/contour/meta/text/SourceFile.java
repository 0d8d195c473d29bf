package dev.contour.meta.text;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The decoded text of a file. Every offset in Contour indexes this text as written, before Unicode
 * escapes are translated.
 */
public final class SourceFile {
  private final String name;
  private final String text;
  private final Unescaped unescaped;
  private volatile int @Nullable [] lineStarts;

  /** Makes a file that diagnostics will call by the given name. */
  public SourceFile(String name, String text) {
    this.name = name;
    this.text = text;
    this.unescaped = Unescaped.of(text);
  }

  public String name() {
    return name;
  }

  /** The name without its folders. */
  public String simpleName() {
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  }

  public String text() {
    return text;
  }

  /** Some of the text, with its Unicode escapes translated. */
  public String unescapedText(int start, int end) {
    int from = unescaped.indexOf(start);
    return new String(unescaped.chars, from, unescaped.indexOf(end) - from);
  }

  /** The line that holds the offset, counted from 1. */
  public int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  public int lineStart(int line) {
    int[] starts = lineStarts();
    return line > starts.length ? text.length() : starts[line - 1];
  }

  /** Where a line ends, before its terminator. */
  public int lineEnd(int line) {
    int end = lineStart(line);
    while (end < text.length() && !isLineBreak(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** The first line terminator in the file, or LF. */
  public String lineSeparator() {
    int end = 0;
    while (end < text.length() && !isLineBreak(text.charAt(end))) {
      end++;
    }
    return text.startsWith("\r\n", end) ? "\r\n" : text.startsWith("\r", end) ? "\r" : "\n";
  }

  public static boolean isLineBreak(char c) {
    return c == '\n' || c == '\r';
  }

  /** Whether a line terminator ends at this index: LF, or CR with no LF after it. */
  public static boolean endsLine(CharSequence text, int index) {
    char c = text.charAt(index);
    return c == '\n'
        || (c == '\r' && (index + 1 == text.length() || text.charAt(index + 1) != '\n'));
  }

  Unescaped unescaped() {
    return unescaped;
  }

  private int[] lineStarts() {
    int[] starts = lineStarts;
    if (starts == null) {
      starts = findLineStarts();
      lineStarts = starts;
    }
    return starts;
  }

  private int[] findLineStarts() {
    int[] starts = new int[16];
    int count = 1;
    // Without a CR, the JDK's search can go from one line end to the next.
    boolean hasCr = text.indexOf('\r') >= 0;
    for (int i = 0; i < text.length(); i++) {
      i = hasCr ? i : text.indexOf('\n', i);
      if (i < 0) {
        break;
      }
      if (endsLine(text, i)) {
        starts = count < starts.length ? starts : Arrays.copyOf(starts, 2 * count);
        starts[count++] = i + 1;
      }
    }
    return Arrays.copyOf(starts, count);
  }
}
