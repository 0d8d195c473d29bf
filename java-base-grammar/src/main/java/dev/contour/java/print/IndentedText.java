package dev.contour.java.print;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * A buffer of indented text. Spaces and line ends are held back until the next text, so that
 * repeated requests merge.
 */
final class IndentedText {
  private static final int INDENT = 4;
  private static final int DEEPEST = 200;

  private final StringBuilder out;
  private final String separator;

  // The indentation of each open body, and of the line that opened it.
  private final Deque<int[]> bodies = new ArrayDeque<>();
  private int indent;
  private int lineIndent;
  private int lineStart;
  private int breaks;
  private boolean continued;
  private boolean space;
  private boolean justOpened;
  private boolean afterLineComment;

  IndentedText(String separator, int capacity) {
    this.separator = separator;
    this.out = new StringBuilder(capacity);
  }

  void text(String text) {
    if (afterLineComment && breaks == 0) {
      continueOnNextLine();
    }
    if (breaks > 0) {
      startLine();
    } else if (out.length() > lineStart
        && (space || Page.wouldFuse(out.charAt(out.length() - 1), text.charAt(0)))) {
      out.append(' ');
    }
    out.append(text);
    space = false;
    justOpened = false;
  }

  /** Puts a comment at the end of the last line, even if that line has been ended. */
  void trailing(String comment) {
    out.append(' ').append(comment);
    justOpened = false;
  }

  boolean hasRoomAtLineEnd() {
    return !afterLineComment && !out.isEmpty();
  }

  /** Notes that nothing more can go on this line. */
  void lineIsFull() {
    afterLineComment = true;
  }

  /** Adds one more line of a comment or text block, with or without the current indentation. */
  void continueVerbatim(String line, boolean indented, int extra) {
    out.append(separator);
    lineStart = out.length();
    out.append(" ".repeat(indented ? lineIndent + extra : 0)).append(line);
  }

  void space() {
    space = true;
  }

  /** Ends the line, and leaves one empty if the count is two. */
  void end(int count) {
    breaks = Math.max(breaks, justOpened ? 1 : count);
    continued = false;
  }

  /** Ends the line in the middle of a statement. */
  void continueOnNextLine() {
    if (breaks == 0) {
      breaks = 1;
      continued = true;
    }
  }

  /** Ends the line after a comment, so that the next line has the comment's indentation. */
  void endAfterComment(int count) {
    boolean inStatement = lineIndent > indent;
    end(count);
    continued = inStatement;
  }

  boolean atLineStart() {
    return breaks > 0 || out.isEmpty();
  }

  int column() {
    return breaks > 0 ? 0 : out.length() - lineStart;
  }

  /**
   * Begins a body, indented from the first line of the statement, or else from the current line.
   */
  void open(boolean fromStatement) {
    int base = fromStatement ? indent : lineIndent;
    bodies.push(new int[] {indent, base});
    indent = Math.min(base + INDENT, DEEPEST);
    end(1);
    justOpened = true;
  }

  void close() {
    int[] body = bodies.pop();
    indent = body[0];
    breaks = justOpened && out.charAt(out.length() - 1) == '{' ? 0 : 1;
    continued = body[1] > indent;
    justOpened = false;
  }

  @Override
  public String toString() {
    return out.toString();
  }

  private void startLine() {
    for (int i = 0; i < breaks && !out.isEmpty(); i++) {
      out.append(separator);
    }
    lineStart = out.length();
    lineIndent = continued ? indent + 2 * INDENT : indent;
    for (int i = 0; i < lineIndent; i++) {
      out.append(' ');
    }
    breaks = 0;
    continued = false;
    afterLineComment = false;
  }
}
