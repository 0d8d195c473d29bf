package dev.contour.earley;

import java.util.Arrays;

/**
 * How tightly an operator binds. Ranked levels are totally ordered. A level made {@link #above} or
 * {@link #below} another lies next to it, and is unrelated to any other made in the same way.
 */
public final class Level {
  /** How one level binds, compared with another. */
  public enum Order {
    LOOSER,
    SAME,
    TIGHTER,
    UNRELATED
  }

  private static final class Nudge {
    final int direction;

    Nudge(int direction) {
      this.direction = direction;
    }
  }

  private final int rank;
  private final Nudge[] nudges;

  private Level(int rank, Nudge[] nudges) {
    this.rank = rank;
    this.nudges = nudges;
  }

  /** The level of a rank; higher ranks bind more tightly. */
  public static Level ranked(int rank) {
    return new Level(rank, new Nudge[0]);
  }

  public Level above() {
    return nudged(1);
  }

  public Level below() {
    return nudged(-1);
  }

  public Order comparedWith(Level other) {
    int difference = rank - other.rank;
    for (int i = 0; difference == 0 && i < Math.max(nudges.length, other.nudges.length); i++) {
      difference = direction(i) - other.direction(i);
      if (difference == 0 && nudges[i] != other.nudges[i]) {
        return Order.UNRELATED;
      }
    }
    return difference == 0 ? Order.SAME : difference > 0 ? Order.TIGHTER : Order.LOOSER;
  }

  private int direction(int index) {
    return index < nudges.length ? nudges[index].direction : 0;
  }

  private Level nudged(int direction) {
    Nudge[] longer = Arrays.copyOf(nudges, nudges.length + 1);
    longer[nudges.length] = new Nudge(direction);
    return new Level(rank, longer);
  }
}
