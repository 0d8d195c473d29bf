package dev.contour.meta.limits;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/**
 * Runs work on a stack that is large enough for the longest chain that {@link Limit#CHAIN} allows.
 * The stack is only reserved: memory is taken as deep input needs it.
 */
public final class LargeStack {
  private static final long BYTES = 1L << 30;

  private static final class Worker extends Thread {
    Worker(Runnable work) {
      super(null, work, "contour", BYTES);
      setDaemon(true);
    }
  }

  private LargeStack() {}

  /** A thread for a pool. */
  public static Thread newThread(Runnable work) {
    return new Worker(work);
  }

  /** Does the work on such a thread, and waits for it. */
  public static <T> T call(Supplier<T> work) {
    if (Thread.currentThread() instanceof Worker) {
      return work.get();
    }
    CompletableFuture<T> result =
        CompletableFuture.supplyAsync(work, task -> newThread(task).start());
    return join(result);
  }

  /** Waits for a result, and throws what its work threw. */
  public static <T> T join(CompletableFuture<T> result) {
    try {
      return result.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
