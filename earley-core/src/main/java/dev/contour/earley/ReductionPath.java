package dev.contour.earley;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Leo's deterministic reduction paths (1991), which make right recursion linear. Where a match can
 * complete only one state, and that one only the next, the parser jumps to the top of the chain.
 * The matches on the way are made only if someone asks for the top's children.
 *
 * <p>With {@code L = "x" L | "x"}, the third {@code x} completes {@code L} from 2, then from 1,
 * then from 0. The path from 2 is the path from 1, already known, with one more step in front.
 */
final class ReductionPath {
  /**
   * A frame's memo, in a linked list: the path for matches with this key, with a given token next.
   */
  record Memo(Cache.Key matchKey, Lookahead lookahead, ReductionPath path, @Nullable Memo next) {}

  /** A jump from the match {@code bottom} to the top of {@code path}. */
  record Shortcut(Match bottom, ReductionPath path) {
    /** The children of the match at the top. */
    @Nullable Node[] retrace() {
      Match below = bottom;
      for (ReductionPath step = path; ; step = Objects.requireNonNull(step.up)) {
        @Nullable Node[] children = step.completed.children();
        children[step.completed.slot] = below;
        if (step == path.top) {
          return children;
        }
        below = new Match(step.completed, bottom.end(), children, null);
      }
    }
  }

  /** The state that this step completes, less its last child. */
  private final Item completed;

  private final @Nullable ReductionPath up;

  /**
   * Where a jump lands: the highest step whose successor has another origin. Above it, another
   * derivation could still compete.
   */
  private final @Nullable ReductionPath top;

  private ReductionPath(Item completed, @Nullable ReductionPath up) {
    this.completed = completed;
    this.up = up;
    if (up == null || up.top != null) {
      this.top = up == null ? null : up.top;
    } else {
      this.top = up.completed.origin == completed.origin ? null : this;
    }
  }

  /**
   * The chain of forced completions that follows a match of the rule, or null if there is a choice.
   */
  static @Nullable ReductionPath from(Frame frame, Rule rule, Lookahead lookahead) {
    Deque<Item> steps = new ArrayDeque<>();
    Set<Rule> inFrame = new HashSet<>();
    ReductionPath path = known(frame, rule, lookahead);
    for (Item step = path == null ? onlyStep(frame, rule, lookahead) : null; step != null; ) {
      if (!steps.isEmpty() && steps.getFirst().origin != step.origin) {
        inFrame.clear();
      }
      if (!inFrame.add(step.dot.rule)) {
        return null; // A cycle of unit rules.
      }
      steps.push(step);
      path = known(step.origin, step.dot.rule, lookahead);
      step = path == null ? onlyStep(step.origin, step.dot.rule, lookahead) : null;
    }
    while (!steps.isEmpty()) {
      path = new ReductionPath(steps.pop(), path);
      Item below = steps.peek();
      Frame start = below == null ? frame : below.origin;
      start.paths =
          new Memo(
              (below == null ? rule : below.dot.rule).matchKey(), lookahead, path, start.paths);
    }
    return path;
  }

  /** Where the match at the top starts, or null if the path is too short to have a top. */
  @Nullable Frame destination() {
    return top == null ? null : top.completed.origin;
  }

  Match jump(Match bottom) {
    return new Match(
        Objects.requireNonNull(top).completed,
        bottom.end(),
        new Node[0],
        new Shortcut(bottom, this));
  }

  @SuppressWarnings("ReferenceEquality") // Match keys are compared by identity.
  private static @Nullable ReductionPath known(Frame frame, Rule rule, Lookahead lookahead) {
    for (Memo memo = frame.paths; memo != null; memo = memo.next) {
      if (memo.matchKey == rule.matchKey() && memo.lookahead == lookahead) {
        return memo.path;
      }
    }
    return null;
  }

  @SuppressWarnings("ReferenceEquality") // Environments are compared by identity.
  private static @Nullable Item onlyStep(Frame frame, Rule rule, Lookahead lookahead) {
    List<Item> steps = new ArrayList<>();
    for (Frame.Waiter waiter = frame.waiters; waiter != null; waiter = waiter.next()) {
      if (waiter.goal().admits(rule.symbol, rule.operator)) {
        Item item = waiter.item();
        if (item == null
            || item.environment != frame.environment
            || item.origin.environment != frame.environment) {
          return null;
        }
        for (Dot stop : lookahead.stops(item.dot.next())) {
          steps.add(item.advanced(stop, null, frame.environment));
        }
      }
    }
    for (Lookahead.Move move : lookahead.moves(frame.prediction, rule.symbol, rule.operator)) {
      steps.add(Item.begun(move.stop(), frame, move.slot(), null, frame.environment));
    }
    return steps.size() == 1 && steps.get(0).dot.atEnd() ? steps.get(0) : null;
  }
}
