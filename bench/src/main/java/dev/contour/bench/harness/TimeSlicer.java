package dev.contour.bench.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Runs several processes to their ends, a slice of each in turn, with the others stopped. A shared
 * machine's speed can change by half within one run; in slices, it is the same for all.
 */
final class TimeSlicer implements AutoCloseable {
  /** Long enough that refilling the caches after a switch costs little. */
  private static final long SLICE_MILLISECONDS = 500;

  /** Sends the signals, which Java cannot. A process for each would add to the times. */
  private final Process shell = new ProcessBuilder("sh").start();

  private final Writer commands = shell.outputWriter(UTF_8);
  private final BufferedReader replies = shell.inputReader(UTF_8);
  private final List<Process> started = new ArrayList<>();

  private TimeSlicer() throws IOException {}

  /** How many seconds each process had the machine to itself. */
  static double[] seconds(List<ProcessBuilder> processes) throws IOException, InterruptedException {
    try (TimeSlicer slicer = new TimeSlicer()) {
      return slicer.run(processes);
    }
  }

  @Override
  public void close() {
    started.forEach(Process::destroyForcibly);
    shell.destroy();
  }

  private double[] run(List<ProcessBuilder> processes) throws IOException, InterruptedException {
    double[] times = new double[processes.size()];
    boolean[] ended = new boolean[times.length];
    for (int running = times.length, i = 0; running > 0; i = (i + 1) % times.length) {
      if (ended[i]) {
        continue;
      }
      long start = System.nanoTime();
      if (i == started.size()) {
        started.add(processes.get(i).start());
      } else {
        signal("CONT", started.get(i));
      }
      ended[i] = runSlice(started.get(i));
      times[i] += (System.nanoTime() - start) / 1e9;
      running -= ended[i] ? 1 : 0;
      if (ended[i] && started.get(i).exitValue() != 0) {
        throw new IllegalStateException("failed: " + processes.get(i).command());
      }
    }
    return times;
  }

  /** Waits for a slice, and says whether the process ended in it. If not, it is stopped. */
  private boolean runSlice(Process process) throws IOException, InterruptedException {
    boolean ended = process.waitFor(SLICE_MILLISECONDS, TimeUnit.MILLISECONDS);
    if (!ended) {
      signal("STOP", process);
    }
    return ended;
  }

  private void signal(String name, Process process) throws IOException {
    commands.write("kill -" + name + " " + process.pid() + " 2>/dev/null; echo\n");
    commands.flush();
    if (replies.readLine() == null) {
      throw new IOException("the shell that sends signals has ended");
    }
  }
}
