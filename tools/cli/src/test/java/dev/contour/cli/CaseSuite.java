package dev.contour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the small programs in a module's {@code src/test/resources/cases}, whose comments say what
 * to expect. A case is a file {@code GROUP/NAME.xjava}, or a folder {@code GROUP/NAME} with a
 * {@code Main.xjava}.
 *
 * <pre>
 * // expect: TEXT                the next line of standard output
 * // error: A; B                 an error on this line that mentions A and B; there must be no other
 * // expands-to: TEXT            the pretty layout has TEXT somewhere
 * // prints-line-numbers: WHY    under the pretty layout, the numbers in the output may differ
 * </pre>
 */
public abstract class CaseSuite {
  private static final Pattern DIRECTIVE =
      Pattern.compile("// (expect|error|expands-to|prints-line-numbers): ?(.*)");
  private static final Pattern ERROR =
      Pattern.compile("(?m)^\\S*?([^/\\s]+\\.xjava:\\d+):\\d+: error: ");

  @TempDir Path scratch;

  private final Map<String, String> outputs = new HashMap<>();

  static List<Path> all() {
    return Cli.filesIn(Cli.RESOURCES.resolve("cases"), 1).stream()
        .flatMap(group -> Cli.filesIn(group, 1).stream())
        .toList();
  }

  @ParameterizedTest
  @MethodSource("all")
  void behavesAsItsCommentsSay(Path example) {
    Path main = Files.isDirectory(example) ? example.resolve("Main.xjava") : example;
    Map<String, String> errors = new TreeMap<>();
    Cli.filesIn(example, 9)
        .forEach(file ->
            directives(file, "error")
                .forEach((line, words) -> errors.put(file.getFileName() + ":" + line, words)));
    Cli run = Cli.run("run", main);
    if (!errors.isEmpty()) {
      assertErrors(run, errors);
      return;
    }
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out().lines())
        .isNotEmpty()
        .containsExactlyElementsOf(directives(main, "expect").values());
    String pretty = Cli.run("expand", main).out();
    directives(main, "expands-to")
        .values()
        .forEach(text -> assertThat(DIRECTIVE.matcher(pretty).replaceAll("")).contains(text));
    for (String lineEnd : lineEndsFor(example)) {
      assertBothLayoutsHold(example, main, lineEnd, run.out());
    }
    assertLeaves(example, main, pretty);
  }

  @Test
  void theResultDoesNotDependOnTheLocaleOrTheNumberOfJobs() {
    Path cases = Cli.RESOURCES.resolve("cases");
    Cli alone =
        Cli.run(
            "translate",
            "--jobs",
            1,
            "--limit",
            "steps=99999",
            "-d",
            scratch.resolve("one"),
            cases);
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
    try {
      assertThat(
              Cli.run(
                  "translate",
                  "--jobs",
                  4,
                  "--limit",
                  "steps=99999",
                  "--layout",
                  "lines",
                  "-d",
                  scratch.resolve("two"),
                  cases))
          .isEqualTo(alone);
    } finally {
      Locale.setDefault(usual);
    }
    assertThat(Cli.filesIn(scratch.resolve("two"), 9).stream().map(Cli::read))
        .hasSizeGreaterThan(all().size() / 2)
        .isEqualTo(Cli.filesIn(scratch.resolve("one"), 9).stream().map(Cli::read).toList());
  }

  /** All three line ends if the property {@code thorough} is set, and otherwise one of them. */
  private static List<String> lineEndsFor(Path example) {
    List<String> all = List.of("\n", "\r\n", "\r");
    return Boolean.getBoolean("thorough")
        ? all
        : List.of(all.get(Math.floorMod(example.getFileName().toString().hashCode(), all.size())));
  }

  /**
   * With these line ends in the sources, both layouts print the same, and {@code lines} keeps every
   * line end.
   */
  private void assertBothLayoutsHold(Path example, Path main, String lineEnd, String output) {
    for (Path file : Cli.filesIn(example, 9)) {
      Cli.write(
          scratch,
          "src/" + (file.equals(main) ? "Main.xjava" : example.relativize(file)),
          Cli.read(file).replace("\n", lineEnd));
    }
    Path source = scratch.resolve("src/Main.xjava");
    assertThat(Cli.run("translate", "-d", scratch.resolve("out"), scratch.resolve("src")).status())
        .isZero();
    String lines = Cli.read(scratch.resolve("out/Main.java"));
    assertThat(lines.replaceAll("[^\r\n]", ""))
        .isEqualTo(Cli.read(source).replaceAll("[^\r\n]", ""));
    String pretty = Cli.run("expand", source).out();

    assertThat(outputOf(lines)).as(lines).isEqualTo(output);
    if (directives(main, "prints-line-numbers").isEmpty()) {
      assertThat(outputOf(pretty)).as(pretty).isEqualTo(output);
    } else {
      assertThat(withoutNumbers(outputOf(pretty))).as(pretty).isEqualTo(withoutNumbers(output));
    }
  }

  /** Leaving gives the program of the {@code pretty} layout, with the case's comments. */
  private void assertLeaves(Path example, Path main, String pretty) {
    Path root = scratch.resolve("leaving");
    for (Path file : Cli.filesIn(example, 9)) {
      Cli.write(
          root, file.equals(main) ? "Main.xjava" : example.relativize(file) + "", Cli.read(file));
    }
    Cli run = Cli.run("leave", root);
    assertThat(run.status()).as(run.err()).isZero();
    String left = Cli.read(root.resolve("Main.java"));
    assertThat(JavacTrees.of(left)).isEqualTo(JavacTrees.of(pretty));
    assertThat(left).contains(directives(main, "expect").values());
  }

  /** Runs a translation in place of the case's main file. Each distinct text is run once. */
  private String outputOf(String translation) {
    return outputs.computeIfAbsent(
        translation,
        text -> {
          Cli run = Cli.run("run", Cli.write(scratch, "src/Main.xjava", text));
          assertThat(run.status()).as(run.err()).isZero();
          return run.out();
        });
  }

  private static String withoutNumbers(String output) {
    return output.replaceAll("\\d+", "N");
  }

  private static void assertErrors(Cli run, Map<String, String> wanted) {
    Map<String, String> reports = new TreeMap<>();
    String[] texts = ERROR.split(run.err().replaceAll("(?m)^.*\\R\\s*\\^\\R", ""));
    Matcher places = ERROR.matcher(run.err());
    for (int i = 1; places.find(); i++) {
      reports.merge(places.group(1), texts[i].replaceAll("\\S+\\.xjava:", ""), String::concat);
    }
    assertThat(reports.keySet()).as(run.err()).isEqualTo(wanted.keySet());
    assertThat(run.status()).isEqualTo(1);
    wanted.forEach((place, words) ->
        Arrays.stream(words.split("; "))
            .forEach(word -> assertThat(reports.get(place)).containsIgnoringCase(word)));
  }

  private static Map<Integer, String> directives(Path file, String kind) {
    Map<Integer, String> found = new TreeMap<>();
    List<String> lines = Cli.read(file).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher directive = DIRECTIVE.matcher(lines.get(i));
      if (directive.find() && directive.group(1).equals(kind)) {
        found.put(i + 1, directive.group(2).stripTrailing());
      }
    }
    return found;
  }
}
