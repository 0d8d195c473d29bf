package dev.contour.lsp;

import dev.contour.compiler.internal.diagnostics.CompilerMessages;
import dev.contour.compiler.internal.options.Settings;
import dev.contour.lsp.analysis.Analyzers;
import dev.contour.lsp.analysis.JavacUnavailableException;
import dev.contour.lsp.search.Renaming;
import dev.contour.meta.limits.LargeStack;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * A thread with its own picture of the workspace. It takes changes and work in the order in which
 * they come, so it needs no lock.
 */
final class Worker {
  private final ScheduledThreadPoolExecutor thread =
      new ScheduledThreadPoolExecutor(1, LargeStack::newThread);
  private final Analyzers analyzers;

  Worker(Settings settings) {
    this.analyzers = new Analyzers(settings);
  }

  void run(Consumer<Analyzers> work) {
    runAfter(0, work);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A failure is handled here.
  synchronized void runAfter(long milliseconds, Consumer<Analyzers> work) {
    if (!thread.isShutdown()) {
      thread.schedule(
          () -> {
            try {
              work.accept(analyzers);
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
              analyzers.close();
              System.err.println("contour: " + CompilerMessages.breakdown(e));
            }
          },
          milliseconds,
          TimeUnit.MILLISECONDS);
    }
  }

  /**
   * Queues a request, which is skipped if it is cancelled first. The work is given what throws once
   * it is.
   */
  <T extends @Nullable Object> CompletableFuture<T> answer(
      BiFunction<Analyzers, Runnable, T> work) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    Runnable checkCancelled =
        () -> {
          if (answer.isCancelled()) {
            throw new CancellationException();
          }
        };
    run(own -> {
      try {
        checkCancelled.run();
        answer.complete(work.apply(own, checkCancelled));
      } catch (CancellationException e) {
        answer.cancel(false);
      } catch (Renaming.RefusedException | JavacUnavailableException e) {
        answer.completeExceptionally(
            failure(ResponseErrorCode.RequestFailed, String.valueOf(e.getMessage())));
      } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
        answer.completeExceptionally(
            failure(ResponseErrorCode.InternalError, CompilerMessages.breakdown(e)));
        throw e;
      }
    });
    return answer;
  }

  /** Drops the work that has not begun, and ends the thread. */
  synchronized void stop() {
    thread.getQueue().clear();
    thread.execute(analyzers::close);
    thread.shutdown();
  }

  private static ResponseErrorException failure(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }
}
