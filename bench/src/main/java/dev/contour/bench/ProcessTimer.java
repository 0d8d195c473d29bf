package dev.contour.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Times whole processes, on the JDK that is running. */
final class ProcessTimer {
  private ProcessTimer() {}

  static List<String> contour(Object... arguments) {
    return command(Corpus.root().resolve("contour"), arguments);
  }

  static List<String> jdk(String tool, Object... arguments) {
    return command(Path.of(System.getProperty("java.home"), "bin", tool), arguments);
  }

  /** The median time of some runs, in seconds. Each gets an empty output folder. */
  static double seconds(int runs, String heap, Function<Path, List<String>> command)
      throws IOException, InterruptedException {
    double[] times = new double[runs];
    for (int i = 0; i < runs; i++) {
      ProcessBuilder builder =
          new ProcessBuilder(command.apply(Corpus.scratch("output"))).inheritIO();
      builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
      builder.environment().put("CONTOUR_OPTS", heap);
      long start = System.nanoTime();
      if (builder.start().waitFor() != 0) {
        throw new IllegalStateException("failed: " + builder.command());
      }
      times[i] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(times);
    return times[runs / 2];
  }

  private static List<String> command(Path program, Object... arguments) {
    return Stream.concat(Stream.of(program), Arrays.stream(arguments))
        .map(String::valueOf)
        .toList();
  }
}
