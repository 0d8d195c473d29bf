package dev.contour.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compares whole messages. Each file in a module's {@code src/test/resources/messages} has
 * sections: {@code === title}, perhaps {@code $ arguments}, sources that each begin with {@code ---
 * name}, and {@code ---} followed by standard error. Run with {@code -Dmessages.update} to rewrite
 * the expectations, and then read the difference.
 */
public abstract class MessageSuite {
  @TempDir Path scratch;

  @TestFactory
  Stream<DynamicTest> matchTheExpectedText() {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path file : Cli.filesIn(Cli.RESOURCES.resolve("messages"), 1)) {
      for (String section : Cli.read(file).split("(?m)^(?==== )")) {
        Path folder = scratch.resolve("case" + tests.size());
        tests.add(
            dynamicTest(
                section.lines().findFirst().orElseThrow(), () -> check(file, section, folder)));
      }
    }
    return tests.stream();
  }

  private static void check(Path file, String section, Path folder) {
    String[] halves = section.split("(?m)^---\n", -1);
    String[] sources = halves[0].split("(?m)^--- ");
    for (int i = 1; i < sources.length; i++) {
      String[] nameAndText = sources[i].split("\n", 2);
      Cli.write(folder, nameAndText[0], nameAndText[1]);
    }
    String command =
        sources[0].lines().filter(line -> line.startsWith("$ ")).findFirst().orElse("$ check @");
    Cli run =
        Cli.run(
            Arrays.stream(command.substring(2).split(" "))
                .map(word -> word.replace("@", folder.toString()))
                .toArray());
    String actual = run.errIn(folder) + "(status " + run.status() + ")\n\n";
    if (System.getProperty("messages.update") != null) {
      Cli.write(
          file.getParent(),
          file.getFileName().toString(),
          Cli.read(file).replace(section, halves[0] + "---\n" + actual));
    }
    assertThat(actual).isEqualTo(halves[1]);
  }
}
