package dev.contour.meta.limits;

/**
 * Ends work on a huge file when the heap is nearly full. Left alone, the JVM would collect garbage
 * for minutes first.
 */
public final class MemoryWatch {
  private static final int TICKS_BETWEEN_CHECKS = 1 << 17;

  private int ticks;

  /**
   * Counts one small piece of work.
   *
   * @throws OutOfMemoryError if little is free even after a collection
   */
  public void tick() {
    if (++ticks % TICKS_BETWEEN_CHECKS == 0 && shareInUse() > 0.9) {
      System.gc();
      if (shareInUse() > 0.8) {
        throw new OutOfMemoryError();
      }
    }
  }

  private static double shareInUse() {
    Runtime runtime = Runtime.getRuntime();
    return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
  }
}
