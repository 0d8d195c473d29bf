package dev.contour.cli;

import dev.contour.compiler.internal.options.Settings;
import java.io.PrintWriter;
import java.util.function.LongSupplier;

/** Shows how far a long run has come, on one line of a terminal, and clears it at the end. */
final class ProgressLine implements Settings.ProgressListener {
  private static final long QUIET_NANOS = 1_000_000_000;
  private static final long INTERVAL_NANOS = 100_000_000;
  private static final String CLEAR = "\r\u001b[K";

  private final PrintWriter err;
  private final LongSupplier clock;
  private long due;
  private boolean shown;

  ProgressLine(PrintWriter err, LongSupplier clock) {
    this.err = err;
    this.clock = clock;
    this.due = clock.getAsLong() + QUIET_NANOS;
  }

  @Override
  public void done(int files, int of) {
    if (files == of) {
      err.append(shown ? CLEAR : "").flush();
    } else if (clock.getAsLong() - due >= 0) {
      due = clock.getAsLong() + INTERVAL_NANOS;
      shown = true;
      err.append(CLEAR).append(files + " of " + of + " files").flush();
    }
  }
}
