package dev.contour.java.print.readable;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of a translation that stand for a part of the construct's text: the user's own code,
 * and what inner constructs became. The layout finds the user's comments and line breaks beside
 * them.
 */
final class Pieces {
  private final UsersRange construct;
  private final Predicate<Node> isCopied;
  private final IdentityHashMap<Node, UsersRange> places = new IdentityHashMap<>();
  private final Set<UsersRange> statements = new HashSet<>();
  private final List<UsersRange> copied = new ArrayList<>();
  private final List<UsersRange> printed = new ArrayList<>();

  // The widest piece that starts at each offset, and the last to be printed that ends there.
  private final NavigableMap<Integer, UsersRange> starts = new TreeMap<>();
  private final NavigableMap<Integer, UsersRange> ends = new TreeMap<>();

  /** The piece that was found last, which is also the last so far to be printed. */
  private @Nullable UsersRange latest;

  Pieces(UsersRange construct, List<Node> nodes, Predicate<Node> isCopied) {
    this.construct = construct;
    this.isCopied = isCopied;
    nodes.forEach(node -> find(node, construct));
  }

  /** Whether a node is one of those that are laid out one below the other. */
  static boolean takesOwnLines(Node node) {
    return node instanceof Statement
        || node instanceof BodyDeclaration<?>
        || node instanceof SwitchEntry;
  }

  /** A node's range; null if the node is no piece. */
  @Nullable UsersRange of(Node node) {
    return places.get(node);
  }

  /** The pieces whose text is copied, with its comments. */
  List<UsersRange> copied() {
    return copied;
  }

  boolean isStatement(UsersRange piece) {
    return statements.contains(piece);
  }

  /** The last piece that ends at or before an offset. */
  @Nullable UsersRange before(int offset) {
    Map.Entry<Integer, UsersRange> found = ends.floorEntry(offset);
    return found == null ? null : found.getValue();
  }

  /** The first piece that starts at or after an offset. */
  @Nullable UsersRange after(int offset) {
    Map.Entry<Integer, UsersRange> found = starts.ceilingEntry(offset);
    return found == null ? null : found.getValue();
  }

  /** The innermost piece around some text that is not copied; the construct if there is none. */
  UsersRange around(UsersRange text) {
    UsersRange innermost = construct;
    for (UsersRange piece : printed) {
      if (piece.holds(text) && !piece.equals(text) && innermost.holds(piece)) {
        innermost = piece;
      }
    }
    return innermost;
  }

  /**
   * Finds the pieces in a node, and returns the stretch of text that they came from. A helper's
   * code may hold code from beyond the helper's own text, and is then no piece.
   *
   * @param outer the range of the node's parent
   */
  private UsersRange find(Node node, UsersRange outer) {
    UsersRange own = UsersRange.of(node);
    UsersRange range = own != null && construct.holds(own) ? own : outer;
    boolean copies = isCopied.test(node);
    UsersRange stretch = range;
    for (Node child : copies ? List.<Node>of() : node.getChildNodes()) {
      UsersRange inner = find(child, range);
      stretch =
          new UsersRange(
              Math.min(stretch.start(), inner.start()), Math.max(stretch.end(), inner.end()));
    }
    if (copies && range.equals(own)) {
      copied.add(range);
    }
    if (!range.equals(outer) && !range.equals(construct) && range.equals(stretch)) {
      add(node, range);
      if (!copies) {
        printed.add(range);
      }
    }
    return stretch;
  }

  private void add(Node node, UsersRange range) {
    places.put(node, range);
    starts.merge(range.start(), range, (one, other) -> one.holds(other) ? one : other);
    // What follows a statement stays with it if, as with `defer`, earlier code is printed after it.
    boolean endsInEarlierCode =
        latest != null
            && range.holds(latest)
            && latest.end() < range.end()
            && statements.contains(ends.get(range.end()));
    if (!endsInEarlierCode) {
      ends.put(range.end(), range);
      latest = range;
    }
    if (takesOwnLines(node)) {
      statements.add(range);
    }
  }
}
