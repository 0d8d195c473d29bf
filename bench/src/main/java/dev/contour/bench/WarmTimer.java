package dev.contour.bench;

import dev.contour.bench.harness.Corpus;
import dev.contour.bench.harness.ProcessTimer;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times {@link Workloads} with JMH, in a new JVM. */
@State(Scope.Benchmark)
public class WarmTimer {
  /** Their names, with commas between them. */
  @Param("")
  public String workloads = "";

  private List<Supplier<?>> all = List.of();
  private Supplier<?> work = () -> "";
  private int iteration;

  /**
   * The median time of one run in seconds, after a warm-up. An iteration repeats the run for half a
   * second.
   */
  static double seconds(String workload, int warmUps, int iterations) throws RunnerException {
    return inTurns(warmUps, iterations, workload)[0];
  }

  /** The same for several workloads, whose iterations take turns in one JVM. */
  static double[] inTurns(int warmUps, int iterations, String... names) throws RunnerException {
    List<IterationResult> results =
        List.copyOf(
            measure(String.join(",", names), names.length * warmUps, names.length * iterations));
    double[] medians = new double[names.length];
    for (int i = 0; i < names.length; i++) {
      double[] own = new double[iterations];
      for (int turn = 0; turn < iterations; turn++) {
        own[turn] = results.get(turn * names.length + i).getPrimaryResult().getScore();
      }
      medians[i] = ProcessTimer.median(own);
    }
    return medians;
  }

  /** Makes the workloads' inputs, which is not timed. */
  @Setup(Level.Trial)
  public void prepare() {
    all = Stream.of(workloads.split(",")).<Supplier<?>>map(Workloads::named).toList();
  }

  /** Gives the next workload its turn. */
  @Setup(Level.Iteration)
  public void takeTurn() {
    work = all.get(iteration++ % all.size());
  }

  /** Runs a workload once. */
  @Benchmark
  public Object run() {
    return work.get();
  }

  private static Collection<IterationResult> measure(String names, int warmUps, int iterations)
      throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(WarmTimer.class.getName())
                .param("workloads", names)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .warmupIterations(warmUps)
                .warmupTime(TimeValue.milliseconds(500))
                .measurementIterations(iterations)
                .measurementTime(TimeValue.milliseconds(500))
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
        .getAggregatedResult()
        .getIterationResults();
  }
}
