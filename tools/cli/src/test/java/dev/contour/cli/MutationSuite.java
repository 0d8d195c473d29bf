package dev.contour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * However a program in a module's {@code src/test/resources/cases} is damaged, the result is a
 * translation or ordinary diagnostics.
 */
public abstract class MutationSuite {
  private static final Pattern TOKEN =
      Pattern.compile("\\[\\[|]]|\"(?:[^\"\\\\\n]|\\\\.)*\"|\\w+|==|\\S");
  private static final Pattern ERROR =
      Pattern.compile("(?m)^\\S*/(M\\d+_[^/\\s]+):\\d+:\\d+: error: ");
  private static final int MUTANTS =
      Integer.getInteger("mutants", Boolean.getBoolean("thorough") ? 20 : 5);

  @TempDir Path folder;

  /** The folders that hold programs. Those of one share a run, and so the loading of modules. */
  static List<Path> folders() {
    return Cli.filesIn(Cli.RESOURCES.resolve("cases"), 9).stream()
        .filter(MutationSuite::isSource)
        .map(Path::getParent)
        .distinct()
        .toList();
  }

  @ParameterizedTest
  @MethodSource("folders")
  @Timeout(300)
  void givesNoInternalError(Path samples) throws IOException {
    for (Path sample : Cli.filesIn(samples, 1).stream().filter(MutationSuite::isSource).toList()) {
      String text = Cli.read(sample).replaceAll("// (expect|error).*", "");
      Random random = new Random(sample.getFileName().toString().hashCode());
      for (int i = 0; i < MUTANTS; i++) {
        Cli.write(
            folder,
            "src/M" + i + "_" + sample.getFileName(),
            i % 3 == 0 ? mutate(mutate(text, random), random) : mutate(text, random));
      }
    }
    // A file with errors never gets as far as a layout.
    for (String failed :
        ERROR
            .matcher(translate("lines", samples))
            .results()
            .map(error -> error.group(1))
            .distinct()
            .toList()) {
      Files.deleteIfExists(folder.resolve("src").resolve(failed));
    }
    translate("pretty", samples);
  }

  private String translate(String layout, Path syntaxPath) {
    Cli run =
        Cli.run(
            "translate",
            "--layout",
            layout,
            "--limit",
            "steps=100000",
            "--syntax-path",
            syntaxPath,
            "-d",
            folder.resolve(layout),
            folder.resolve("src"));
    Matcher fault =
        Pattern.compile("(?m)^(\\S+?):.*(internal error|too deeply nested|not enough memory).*")
            .matcher(run.err());
    assertThat(fault.find() ? fault.group() + "\n" + Cli.read(Path.of(fault.group(1))) : "")
        .isEmpty();
    assertThat(run.err()).doesNotContain("internal error", "\tat ");
    assertThat(run.status()).isBetween(0, 1);
    return run.err();
  }

  private static boolean isSource(Path file) {
    return file.toString().endsWith(".xjava");
  }

  /**
   * Most changes put in a token of the same kind, so that the mutant parses and its actions run.
   */
  private static String mutate(String text, Random random) {
    List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
    MatchResult here = tokens.get(random.nextInt(tokens.size()));
    List<MatchResult> alike = tokens.stream().filter(other -> kind(other) == kind(here)).toList();
    String other = tokens.get(random.nextInt(tokens.size())).group();
    String replacement =
        switch (random.nextInt(6)) {
          case 0 -> "";
          case 1 -> other + " " + here.group();
          case 2 -> other;
          default -> alike.get(random.nextInt(alike.size())).group();
        };
    return text.substring(0, here.start()) + replacement + text.substring(here.end());
  }

  private static int kind(MatchResult token) {
    char first = token.group().charAt(0);
    return first == '"' ? 0 : Character.isLetter(first) ? 1 : Character.isDigit(first) ? 2 : 3;
  }
}
