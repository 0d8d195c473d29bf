package dev.contour.java.print.readable;

import dev.contour.earley.Leaves;
import dev.contour.meta.text.Lexer;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Spellings;
import java.util.Arrays;

/** The comments of a file, in order, and the line ends around them. */
public final class Comments {
  private final String text;

  // For each comment: its start and end, and the start and end of the gap between tokens that holds
  // it.
  private int[] offsets = new int[64];
  private int size;

  private Comments(String text) {
    this.text = text;
  }

  /** Finds the comments between the tokens of a parse. Only the parse knows what was a token. */
  public static Comments of(SourceFile file, dev.contour.earley.Node derivation) {
    Comments comments = new Comments(file.text());
    Lexer lexer = new Lexer(file, file.text().length(), new Spellings(2));
    int[] last = {0};
    Leaves.of(
        derivation,
        leaf -> {
          comments.addGap(lexer, last[0], leaf.start());
          last[0] = Math.max(last[0], leaf.end());
        });
    comments.addGap(lexer, last[0], file.text().length());
    return comments;
  }

  int size() {
    return size / 4;
  }

  int start(int index) {
    return offsets[4 * index];
  }

  int end(int index) {
    return offsets[4 * index + 1];
  }

  /** The end of the token before a comment. */
  int gapStart(int index) {
    return offsets[4 * index + 2];
  }

  /** The start of the token after a comment. */
  int gapEnd(int index) {
    return offsets[4 * index + 3];
  }

  /** Whether there are only blanks and comments between the end of a token and an offset. */
  boolean isGap(int start, int end) {
    int first = firstFrom(start);
    return start <= end
        && (text.substring(start, end).isBlank()
            || (first < size() && gapStart(first) == start && gapEnd(first) == end));
  }

  /** Whether a comment ends a line that has something else on it. */
  boolean isTrailing(int index) {
    return breaksBefore(start(index)) == 0 && breaksAfter(end(index)) > 0 && start(index) > 0;
  }

  /** Whether code can follow a comment on its line. */
  boolean isBlock(int index) {
    return text.startsWith("/*", start(index));
  }

  /** The first comment that starts at or after the offset. */
  int firstFrom(int offset) {
    int low = 0;
    int high = size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (start(middle) < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** How many lines end in the blanks just before an offset. */
  int breaksBefore(int offset) {
    int breaks = 0;
    for (int i = Math.min(offset, text.length()) - 1; i >= 0 && text.charAt(i) <= ' '; i--) {
      breaks += SourceFile.endsLine(text, i) ? 1 : 0;
    }
    return breaks;
  }

  /** How many lines end in the blanks just after an offset. */
  int breaksAfter(int offset) {
    int breaks = 0;
    for (int i = offset; i < text.length() && text.charAt(i) <= ' '; i++) {
      breaks += SourceFile.endsLine(text, i) ? 1 : 0;
    }
    return breaks;
  }

  private void addGap(Lexer lexer, int start, int end) {
    if (end - start < 2) {
      return;
    }
    lexer.comments(
        start,
        end,
        offset -> {
          if (size + 4 > offsets.length) {
            offsets = Arrays.copyOf(offsets, 2 * offsets.length);
          }
          offsets[size++] = offset;
          if (size % 2 == 0) {
            offsets[size++] = start;
            offsets[size++] = end;
          }
        });
  }
}
