package dev.contour.java.print;

import static java.util.Objects.requireNonNull;

import dev.contour.meta.text.SourceFile;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Chooses which pieces of the user's text keep their original lines, when a template has reordered
 * or repeated them. Of the subsequences whose line numbers never decrease, it takes one that covers
 * the most lines: a heaviest increasing subsequence, in O(n log n).
 */
final class LineChoice {

  /** The weight of one line covered, which is more than that of any number of pieces. */
  private static final long A_LINE = 1L << 32;

  private record Chain(int fragment, long weight, @Nullable Chain before) {}

  private static final Chain NONE = new Chain(-1, 0, null);

  private LineChoice() {}

  /**
   * The indexes of the fragments that stay, among those of a construct from one offset to another.
   */
  static BitSet of(List<Fragment> fragments, SourceFile file, int start, int end) {
    int firstLine = file.lineOf(start);
    int lastLine = file.lineOf(end);
    // The best chain that ends on each line. A later line has an entry only if its chain is
    // heavier.
    NavigableMap<Integer, Chain> best = new TreeMap<>(Map.of(firstLine - 1, NONE));
    for (int i = 0; i < fragments.size(); i++) {
      if (!(fragments.get(i) instanceof Fragment.Copied piece)) {
        continue;
      }
      int from = file.lineOf(piece.start());
      int to = piece.end() == piece.start() ? from : file.lineOf(piece.end());
      if (from >= firstLine && to <= lastLine) {
        Chain above = requireNonNull(best.lowerEntry(from)).getValue();
        Chain beside = requireNonNull(best.floorEntry(from)).getValue();
        long own = (to - from) * A_LINE + (piece.end() > piece.start() ? 2 : 1);
        Chain chain =
            beside.weight >= above.weight + A_LINE
                ? new Chain(i, beside.weight + own, beside)
                : new Chain(i, above.weight + A_LINE + own, above);
        if (chain.weight > requireNonNull(best.floorEntry(to)).getValue().weight) {
          best.put(to, chain);
          for (Map.Entry<Integer, Chain> later = best.higherEntry(to);
              later != null && later.getValue().weight <= chain.weight;
              later = best.higherEntry(to)) {
            best.remove(later.getKey());
          }
        }
      }
    }
    BitSet staying = new BitSet();
    for (Chain chain = best.lastEntry().getValue(); chain.before != null; chain = chain.before) {
      staying.set(chain.fragment);
    }
    return staying;
  }
}
