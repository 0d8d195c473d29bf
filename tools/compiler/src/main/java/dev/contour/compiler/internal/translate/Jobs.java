package dev.contour.compiler.internal.translate;

import dev.contour.meta.limits.LargeStack;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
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
    if (count == 1 || items.size() <= 1) {
      LargeStack.call(
          () ->
              runInOrder(
                  items, item -> CompletableFuture.completedFuture(work.apply(item)), 1, consumer));
      return;
    }
    ExecutorService pool =
        Executors.newFixedThreadPool(Math.min(count, items.size()), LargeStack::newThread);
    try {
      runInOrder(
          items,
          item -> CompletableFuture.supplyAsync(() -> work.apply(item), pool),
          (long) MAX_PENDING_PER_THREAD * count,
          consumer);
    } finally {
      pool.shutdownNow();
    }
  }

  private static <T, R> int runInOrder(
      List<T> items,
      Function<T, CompletableFuture<R>> start,
      long maxPending,
      Consumer<R> consumer) {
    Deque<CompletableFuture<R>> pending = new ArrayDeque<>();
    int started = 0;
    for (int done = 0; done < items.size(); done++) {
      while (started < items.size() && pending.size() < maxPending) {
        pending.add(start.apply(items.get(started++)));
      }
      consumer.accept(LargeStack.join(pending.remove()));
    }
    return started;
  }
}
