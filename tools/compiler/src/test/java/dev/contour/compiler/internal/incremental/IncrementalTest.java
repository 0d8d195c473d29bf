package dev.contour.compiler.internal.incremental;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.contour.compiler.Layout;
import dev.contour.compiler.Report;
import dev.contour.compiler.Translator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file is translated again just when something that it depends on has changed. */
class IncrementalTest {
  @TempDir Path folder;
  private Translator translator;

  @BeforeEach
  void buildOnce() throws IOException {
    jar("syntax base { expr = \"one\" \"#\" == [[ 1 ]]; }");
    write(
        "src/lib/outer.xjava",
        "package lib; import syntax dep.base; syntax outer { expr = \"two\" \"#\" == [[ one # +"
            + " Helper.ONE ]]; }");
    write("src/app/A.xjava", "package app; import syntax lib.outer; class A { int x = two #; }");
    write("src/app/B.xjava", "package app; class B {}");
    translator = Translator.create().withClassPath(List.of(folder.resolve("dep.jar")));
    assertThat(build()).isEqualTo(3);
  }

  @Test
  void contentCountsAndTimeDoesNot() throws IOException {
    Files.setLastModifiedTime(folder.resolve("src/app/B.xjava"), FileTime.fromMillis(0));
    assertThat(build()).isZero();
    Files.setLastModifiedTime(
        write("src/app/B.xjava", "package app; class C {}"), FileTime.fromMillis(0));
    assertThat(build()).isEqualTo(1);
  }

  @Test
  void aModuleInAJarCountsThoughItIsUsedOnlyIndirectly() throws IOException {
    jar("syntax base { expr = \"one\" \"#\" == [[ 11 ]]; }");
    assertThat(build()).isEqualTo(2);
    assertThat(folder.resolve("out/app/A.java")).content().contains("11 + Helper.ONE");
  }

  @Test
  void aModuleThatComesToHideAnotherCounts() throws IOException {
    write("src/dep/base.xjava", "package dep; syntax base { expr = \"one\" \"#\" == [[ 7 ]]; }");
    build();
    assertThat(folder.resolve("out/app/A.java")).content().contains("7 + Helper.ONE");
  }

  @Test
  void aTypeThatATemplateNamesCounts() throws IOException {
    write("src/lib/Helper.java", "package lib; public class Helper {}");
    assertThat(build()).isEqualTo(1);
    assertThat(folder.resolve("out/app/A.java")).content().contains("import lib.Helper;");
  }

  @Test
  void anOptionCounts() {
    translator = translator.withLayout(Layout.PRETTY);
    assertThat(build()).isEqualTo(3);
  }

  @Test
  void aMissingOutputIsMadeAgainAndAnOrphanIsRemoved() throws IOException {
    Files.delete(folder.resolve("out/app/A.java"));
    Files.delete(folder.resolve("src/app/B.xjava"));
    assertThat(build()).isEqualTo(1);
    assertThat(folder.resolve("out/app").toFile().list()).containsExactly("A.java");
  }

  @Test
  void anotherRunsOutputsStay() throws IOException {
    assertThat(
            translator
                .translate(List.of(write("other/D.xjava", "class D {}")), folder.resolve("out"))
                .translated())
        .isEqualTo(1);
    assertThat(build()).isZero();
    assertThat(folder.resolve("out/D.java")).exists();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "\0\1 junk", "contour-state 0\n", "contour-state 1\na\tb\tc\td\te\tf\n"})
  void damagedStateMeansAFullRun(String state) throws IOException {
    write("out/.contour-state", state);
    assertThat(build()).isEqualTo(3);
    write("src/app/B.xjava", "package app; class Changed {}");
    assertThat(build()).isEqualTo(1);
  }

  @Test
  void aProjectCanBeMoved() throws IOException {
    Path moved = Files.createDirectory(folder.resolve("moved"));
    Files.move(folder.resolve("src"), moved.resolve("src"));
    Files.move(folder.resolve("out"), moved.resolve("out"));
    assertThat(
            translator.translate(List.of(moved.resolve("src")), moved.resolve("out")).translated())
        .isZero();
  }

  private int build() {
    Report report = translator.translate(List.of(folder.resolve("src")), folder.resolve("out"));
    assertThat(report.diagnostics()).isEmpty();
    return report.translated();
  }

  private void jar(String module) throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("dep.jar")))) {
      zip.putNextEntry(new ZipEntry("dep/base.xjava"));
      zip.write(("package dep; " + module).getBytes(UTF_8));
    }
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}
