package dev.contour.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What release 0.1.0 stored still opens. It wrote the samples, which must never be regenerated. */
class ReleaseSamplesTest {
  private static final Path SAMPLES = Path.of("src/test/resources/release-0.1.0");

  @TempDir Path folder;

  @Test
  void itsBuildStateTellsWhichOutputsAreContours() throws IOException {
    try (Stream<Path> files = Files.walk(SAMPLES)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(SAMPLES.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
    Files.writeString(
        folder.resolve("src/app/Changed.xjava"), "package app; class Changed { int n; }");
    Files.delete(folder.resolve("src/app/Removed.xjava"));

    Report report =
        Translator.create().translate(List.of(folder.resolve("src")), folder.resolve("out"));

    assertThat(report.diagnostics()).isEmpty();
    assertThat(folder.resolve("out/app/Changed.java")).content().contains("int n;");
    assertThat(folder.resolve("out/app/Removed.java")).doesNotExist();
    assertThat(folder.resolve("out/app/Kept.java"))
        .hasSameBinaryContentAs(SAMPLES.resolve("out/app/Kept.java"));
  }

  @Test
  void aJarOfModulesFromItsMavenPluginCanBeImported() throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("A.xjava"),
            "import syntax lib.words; class A { void m(boolean b) { unless (b) m(greeting == null);"
                + " } }");

    Report report =
        Translator.create()
            .withClassPath(List.of(SAMPLES.resolve("modules.jar")))
            .translate(List.of(source), folder.resolve("out"));

    assertThat(report.diagnostics()).isEmpty();
    assertThat(folder.resolve("out/A.java"))
        .content()
        .contains("import lib.Helper;", "if (!b) m(Helper.same(\"bye\") == null);");
  }
}
