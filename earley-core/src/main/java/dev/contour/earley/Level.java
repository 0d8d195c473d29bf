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

  /**
   * One step above or below a level. It is compared by identity, so two steps the same way are
   * unrelated.
   */
  private static final class Shift {
    final int direction;

    Shift(int direction) {
      this.direction = direction;
    }
  }

  private final int rank;
  private final Shift[] shifts;

  private Level(int rank, Shift[] shifts) {
    this.rank = rank;
    this.shifts = shifts;
  }

  /** The level of a rank; higher ranks bind more tightly. */
  public static Level ranked(int rank) {
    return new Level(rank, new Shift[0]);
  }

  public Level above() {
    return shifted(1);
  }

  public Level below() {
    return shifted(-1);
  }

  public Order comparedWith(Level other) {
    int difference = rank - other.rank;
    for (int i = 0; difference == 0 && i < Math.max(shifts.length, other.shifts.length); i++) {
      difference = direction(i) - other.direction(i);
      if (difference == 0 && shifts[i] != other.shifts[i]) {
        return Order.UNRELATED;
      }
    }
    return difference == 0 ? Order.SAME : difference > 0 ? Order.TIGHTER : Order.LOOSER;
  }

  private int direction(int index) {
    return index < shifts.length ? shifts[index].direction : 0;
  }

  private Level shifted(int direction) {
    Shift[] longer = Arrays.copyOf(shifts, shifts.length + 1);
    longer[shifts.length] = new Shift(direction);
    return new Level(rank, longer);
  }
}
