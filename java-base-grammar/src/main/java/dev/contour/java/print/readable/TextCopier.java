package dev.contour.java.print.readable;

import dev.contour.earley.Lexeme;
import dev.contour.earley.Token;
import dev.contour.meta.text.Lexer;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Spellings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Copies the user's Java, and changes nothing in it but the margins of its lines. A comment or text
 * block moves as a whole, so a text block keeps its value.
 */
final class TextCopier {
  private final SourceFile file;
  private final String text;
  private final IndentedText out;
  private final Indentation indentation;
  private final boolean afresh;
  private final Spellings spellings = new Spellings(64);

  /**
   * Makes a copier.
   *
   * @param afresh whether to drop trailing blanks, line up the stars of comments, and give text
   *     blocks the standard margin
   */
  TextCopier(SourceFile file, IndentedText out, Indentation indentation, boolean afresh) {
    this.file = file;
    this.text = file.text();
    this.out = out;
    this.indentation = indentation;
    this.afresh = afresh;
  }

  /**
   * Copies whole tokens and what lies between them.
   *
   * @param marginOf gives the margin of the line whose first character is at an offset
   */
  void copy(int start, int end, IntFunction<String> marginOf) {
    int position = start;
    if (lineEnd(start, end) < end) {
      Lexer lexer = new Lexer(file, end, spellings);
      List<Integer> comments = new ArrayList<>();
      for (int gap = start; gap < end; ) {
        Token token = lexer.tokenAt(gap);
        comments.clear();
        lexer.comments(gap, token.start(), comments::add);
        for (int i = 0; i < comments.size(); i += 2) {
          if (lineEnd(comments.get(i), comments.get(i + 1)) < comments.get(i + 1)) {
            lines(position, comments.get(i), marginOf);
            comment(comments.get(i), comments.get(i + 1));
            position = comments.get(i + 1);
          }
        }
        if (token.category() == Lexeme.Category.STRING
            && lineEnd(token.start(), token.end()) < token.end()) {
          lines(position, token.start(), marginOf);
          textBlock(token.start(), token.end());
          position = token.end();
        }
        gap = token.category() == Lexeme.Category.END ? end : token.end();
      }
    }
    lines(position, end, marginOf);
  }

  /** Copies a comment. Its later lines move as far as the line on which it begins. */
  void comment(int start, int end) {
    out.text(text.substring(start, lineEnd(start, end)));
    String from = Indentation.marginAt(file, start);
    String to = out.margin();
    boolean starred =
        afresh
            && Indentation.beginsLine(file, start)
            && laterLines(start, end).allMatch(line -> line.stripLeading().startsWith("*"));
    copyLaterLines(
        start,
        end,
        line -> {
          int first = Indentation.skipBlanks(line, 0);
          String margin =
              starred ? to + " " : indentation.moved(line.substring(0, first), from, to);
          return first == line.length() ? line : margin + line.substring(first);
        });
  }

  private void textBlock(int start, int end) {
    out.text(text.substring(start, lineEnd(start, end)));
    String from = Indentation.marginAt(file, start);
    String to = out.margin();
    copyLaterLines(
        start,
        end,
        newMargin(
            laterLines(start, end).toList(),
            old -> afresh ? indentation.deeper(to, 2) : indentation.moved(old, from, to)));
  }

  /** Prints a text block that a template made, given what lies between its delimiters. */
  void templatesTextBlock(String content) {
    out.text("\"\"\"");
    List<String> lines = (content + "\"\"\"").lines().toList();
    UnaryOperator<String> move = newMargin(lines, old -> indentation.deeper(out.margin(), 2));
    for (String line : lines) {
      out.continueToken(file.lineSeparator(), move.apply(line));
    }
  }

  /** How each line of a text block must change, to replace the margin that Java strips from all. */
  private static UnaryOperator<String> newMargin(List<String> lines, UnaryOperator<String> change) {
    // A Unicode escape could be a space or a line end, which the count below would miss.
    if (lines.stream().anyMatch(line -> line.contains("\\u"))) {
      return line -> line;
    }
    String common = null;
    for (String line : lines) {
      int length = line.length() - line.stripLeading().length();
      if (!line.isBlank() && (common == null || length < common.length())) {
        common = line.substring(0, length);
      }
    }
    String old = common == null ? "" : common;
    String margin = change.apply(old);
    return line ->
        margin.equals(old) || line.isBlank() ? line : margin + line.substring(old.length());
  }

  /** Copies text in which no line ends inside a comment or token. */
  private void lines(int start, int end, IntFunction<String> marginOf) {
    for (int position = start; position < end; ) {
      int lineEnd = lineEnd(position, end);
      int first = Math.min(Indentation.skipBlanks(text, position), lineEnd);
      if (first < lineEnd) {
        out.text(text.substring(out.isLineEnded() ? first : position, lineEnd));
      } else {
        out.append(text.substring(position, lineEnd));
      }
      if (lineEnd == end) {
        return;
      }
      if (afresh) {
        out.trimLine();
      }
      int next = nextLine(lineEnd);
      position = Indentation.skipBlanks(text, next);
      boolean empty = position == text.length() || SourceFile.isLineBreak(text.charAt(position));
      out.newLine(
          text.substring(lineEnd, next),
          empty ? text.substring(next, position) : marginOf.apply(position));
    }
  }

  private Stream<String> laterLines(int start, int end) {
    return IntStream.rangeClosed(file.lineOf(start) + 1, file.lineOf(end))
        .mapToObj(line -> text.substring(file.lineStart(line), Math.min(file.lineEnd(line), end)));
  }

  private void copyLaterLines(int start, int end, UnaryOperator<String> change) {
    for (int lineEnd = lineEnd(start, end); lineEnd < end; ) {
      int next = nextLine(lineEnd);
      String terminator = text.substring(lineEnd, next);
      lineEnd = lineEnd(next, end);
      out.continueToken(terminator, change.apply(text.substring(next, lineEnd)));
    }
  }

  private int lineEnd(int start, int limit) {
    int end = start;
    while (end < limit && !SourceFile.isLineBreak(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private int nextLine(int lineEnd) {
    return lineEnd + (text.startsWith("\r\n", lineEnd) ? 2 : 1);
  }
}
