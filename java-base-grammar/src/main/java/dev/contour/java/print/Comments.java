package dev.contour.java.print;

import dev.contour.earley.Leaves;
import dev.contour.meta.text.Lexer;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Spellings;
import java.util.Arrays;
import java.util.BitSet;

/** The comments of a file, in order, and which of them are still to be printed. */
public final class Comments {
  private final String text;
  private final BitSet printed = new BitSet();

  // For each comment: its start and end, and the start and end of the gap between tokens that holds
  // it.
  private int[] offsets = new int[64];
  private int size;

  private Comments(String text) {
    this.text = text;
  }

  static Comments none() {
    return new Comments("");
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

  /**
   * Whether a block comment is followed on its line by a comma, semicolon or closing bracket, and
   * so belongs to what precedes it.
   */
  boolean isBeforeCloser(int index) {
    return gapEnd(index) < text.length()
        && breaksAfter(end(index)) == 0
        && text.startsWith("/*", start(index))
        && ",;)]".indexOf(text.charAt(gapEnd(index))) >= 0;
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

  /** The first comment from this one on that is still to be printed; {@link #size} if none. */
  int nextUnprinted(int index) {
    return Math.min(printed.nextClearBit(index), size());
  }

  /** A comment's text, which counts as printed from now on. */
  String take(int index) {
    printed.set(index);
    return text.substring(start(index), end(index));
  }

  /** How many lines end in the blanks just before an offset, up to two. */
  int breaksBefore(int offset) {
    int breaks = 0;
    for (int i = Math.min(offset, text.length()) - 1;
        i >= 0 && breaks < 2 && text.charAt(i) <= ' ';
        i--) {
      breaks += SourceFile.endsLine(text, i) ? 1 : 0;
    }
    return breaks;
  }

  /** How many lines end in the blanks just after an offset, up to two. */
  int breaksAfter(int offset) {
    int breaks = 0;
    for (int i = offset; i < text.length() && breaks < 2 && text.charAt(i) <= ' '; i++) {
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
