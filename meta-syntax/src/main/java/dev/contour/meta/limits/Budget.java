package dev.contour.meta.limits;

import dev.contour.meta.text.Problem;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.Map;

/**
 * Counts the work done on one file, and holds it to the {@link Limit}s. It belongs to one thread.
 */
public final class Budget {
  private final Map<Limit, Integer> limits;
  private final int[] values = new int[Limit.values().length];
  private final int maxSteps;
  private final MemoryWatch memory = new MemoryWatch();
  private long steps;
  private long parserStates;

  /** Makes a budget with the limits that the user has set, and the standard values for the rest. */
  @SuppressWarnings("EnumOrdinal")
  public Budget(Map<Limit, Integer> limits) {
    this.limits = limits;
    for (Limit limit : Limit.values()) {
      values[limit.ordinal()] = limit.in(limits);
    }
    this.maxSteps = limit(Limit.STEPS);
  }

  @SuppressWarnings("EnumOrdinal")
  public int limit(Limit limit) {
    return values[limit.ordinal()];
  }

  /** The exception to throw when a limit is passed at a place. */
  public LimitExceededException exceeded(Limit limit, Span at) {
    return new LimitExceededException(Problem.error(at, limit.message(limits)));
  }

  /** Counts steps of meta-code, which runs for the use of a rule at the given place. */
  public void charge(long cost, Span use) {
    steps += cost;
    if (steps > maxSteps) {
      throw exceeded(Limit.STEPS, use);
    }
  }

  /**
   * Starts the count of steps afresh, as each construct in the user's text has its own.
   *
   * @return the count so far, for {@link #restoreSteps}
   */
  public long resetSteps() {
    long before = steps;
    steps = 0;
    return before;
  }

  public void restoreSteps(long count) {
    steps = count;
  }

  /** Refuses a value with too many nodes. Sharing lets a few steps make an enormous one. */
  public void checkSize(Value value, Span at) {
    if (Tree.weightOf(value) > limit(Limit.NODES)) {
      throw exceeded(Limit.NODES, at);
    }
  }

  /** Counts a small piece of work that takes memory; see {@link MemoryWatch#tick}. */
  public void tick() {
    memory.tick();
  }

  public void countParserStates(long made) {
    parserStates += made;
  }

  /** How many states the parser has made, for the file and its templates. */
  public long parserStates() {
    return parserStates;
  }
}
