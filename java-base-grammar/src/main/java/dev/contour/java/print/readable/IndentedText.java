package dev.contour.java.print.readable;

import dev.contour.java.print.Page;
import dev.contour.meta.text.SourceFile;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * A buffer of indented text. Spaces and line ends that are asked for are held back until the next
 * text, so that repeated requests merge.
 */
final class IndentedText {
  /** An open body: the margin of statements outside it, and that of its closing brace. */
  private record Body(String outside, String closing) {}

  private final StringBuilder out;
  private final String separator;
  private final Indentation indentation;
  private final Deque<Body> bodies = new ArrayDeque<>();

  // The margins of a new statement, of the last line, and of the line that has been asked for.
  private String statementMargin = "";
  private String lineMargin = "";
  private String nextMargin = "";

  private int lineStart;
  private int breaks;
  private boolean space;
  private boolean justOpened;
  private boolean afterLineComment;

  IndentedText(String separator, Indentation indentation, int capacity) {
    this.separator = separator;
    this.indentation = indentation;
    this.out = new StringBuilder(capacity);
  }

  void text(String text) {
    if (afterLineComment) {
      continueOnNextLine();
    }
    if (breaks > 0) {
      newLine(out.isEmpty() ? "" : separator.repeat(breaks), nextMargin);
    } else if (!isLineEmpty() && needsSpaceBefore(text.charAt(0))) {
      out.append(' ');
    }
    out.append(text);
    space = false;
    justOpened = false;
  }

  private boolean needsSpaceBefore(char first) {
    char last = out.charAt(out.length() - 1);
    // A backslash begins a Unicode escape, which may stand for a letter.
    return space
        ? !Indentation.isBlank(last) && !Indentation.isBlank(first)
        : Page.wouldFuse(last, first == '\\' ? 'u' : first);
  }

  /** Adds text to the last line as it is, even if that line has been ended. */
  void append(String text) {
    out.append(text);
  }

  /** Ends the line with this terminator, in place of any line end that was asked for. */
  void newLine(String terminator, String margin) {
    // With nothing between them, a CR and an LF would be one line end.
    boolean joins =
        terminator.startsWith("\n") && !out.isEmpty() && out.charAt(out.length() - 1) == '\r';
    out.append(joins ? "\r" : "").append(terminator);
    lineStart = out.length();
    out.append(margin);
    lineMargin = margin;
    breaks = 0;
    space = false;
    afterLineComment = false;
  }

  /** Adds a further line of a comment or text block. It counts as part of the line before. */
  void continueToken(String terminator, String line) {
    out.append(terminator);
    lineStart = out.length();
    out.append(line);
  }

  /** Puts a comment at the end of the last line, even if that line has been ended. */
  void trailing(String blanks, String comment) {
    trimLine();
    out.append(blanks).append(comment);
  }

  boolean hasRoomAtLineEnd() {
    return !afterLineComment && !isLineEmpty();
  }

  /** Notes that nothing more can go on this line. */
  void lineIsFull() {
    afterLineComment = true;
  }

  void space() {
    space = true;
  }

  /** Asks for so many line ends before the next statement. A body begins with no empty line. */
  void end(int count) {
    breaks = Math.max(breaks, justOpened ? 1 : count);
    nextMargin = statementMargin;
  }

  /** Ends the line in the middle of a statement. */
  void continueOnNextLine() {
    if (breaks == 0 && !isLineEmpty()) {
      breaks = 1;
      nextMargin = indentation.deeper(statementMargin, 2);
    }
  }

  /** Asks for so many line ends, after which the text goes on at the same margin. */
  void endAtSameMargin(int count) {
    nextMargin = margin();
    breaks = Math.max(breaks, justOpened ? 1 : count);
  }

  /** Whether the next text will begin a line. */
  boolean atLineStart() {
    return breaks > 0 || isLineEmpty();
  }

  /** Whether the next text cannot go on the last line. */
  boolean isLineEnded() {
    return breaks > 0 || afterLineComment;
  }

  int column() {
    return breaks > 0
        ? 0
        : out.length() - lineStart - lineMargin.length() + Indentation.width(lineMargin);
  }

  /** The margin of the line that the next text goes on. */
  String margin() {
    if (afterLineComment) {
      continueOnNextLine();
    }
    return breaks > 0 ? nextMargin : lineMargin;
  }

  String statementMargin() {
    return statementMargin;
  }

  void setStatementMargin(String margin) {
    statementMargin = margin;
  }

  /** Begins a body, indented from the first line of the statement, or else from the last line. */
  void open(boolean fromStatement) {
    String base = fromStatement ? statementMargin : lineMargin;
    bodies.push(new Body(statementMargin, base));
    statementMargin = indentation.deeper(base, 1);
    end(1);
    justOpened = true;
  }

  void close() {
    Body body = bodies.pop();
    statementMargin = body.outside;
    breaks = justOpened && !afterLineComment && out.charAt(out.length() - 1) == '{' ? 0 : 1;
    nextMargin = body.closing;
    justOpened = false;
  }

  /** Removes the blanks at the end of the last line. */
  void trimLine() {
    while (out.length() > lineStart && Indentation.isBlank(out.charAt(out.length() - 1))) {
      out.setLength(out.length() - 1);
    }
  }

  /** Removes the last line, which must be empty, and the line end before it. */
  void dropLine() {
    int end = Math.max(0, lineStart - (out.indexOf("\r\n", lineStart - 2) >= 0 ? 2 : 1));
    out.setLength(end);
    lineStart = end;
    while (lineStart > 0 && !SourceFile.isLineBreak(out.charAt(lineStart - 1))) {
      lineStart--;
    }
    lineMargin = out.substring(lineStart, Indentation.skipBlanks(out, lineStart));
  }

  /** Whether the last line holds only blanks. */
  boolean isLineEmpty() {
    return Indentation.skipBlanks(out, lineStart) == out.length();
  }

  /** The last character that is not white space; 0 if there is none. */
  char lastVisible() {
    int index = lastVisibleIndex();
    return index < 0 ? 0 : out.charAt(index);
  }

  /** How many lines have ended since {@link #lastVisible}. */
  int lineEndsSinceVisible() {
    int count = 0;
    for (int i = lastVisibleIndex() + 1; i < out.length(); i++) {
      count += SourceFile.endsLine(out, i) ? 1 : 0;
    }
    return count;
  }

  private int lastVisibleIndex() {
    int index = out.length() - 1;
    while (index >= 0
        && (Indentation.isBlank(out.charAt(index)) || SourceFile.isLineBreak(out.charAt(index)))) {
      index--;
    }
    return index;
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
