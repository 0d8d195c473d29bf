package dev.contour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sources as people save them, and output that loses nothing. */
class FilesTest {
  private static final String SOURCE =
      "syntax { expr = \"√\" <e:primary> == [[ Math.sqrt(e) ]]; }\nclass Café { double é = √4; }";
  private static final String OUTPUT = "\nclass Café { double é = Math.sqrt(4); }";

  @TempDir Path folder;

  private Cli translate(Object... options) {
    return Cli.run(
        Stream.concat(
                Stream.of("translate", "-d", folder.resolve("out"), folder.resolve("src")),
                Arrays.stream(options))
            .toArray());
  }

  private String output(String name) {
    return Cli.read(folder.resolve("out").resolve(name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkNamesTheEncodingAndIsDropped(String encoding) {
    Cli.write(
        folder, "src/a b/A.xjava", ((char) 0xfeff + SOURCE).getBytes(Charset.forName(encoding)));
    translate().succeeded();
    assertThat(output("a b/A.java")).isEqualTo(OUTPUT);
  }

  @Test
  void aCodePageIsKeptAndWhatItLacksIsEscaped() throws IOException {
    Charset latin = Charset.forName("windows-1252");
    Cli.write(
        folder,
        "src/A.xjava",
        ("syntax { expr = \"root\" == literal(\"é\\" + "u221a\"); } class A { String s = root; }")
            .getBytes(latin));
    translate("--encoding", "windows-1252").succeeded();
    assertThat(Files.readString(folder.resolve("out/A.java"), latin))
        .isEqualTo(" class A { String s = \"é\\" + "u221a\"; }");
  }

  @Test
  void bytesThatDoNotDecodeAreAnErrorAtTheirLine() {
    Cli.write(
        folder, "src/A.xjava", "class A {\n  // café\n}".getBytes(StandardCharsets.ISO_8859_1));
    Cli.write(folder, "src/B.xjava", "class B {}".getBytes(StandardCharsets.UTF_16LE));
    assertThat(translate().errIn(folder))
        .isEqualTo(
            """
            src/A.xjava:2:9: error: the byte 0xE9 is not valid UTF-8; name the file's encoding with --encoding
              // caf%c
                    ^
            src/B.xjava:1:1: error: this is not UTF-8 text; if it is UTF-16 with no byte-order mark, say --encoding UTF-16LE
            """
                .formatted(0xfffd));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "class A {}", "class A {}\r\n\032", "// only a comment", "class A {\r}\n\r\n"})
  void plainJavaIsCopied(String text) {
    Cli.write(folder, "src/A.xjava", text);
    translate().succeeded();
    assertThat(output("A.java")).isEqualTo(text);
  }

  @Test
  void oddJavaIsCopiedAndSurvivesBeingPrintedTwice() {
    Path odd = Cli.RESOURCES.resolve("odd-java");
    Cli.run("translate", "-d", folder.resolve("out"), odd).succeeded();
    for (Path file : Cli.filesIn(odd, 1)) {
      assertThat(output(file.getFileName().toString().replace(".xjava", ".java")))
          .isEqualTo(Cli.read(file));
      String pretty = Cli.run("expand", file).succeeded().out();
      assertThat(
              Cli.run("expand", Cli.write(folder, "Again.xjava", pretty))
                  .out()
                  .replaceAll("\\s", ""))
          .isEqualTo(pretty.replaceAll("\\s", ""));
    }
  }

  @Test
  void aFileArgumentIsPlacedByItsPackage() {
    Cli.run(
            "translate",
            "-d",
            folder.resolve("out"),
            Cli.write(folder, "anywhere/A.xjava", "package p.q; class A {}"))
        .succeeded();
    assertThat(output("p/q/A.java")).isEqualTo("package p.q; class A {}");
  }

  @Test
  void aFileWithErrorsStopsNoOtherAndKeepsItsOldOutput() {
    Cli.write(folder, "src/A.xjava", "class A {}");
    translate().succeeded();
    Cli.write(folder, "src/A.xjava", "class A {");
    Cli.write(folder, "src/B.xjava", "class B {}");
    assertThat(translate().status()).isEqualTo(1);
    assertThat(Cli.filesIn(folder.resolve("out"), 1))
        .extracting(file -> file.getFileName().toString())
        .containsExactly(".contour-state", "A.java", "B.java");
    assertThat(output("A.java")).isEqualTo("class A {}");
  }

  @Test
  void outputIsWrittenOnlyIfItChanged() throws IOException {
    Cli.write(folder, "src/A.xjava", "syntax { } class A {}");
    translate().succeeded();
    Files.setLastModifiedTime(folder.resolve("out/A.java"), FileTime.fromMillis(1000));
    Cli.write(folder, "src/A.xjava", "syntax {} class A {}");
    translate().succeeded();
    assertThat(Files.getLastModifiedTime(folder.resolve("out/A.java")).toMillis()).isEqualTo(1000);
  }

  @Test
  void anEditedOutputIsNeitherOverwrittenNorDeleted() throws IOException {
    Path source = Cli.write(folder, "src/A.xjava", "class A {}");
    translate().succeeded();
    Cli.write(folder, "out/A.java", "class A { int mine; }");
    assertThat(translate().errIn(folder))
        .isEqualTo(
            "src/A.xjava: error: will not overwrite out/A.java: it was changed after Contour wrote"
                + " it; move or delete that file\n");
    Files.move(source, source.resolveSibling("B.xjava"));
    translate().succeeded();
    assertThat(output("A.java")).isEqualTo("class A { int mine; }");
  }
}
