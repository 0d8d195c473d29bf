package dev.contour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Long chains are not nesting, and runaway input meets a limit. */
class LargeInputTest {
  private static final String TWICE = "syntax { stmt = \"twice\" <s:stmt> == [[ { s s } ]]; }\n";

  @TempDir Path folder;

  static Stream<String> ordinary() {
    return Stream.of(
        "x = 0" + " + x".repeat(50_000) + ";",
        "if (x > 0) x++; else ".repeat(1_500) + "x--;",
        "int[] a = {" + "1,".repeat(300_000) + "};",
        "a" + ".b()".repeat(20_000) + ";",
        "x = " + "(".repeat(1_900) + "1" + ")".repeat(1_900) + ";");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("ordinary")
  void translatesInBothLayouts(String body) {
    Path source =
        Cli.write(
            folder, "A.xjava", TWICE + "class A { void m(int x) { twice x++; " + body + " } }");
    for (String layout : List.of("lines", "pretty")) {
      Cli.run("translate", "--layout", layout, "-d", folder.resolve(layout), source).succeeded();
      assertThat(
              Cli.read(folder.resolve(layout).resolve("A.java"))
                  .replaceAll("\\s", "")
                  .replace(",}", "}"))
          .isEqualTo(
              ("class A { void m(int x) { { x++; x++; } " + body + " } }")
                  .replaceAll("\\s", "")
                  .replace(",}", "}"));
    }
  }

  static Stream<List<String>> runaway() {
    String use = "class A { int x = go { " + "a ".repeat(20_000) + "}; }";
    return Stream.of(
        List.of(
            "nesting",
            "class A { int x = " + "(".repeat(100_000) + "1" + ")".repeat(100_000) + "; }"),
        List.of("nodes", TWICE + "class A {{ " + "twice ".repeat(40) + "m(); }}"),
        List.of(
            "steps",
            "syntax { expr = \"go\" \"{\" id* \"}\" == { s = \"x\"; while (true) s = s + s; }; }"
                + use),
        List.of(
            "steps",
            "syntax { expr = \"go\" \"{\" id* \"}\" == { n = 3; while (true) n = n * n; }; }"
                + use),
        List.of(
            "parser-work",
            "syntax { expr = \"go\" \"{\" s \"}\" == [[ 1 ]]; s = s s s | s s | id; }" + use),
        List.of("parser-work", "syntax { expr = \"go\" \"{\" id* id* \"}\" == [[ 1 ]]; }" + use),
        List.of(
            "parser-work",
            "syntax { expr = \"go\" \"{\" s(0) \"}\" == [[ 1 ]]; s(n) = s(n + 1) id | id; }"
                + use));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("runaway")
  void meetsALimit(List<String> limitAndSource) {
    Cli run = Cli.run("check", Cli.write(folder, "A.xjava", limitAndSource.get(1)));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .containsOnlyOnce("error:")
        .contains("--limit " + limitAndSource.get(0) + "=N")
        .hasSizeLessThan(1000);
  }
}
