package dev.contour.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Times whole processes, on the JDK that is running. */
final class ProcessTimer {
  static final String HEAP = "-Xmx1g";
  private static final Pattern VM_OPTION = Pattern.compile("VM option '(.*)'");

  /** A command line, given the folder for its output. */
  interface Command {
    List<String> writingTo(Path output);
  }

  private ProcessTimer() {}

  static List<String> contour(Object... arguments) {
    return command(Corpus.root().resolve("contour"), arguments);
  }

  static List<String> jdk(String tool, Object... arguments) {
    return command(Path.of(System.getProperty("java.home"), "bin", tool), arguments);
  }

  /** The median time of some runs, in seconds. Each gets an empty output folder. */
  static double seconds(int runs, Command command) throws IOException, InterruptedException {
    return inTurns(runs, command)[0];
  }

  /**
   * The same for several commands. They take turns, so that a drift in the machine's speed affects
   * all alike.
   */
  static double[] inTurns(int runs, Command... commands) throws IOException, InterruptedException {
    double[][] times = new double[commands.length][runs];
    for (int run = 0; run < runs; run++) {
      for (int i = 0; i < commands.length; i++) {
        times[i][run] = once(HEAP, commands[i]);
      }
    }
    return Arrays.stream(times)
        .mapToDouble(own -> Arrays.stream(own).sorted().toArray()[runs / 2])
        .toArray();
  }

  /** The time of one run, in which Contour's JVM gets an option for its heap. */
  static double once(String heap, Command command) throws IOException, InterruptedException {
    ProcessBuilder builder = process(command.writingTo(Corpus.scratch("output")), heap).inheritIO();
    long start = System.nanoTime();
    if (builder.start().waitFor() != 0) {
      throw new IllegalStateException("failed: " + builder.command());
    }
    return (System.nanoTime() - start) / 1e9;
  }

  /**
   * The options with which Contour's launcher tunes the JVM for some sources, less its class
   * archive.
   */
  static List<String> launcherOptions(Path sources) throws IOException {
    Process launcher = process(contour("--version", sources), "-XX:+PrintVMOptions").start();
    List<String> options =
        VM_OPTION
            .matcher(new String(launcher.getInputStream().readAllBytes(), UTF_8))
            .results()
            .map(option -> "-XX:" + option.group(1))
            .filter(
                option ->
                    !option.contains("PrintVMOptions") && !option.contains("SharedArchiveFile"))
            .toList();
    if (options.isEmpty()) {
      throw new IllegalStateException("the launcher's options could not be read");
    }
    return options;
  }

  private static ProcessBuilder process(List<String> command, String contourOptions) {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("CONTOUR_OPTS", contourOptions);
    return builder;
  }

  private static List<String> command(Path program, Object... arguments) {
    return Stream.concat(Stream.of(program), Arrays.stream(arguments))
        .flatMap(
            argument ->
                argument instanceof List<?> several ? several.stream() : Stream.of(argument))
        .map(String::valueOf)
        .toList();
  }
}
