package dev.contour.compiler.internal.translate;

import dev.contour.meta.limits.LargeStack;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;

/** Runs work on some threads with large stacks. */
record Jobs(int count) {
  /** How many results may wait, for each thread, while an earlier item is still being worked on. */
  private static final int MAX_PENDING_PER_THREAD = 32;

  /**
   * Applies a function to the items in parallel, and passes the results to the consumer one at a
   * time, in the items' order.
   */
  <T, R> void forEach(List<T> items, Function<T, R> work, Consumer<R> consumer) {
    forEachUntil(() -> false, items, work, consumer);
  }

  /**
   * The same, but it starts no further item once a condition holds. Returns how many it started,
   * which is at least one of any.
   */
  <T, R> int forEachUntil(
      BooleanSupplier enough, List<T> items, Function<T, R> work, Consumer<R> consumer) {
    if (count == 1 || items.size() <= 1) {
      return LargeStack.call(() ->
          runInOrder(
              items,
              item -> CompletableFuture.completedFuture(work.apply(item)),
              1,
              enough,
              consumer));
    }
    ExecutorService pool =
        Executors.newFixedThreadPool(Math.min(count, items.size()), LargeStack::newThread);
    try {
      return runInOrder(
          items,
          item -> CompletableFuture.supplyAsync(() -> work.apply(item), pool),
          (long) MAX_PENDING_PER_THREAD * count,
          enough,
          consumer);
    } finally {
      pool.shutdownNow();
    }
  }

  private static <T, R> int runInOrder(
      List<T> items,
      Function<T, CompletableFuture<R>> start,
      long maxPending,
      BooleanSupplier enough,
      Consumer<R> consumer) {
    Deque<CompletableFuture<R>> pending = new ArrayDeque<>();
    int started = 0;
    while (true) {
      while (started < items.size()
          && pending.size() < maxPending
          && (started == 0 || !enough.getAsBoolean())) {
        pending.add(start.apply(items.get(started++)));
      }
      if (pending.isEmpty()) {
        return started;
      }
      consumer.accept(LargeStack.join(pending.remove()));
    }
  }
}
