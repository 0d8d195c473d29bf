package dev.contour.meta.text;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;

/**
 * A text with its Unicode escapes translated (JLS 3.3), and the way back to the text as written.
 */
final class Unescaped {
  private static final int[] NONE = {};

  final char[] chars;

  // Just after each escape: the offset as written, and the index in chars.
  private final int[] offsets;
  private final int[] indexes;

  private Unescaped(char[] chars, int[] offsets, int[] indexes) {
    this.chars = chars;
    this.offsets = offsets;
    this.indexes = indexes;
  }

  static Unescaped of(String text) {
    if (!text.contains("\\u")) {
      return new Unescaped(text.toCharArray(), NONE, NONE);
    }
    char[] chars = new char[text.length()];
    IntStream.Builder offsets = IntStream.builder();
    IntStream.Builder indexes = IntStream.builder();
    int length = 0;
    boolean afterBackslash = false;
    boolean afterEscape = false;
    for (int offset = 0; offset < text.length(); ) {
      char c = text.charAt(offset);
      int end = c == '\\' && (!afterBackslash || afterEscape) ? escapeEnd(text, offset) : -1;
      afterEscape = end >= 0;
      if (afterEscape) {
        c = (char) Integer.parseInt(text, end - 4, end, 16);
        offsets.add(end);
        indexes.add(length + 1);
      }
      offset = afterEscape ? end : offset + 1;
      afterBackslash = c == '\\' && !afterBackslash;
      chars[length++] = c;
    }
    return new Unescaped(
        Arrays.copyOf(chars, length), offsets.build().toArray(), indexes.build().toArray());
  }

  int indexOf(int offset) {
    return offsets.length == 0
        ? offset
        : Math.min(translate(offset, offsets, indexes), chars.length);
  }

  int offsetOf(int index) {
    return offsets.length == 0 ? index : translate(index, indexes, offsets);
  }

  private static int translate(int position, int[] from, int[] to) {
    int found = Arrays.binarySearch(from, position);
    int last = found >= 0 ? found : -found - 2;
    return last < 0 ? position : to[last] + position - from[last];
  }

  private static int escapeEnd(String text, int backslash) {
    int digits = backslash + 1;
    while (digits < text.length() && text.charAt(digits) == 'u') {
      digits++;
    }
    if (digits == backslash + 1 || digits + 4 > text.length()) {
      return -1;
    }
    for (int i = digits; i < digits + 4; i++) {
      if (!HexFormat.isHexDigit(text.charAt(i))) {
        return -1;
      }
    }
    return digits + 4;
  }
}
