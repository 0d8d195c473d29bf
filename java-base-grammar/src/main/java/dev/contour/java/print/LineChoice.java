package dev.contour.java.print;

import dev.contour.meta.text.SourceFile;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses which pieces of the user's text keep their original lines, when a template has reordered
 * or repeated them. Of the subsequences whose line numbers never decrease, it takes one that covers
 * the most lines: a heaviest increasing subsequence, in O(n log n).
 */
final class LineChoice {

  /** The weight of one line covered, which is more than that of any number of pieces. */
  private static final long A_LINE = 1L << 32;

  /** Pieces in order, the last of which ends on a line; the construct's first line is 1. */
  private record Chain(int fragment, int line, long weight, @Nullable Chain before) {
    boolean beats(Chain other) {
      return weight > other.weight || (weight == other.weight && line < other.line);
    }
  }

  private static final Chain NONE = new Chain(-1, 0, 0, null);

  /** The best chain that ends on or before each line, as a Fenwick tree. */
  private static final class BestChains {
    private final Chain[] nodes;

    BestChains(int lines) {
      nodes = new Chain[lines + 1];
      Arrays.fill(nodes, NONE);
    }

    int lines() {
      return nodes.length - 1;
    }

    Chain upTo(int line) {
      Chain best = NONE;
      for (int i = line; i > 0; i -= Integer.lowestOneBit(i)) {
        best = nodes[i].beats(best) ? nodes[i] : best;
      }
      return best;
    }

    void add(Chain chain) {
      for (int i = chain.line; i < nodes.length; i += Integer.lowestOneBit(i)) {
        nodes[i] = chain.beats(nodes[i]) ? chain : nodes[i];
      }
    }
  }

  private LineChoice() {}

  /**
   * The indexes of the fragments that stay, among those of a construct from one offset to another.
   */
  static BitSet of(List<Fragment> fragments, SourceFile file, int start, int end) {
    int firstLine = file.lineOf(start);
    int lastLine = file.lineOf(end);
    BestChains best = new BestChains(lastLine - firstLine + 1);
    for (int i = 0; i < fragments.size(); i++) {
      if (!(fragments.get(i) instanceof Fragment.Copied piece)) {
        continue;
      }
      int from = file.lineOf(piece.start()) - firstLine + 1;
      int to = piece.end() == piece.start() ? from : file.lineOf(piece.end()) - firstLine + 1;
      if (from >= 1 && to <= best.lines()) {
        Chain above = best.upTo(from - 1);
        Chain beside = best.upTo(from);
        long own = (to - from) * A_LINE + (piece.end() > piece.start() ? 2 : 1);
        best.add(
            beside.weight >= above.weight + A_LINE
                ? new Chain(i, to, beside.weight + own, beside)
                : new Chain(i, to, above.weight + A_LINE + own, above));
      }
    }
    BitSet staying = new BitSet();
    for (Chain chain = best.upTo(best.lines()); chain.before != null; chain = chain.before) {
      staying.set(chain.fragment);
    }
    return staying;
  }
}
