package dev.contour.java.print.readable;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides where the comments go that are inside a construct, but in none of the code that its
 * translation copies. Each is attached to one of the {@link Pieces} beside it. One with no such
 * neighbour goes at the start.
 */
final class LooseComments {
  private final Comments comments;
  private final UsersRange construct;
  private final Pieces pieces;
  private final List<Integer> atStart = new ArrayList<>();
  private final Map<UsersRange, List<Integer>> before = new HashMap<>();
  private final Map<UsersRange, List<Integer>> after = new HashMap<>();

  LooseComments(
      Comments comments, UsersRange construct, Pieces pieces, Collection<UsersRange> copiedGaps) {
    this.comments = comments;
    this.construct = construct;
    this.pieces = pieces;
    int first = comments.firstFrom(construct.start());
    int last = comments.firstFrom(construct.end());
    if (first == last) {
      return;
    }
    boolean[] isInCopy = new boolean[last - first];
    for (UsersRange piece : Stream.concat(pieces.copied().stream(), copiedGaps.stream()).toList()) {
      for (int i = comments.firstFrom(piece.start()); i < comments.firstFrom(piece.end()); i++) {
        isInCopy[i - first] = true;
      }
    }
    for (int i = first; i < last; i++) {
      if (!isInCopy[i - first]) {
        listFor(i).add(i);
      }
    }
  }

  /** The comments for the start of the translation. Like the others, they are given only once. */
  List<Integer> takeAtStart() {
    List<Integer> taken = List.copyOf(atStart);
    atStart.clear();
    return taken;
  }

  List<Integer> takeBefore(UsersRange piece) {
    return take(before, piece);
  }

  List<Integer> takeAfter(UsersRange piece) {
    return take(after, piece);
  }

  /** The comments that nobody took, because the printer never came to their piece. */
  List<Integer> rest() {
    List<Integer> rest = new ArrayList<>(atStart);
    before.values().forEach(rest::addAll);
    after.values().forEach(rest::addAll);
    rest.sort(null);
    return rest;
  }

  private static List<Integer> take(Map<UsersRange, List<Integer>> attached, UsersRange piece) {
    List<Integer> taken = attached.remove(piece);
    return taken == null ? List.of() : taken;
  }

  private List<Integer> listFor(int comment) {
    UsersRange around =
        pieces.around(new UsersRange(comments.start(comment), comments.end(comment)));
    UsersRange previous = pieces.before(comments.start(comment));
    previous = previous != null && around.holds(previous) ? previous : null;
    UsersRange next = pieces.after(comments.end(comment));
    if (next != null && around.holds(next) && belongsTo(next, comment, previous)) {
      return before.computeIfAbsent(next, piece -> new ArrayList<>());
    }
    if (previous != null) {
      return after.computeIfAbsent(previous, piece -> new ArrayList<>());
    }
    return around.equals(construct)
        ? atStart
        : before.computeIfAbsent(around, piece -> new ArrayList<>());
  }

  /** Whether a comment goes with the piece after it, and not with the one before. */
  private boolean belongsTo(UsersRange next, int comment, @Nullable UsersRange previous) {
    boolean touchesNext = next.start() == comments.gapEnd(comment);
    if (previous == null) {
      return touchesNext
          || (pieces.isStatement(next) && comments.breaksBefore(comments.start(comment)) > 0);
    }
    if (pieces.isStatement(previous)) {
      return touchesNext
          && !(previous.end() == comments.gapStart(comment) && comments.isTrailing(comment));
    }
    // Between expressions, a comment that ends a line goes after the separator.
    return touchesNext
        || (!pieces.isStatement(next) && comments.breaksAfter(comments.end(comment)) > 0);
  }
}
