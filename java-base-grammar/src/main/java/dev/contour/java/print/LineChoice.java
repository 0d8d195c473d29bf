package dev.contour.java.print;

import dev.contour.earley.Lexeme;
import dev.contour.earley.Token;
import dev.contour.meta.text.Lexer;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Spellings;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses which pieces of the user's text keep their original lines, when a template has reordered
 * or repeated them. Of the subsequences whose line numbers never decrease, it takes one that covers
 * the most lines, and then the most tokens, apart from lone literals: a heaviest increasing
 * subsequence, in O(n log n).
 */
final class LineChoice {

  /**
   * The weight of one token kept. A piece itself weighs 1, so that an empty one stays if it can.
   */
  private static final long A_TOKEN = 1L << 16;

  /** The weight of one line covered, which is more than that of its tokens. */
  private static final long A_LINE = 1L << 40;

  private static final int LONE_LITERAL = -1;

  private static final Set<String> LITERAL_WORDS = Set.of("true", "false", "null");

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
    BitSet staying = new BitSet();
    if (areInOrder(fragments, file, start, end)) {
      staying.set(0, fragments.size());
      return staying;
    }
    Spellings spellings = new Spellings(64);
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
        int tokens = tokensThatCount(piece, file, spellings);
        long own = (to - from) * A_LINE + Math.max(tokens, 0) * A_TOKEN + 1;
        long newLine = tokens == LONE_LITERAL ? 0 : A_LINE;
        best.add(
            beside.weight >= above.weight + newLine
                ? new Chain(i, to, beside.weight + own, beside)
                : new Chain(i, to, above.weight + newLine + own, above));
      }
    }
    for (Chain chain = best.upTo(best.lines()); chain.before != null; chain = chain.before) {
      staying.set(chain.fragment);
    }
    return staying;
  }

  /**
   * How many tokens a piece has, or {@link #LONE_LITERAL} for code such as {@code -1}, at which a
   * stack trace hardly ever points.
   */
  private static int tokensThatCount(Fragment.Copied piece, SourceFile file, Spellings spellings) {
    if (piece.start() == piece.end()) {
      return 0;
    }
    Lexer lexer = new Lexer(file, piece.end(), spellings);
    int tokens = 0;
    int operands = 0;
    boolean isLiteral = false;
    for (Token token = lexer.tokenAt(piece.start());
        token.category() != Lexeme.Category.END;
        token = lexer.tokenAt(token.end())) {
      tokens++;
      if (token.category() != Lexeme.Category.PUNCTUATION) {
        isLiteral = ++operands == 1 && isLiteral(token);
      }
    }
    return isLiteral ? LONE_LITERAL : tokens;
  }

  private static boolean isLiteral(Token operand) {
    return operand.category() != Lexeme.Category.WORD
        || LITERAL_WORDS.contains(operand.spelling().text());
  }

  /** Whether all pieces can stay, as in most constructs. */
  private static boolean areInOrder(List<Fragment> fragments, SourceFile file, int start, int end) {
    int line = file.lineOf(start);
    for (Fragment fragment : fragments) {
      if (fragment instanceof Fragment.Copied piece) {
        if (file.lineOf(piece.start()) < line) {
          return false;
        }
        line = file.lineOf(piece.end());
      }
    }
    return line <= file.lineOf(end);
  }
}
