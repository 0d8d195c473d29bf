package dev.contour.earley;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where matches start: a position, an environment and arguments, with the states that wait there.
 * It is what remains of an Earley set once the parser has moved on.
 */
final class Frame {
  /** A state that waits for a goal. With no state, it is the parse itself. */
  record Waiter(@Nullable Item item, Goal goal, boolean scoped, @Nullable Waiter next) {}

  /** Grows with the position, and within one position as frames are made. */
  final int order;

  final int position;

  /** Where the first token starts. */
  final int start;

  final Environment environment;
  final @Nullable Attachment arguments;
  Prediction prediction;
  @Nullable Waiter waiters;

  /** The eager dots that have their state. */
  List<Dot> startedEagerDots = List.of();

  /** The winners among the empty matches, for states that come to wait after them. */
  List<Match> emptyMatches = List.of();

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
