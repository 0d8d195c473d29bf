package dev.contour.meta.scan;

import dev.contour.earley.Token;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Where in a template a token ends that selects a member: {@code .} or {@code ::}. Only a name is
 * put into a hole after one. A dot that is part of something else does not count: the number {@code
 * 2.}, the range {@code 1..n}, or a {@code peg} token.
 */
final class Selectors {
  /** For the end of each dot, {@code ::} and {@code peg} token, whether it selects. */
  private final Map<Integer, Boolean> byEnd = new HashMap<>();

  private final Set<Integer> dotEnds = new HashSet<>();

  void note(Token token) {
    if (TokenScanner.isPunctuation(token, ".")) {
      dotEnds.add(token.end());
      byEnd.putIfAbsent(token.end(), !dotEnds.contains(token.start()));
    } else if (TokenScanner.isPunctuation(token, "::")) {
      byEnd.putIfAbsent(token.end(), true);
    }
  }

  void notePegTokenEnd(int offset) {
    byEnd.put(offset, false);
  }

  boolean endAt(int offset) {
    return byEnd.getOrDefault(offset, false);
  }
}
