package dev.contour.bench.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Times whole processes, on the JDK that is running. */
public final class ProcessTimer {
  public static final String HEAP = "-Xmx1g";
  private static final Pattern VM_OPTION = Pattern.compile("VM option '(.*)'");

  /** A command line, given the folder for its output. */
  public interface Command {
    List<String> writingTo(Path output);
  }

  private ProcessTimer() {}

  public static List<String> contour(Object... arguments) {
    return command(Corpus.root().resolve("contour"), arguments);
  }

  public static List<String> jdk(String tool, Object... arguments) {
    return command(Path.of(System.getProperty("java.home"), "bin", tool), arguments);
  }

  /** The median time of some runs, in seconds. Each gets an empty output folder. */
  public static double seconds(int runs, Command command) throws IOException, InterruptedException {
    return inTurns(runs, command)[0];
  }

  /** The same for several commands, which take turns in each run; see {@link TimeSlicer}. */
  public static double[] inTurns(int runs, Command... commands)
      throws IOException, InterruptedException {
    double[][] times = new double[commands.length][runs];
    for (int run = 0; run < runs; run++) {
      double[] once = onceEach(HEAP, commands);
      for (int i = 0; i < commands.length; i++) {
        times[i][run] = once[i];
      }
    }
    return Arrays.stream(times).mapToDouble(ProcessTimer::median).toArray();
  }

  public static double median(double[] times) {
    return Arrays.stream(times).sorted().toArray()[times.length / 2];
  }

  /** The time of one run of each command, in which Contour's JVM gets an option for its heap. */
  public static double[] onceEach(String heap, Command... commands)
      throws IOException, InterruptedException {
    List<ProcessBuilder> processes = new ArrayList<>();
    for (Command command : commands) {
      Path output = Corpus.scratch("output" + processes.size());
      processes.add(process(command.writingTo(output), heap).inheritIO());
    }
    return TimeSlicer.seconds(processes);
  }

  /**
   * The options with which Contour's launcher tunes the JVM for some sources, less its class
   * archive.
   */
  public static List<String> launcherOptions(Path sources) throws IOException {
    Process launcher = process(contour("--version", sources), "-XX:+PrintVMOptions").start();
    List<String> options =
        VM_OPTION
            .matcher(new String(launcher.getInputStream().readAllBytes(), UTF_8))
            .results()
            .map(option -> "-XX:" + option.group(1))
            .filter(option ->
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
        .flatMap(argument ->
            argument instanceof List<?> several ? several.stream() : Stream.of(argument))
        .map(String::valueOf)
        .toList();
  }
}
