package dev.contour.earley;

import org.jspecify.annotations.Nullable;

/**
 * An Earley state: a dot, an origin, an environment, and the children matched so far. The children
 * are a chain through {@link #previous}, so states share them, and those of dead states are
 * garbage.
 */
final class Item {
  final Dot dot;
  final Frame origin;
  final @Nullable Item previous;

  /** The index of the element that {@link #child} matched. */
  final int slot;

  final @Nullable Node child;
  final Environment environment;
  final @Nullable Attachment variables;

  /** A rule that matched the same text and lost only by the order of two imports. */
  @Nullable Rule rival;

  Item(
      Dot dot,
      Frame origin,
      @Nullable Item previous,
      int slot,
      @Nullable Node child,
      Environment environment,
      @Nullable Attachment variables) {
    this.dot = dot;
    this.origin = origin;
    this.previous = previous;
    this.slot = slot;
    this.child = child;
    this.environment = environment;
    this.variables = variables;
  }

  /**
   * The first explicit state of a rule, which until now was only implicit in a {@link Prediction}.
   */
  static Item begun(
      Dot dot, Frame origin, int slot, @Nullable Node child, Environment environment) {
    Attachment arguments = dot.rule.symbol.form == Symbol.Form.PLAIN ? null : origin.arguments;
    return new Item(dot, origin, null, slot, child, environment, arguments);
  }

  /** The state after this one's element has matched, moved on to {@code stop}. */
  Item advanced(Dot stop, @Nullable Node matched, Environment after) {
    return new Item(stop, origin, this, dot.index, matched, after, variables);
  }

  /** This state with optional elements skipped up to {@code stop}. */
  Item at(Dot stop) {
    return stop == dot
        ? this
        : new Item(stop, origin, previous, slot, child, environment, variables);
  }

  /** What each element has matched; null where that is nothing. */
  @Nullable Node[] children() {
    @Nullable Node[] children = new Node[dot.rule.length];
    for (Item item = this; item != null; item = item.previous) {
      if (item.child != null) {
        children[item.slot] = item.child;
      }
    }
    return children;
  }
}
