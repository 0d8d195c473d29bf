package dev.contour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the examples in the README and the docs. A {@code java} block is {@code Main.xjava}, unless
 * a file's name follows the word. The blocks after it say what must come of it: {@code output},
 * {@code errors}, some lines of its {@code expansion}, or the file that is {@code left} by {@code
 * leave}.
 */
class DocsTest {
  private static final Path ROOT = Path.of("../..");
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*) ?(\\S*)\n(.*?)^```$");

  @TempDir Path folder;

  static List<Path> pages() {
    return Stream.concat(
            Stream.of(ROOT.resolve("README.md")),
            Cli.filesIn(ROOT.resolve("docs"), 1).stream()
                .filter(file -> file.toString().endsWith(".md")))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesDoWhatThePageSays(Path page) {
    List<MatchResult> blocks = BLOCK.matcher(Cli.read(page)).results().toList();
    Path main = folder.resolve("Main.xjava");
    for (int i = 0; i < blocks.size(); i++) {
      String name = blocks.get(i).group(2);
      String text = blocks.get(i).group(3);
      switch (blocks.get(i).group(1)) {
        case "java", "text" -> {
          Path file = Cli.write(folder, name.isEmpty() ? "Main.xjava" : name, text);
          if (name.isEmpty()
              && (i + 1 == blocks.size() || !blocks.get(i + 1).group(1).matches("errors|output"))) {
            Cli.run("compile", "-d", folder.resolve("classes"), file).succeeded();
          } else if (name.endsWith(".java")) {
            Cli.run(
                    "compile",
                    "-d",
                    folder.resolve("classes"),
                    "-cp",
                    System.getProperty("java.class.path"),
                    file,
                    "--",
                    "-proc:none")
                .succeeded();
          }
        }
        case "output" -> assertThat(Cli.run("run", main).succeeded().out()).isEqualTo(text);
        case "errors" -> assertThat(Cli.run("run", main).errIn(folder)).isEqualTo(text);
        case "expansion" -> assertThat(Cli.run("expand", main).succeeded().out()).contains(text);
        case "left" -> {
          Cli.run("leave", folder).succeeded();
          assertThat(Cli.read(folder.resolve(name))).isEqualTo(text);
        }
        case "console" -> assertCommand(text);
        default ->
            assertThat(blocks.get(i).group(1))
                .isIn("", "sh", "xml", "groovy", "kotlin", "lua", "json");
      }
    }
  }

  /** A command and what it prints. Its files are in the folder. */
  private void assertCommand(String session) {
    String[] commandAndOutput = session.split("\n", 2);
    Stream<Object> words =
        Arrays.stream(commandAndOutput[0].replace("$ contour ", "").split(" "))
            .map(word -> Files.exists(folder.resolve(word)) ? folder.resolve(word) : word);
    Cli run =
        Cli.run(Stream.concat(words, Stream.of("--syntax-path", folder)).toArray()).succeeded();
    assertThat(run.out().replace(folder + File.separator, "")).isEqualTo(commandAndOutput[1]);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) {
    assertThat(
            Pattern.compile("]\\(([\\w/.-]+\\.md)")
                .matcher(Cli.read(page))
                .results()
                .map(link -> page.resolveSibling(link.group(1))))
        .allMatch(Files::exists);
  }
}
