package dev.contour.meta.peg;

import java.util.function.IntPredicate;

/** A set of ASCII characters, as the bits for those below 64 and for the rest. */
public record AsciiSet(long low, long high) {
  static AsciiSet of(IntPredicate test) {
    long low = 0;
    long high = 0;
    for (int c = 0; c < Long.SIZE; c++) {
      low |= test.test(c) ? 1L << c : 0;
      high |= test.test(Long.SIZE + c) ? 1L << c : 0;
    }
    return new AsciiSet(low, high);
  }

  boolean contains(char c) {
    return c < 2 * Long.SIZE && (((c < Long.SIZE ? low : high) >>> (c % Long.SIZE)) & 1) != 0;
  }
}
