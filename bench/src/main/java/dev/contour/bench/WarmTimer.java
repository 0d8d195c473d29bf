package dev.contour.bench;

import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times one of the {@link Workloads} with JMH, in a JVM of its own. */
@State(Scope.Benchmark)
public class WarmTimer {
  @Param("")
  public String workload = "";

  private Supplier<?> work = () -> "";

  /**
   * The median time of one run in seconds, after a warm-up. A run over a second long is an
   * iteration by itself.
   */
  static double seconds(String workload, int warmUps, int iterations) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(WarmTimer.class.getName())
                .param("workload", workload)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .warmupIterations(warmUps)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(iterations)
                .measurementTime(TimeValue.seconds(1))
                .forks(1)
                .jvmArgs(
                    "-Xms6g",
                    "-Xmx6g",
                    "-Xmn5g",
                    "-XX:+AlwaysPreTouch",
                    "-XX:+IgnoreUnrecognizedVMOptions",
                    "-XX:+UseTransparentHugePages",
                    "-Xss512m",
                    "-XX:+UseSerialGC",
                    "--sun-misc-unsafe-memory-access=allow",
                    "-Dcontour.root=" + Corpus.root())
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle()
        .getPrimaryResult()
        .getStatistics()
        .getPercentile(50);
  }

  static double seconds(String workload) throws RunnerException {
    return seconds(workload, 8, 3);
  }

  /** Makes the workload's input, which is not timed. */
  @Setup
  public void prepare() {
    work = Workloads.named(workload);
  }

  /** Runs the workload once. */
  @Benchmark
  public Object run() {
    return work.get();
  }
}
