package dev.contour.cli;

import static org.assertj.core.api.Assertions.assertThat;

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
  private static final int MUTANTS = Integer.getInteger("mutants", 20);

  @TempDir Path folder;

  static List<Path> samples() {
    return Cli.filesIn(Cli.RESOURCES.resolve("cases"), 9).stream()
        .filter(file -> file.toString().endsWith(".xjava"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("samples")
  @Timeout(120)
  void givesNoInternalError(Path sample) {
    String text = Cli.read(sample).replaceAll("// (expect|error).*", "");
    Random random = new Random(sample.getFileName().toString().hashCode());
    for (int i = 0; i < MUTANTS; i++) {
      Cli.write(
          folder,
          "src/M" + i + ".xjava",
          i % 3 == 0 ? mutate(mutate(text, random), random) : mutate(text, random));
    }
    for (String layout : List.of("lines", "pretty")) {
      Cli run =
          Cli.run(
              "translate",
              "--layout",
              layout,
              "--limit",
              "steps=100000",
              "--syntax-path",
              sample.getParent(),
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
    }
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
