package dev.contour.earley;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The origin of Earley states: a position, an environment and arguments, with the states that wait
 * there for a match. It is all that remains of an Earley set once the parser has moved on.
 */
final class Frame {
  /** A state that waits for a goal, in a linked list. A null item is the parse itself. */
  record Waiter(@Nullable Item item, Goal goal, boolean scoped, @Nullable Waiter next) {}

  /** A serial number: frames that are made later have higher ones. */
  final int order;

  final int position;

  /** Where the first token starts. */
  final int start;

  final Environment environment;
  final @Nullable Attachment arguments;
  Prediction prediction;
  @Nullable Waiter waiters;

  /** Those of {@link Prediction#eager} for which an item has been made. */
  List<Dot> startedEagerDots = List.of();

  /**
   * The empty matches found here, kept for states that begin to wait only later in the same set.
   */
  List<Match> emptyMatches = List.of();

  /** The reduction paths that are known to start here. */
  ReductionPath.@Nullable Memo paths;

  Frame(
      int order, int position, int start, Environment environment, @Nullable Attachment arguments) {
    this.order = order;
    this.position = position;
    this.start = start;
    this.environment = environment;
    this.arguments = arguments;
    this.prediction = environment.grammar().tables().emptyPrediction;
  }

  boolean isAwaited(Symbol symbol) {
    for (Waiter waiter = waiters; waiter != null; waiter = waiter.next) {
      if (waiter.goal.symbol == symbol) {
        return true;
      }
    }
    return false;
  }
}
