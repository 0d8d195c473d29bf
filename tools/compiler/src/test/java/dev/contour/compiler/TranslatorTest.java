package dev.contour.compiler;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The API's options and results. Each option is tried against a translator that lacks it. */
class TranslatorTest {
  @TempDir Path folder;

  private final Translator plain = Translator.create();

  @Test
  void withEncodingDecodesSourcesAndEncodesOutput() throws IOException {
    String text = "class A { String s = \"café\"; }";
    Path source = Files.writeString(folder.resolve("A.xjava"), text, ISO_8859_1);
    assertThat(translate(plain.withEncoding(ISO_8859_1), source).diagnostics()).isEmpty();
    assertThat(folder.resolve("out/A.java")).hasBinaryContent(text.getBytes(ISO_8859_1));
    assertThat(onlyError(plain, source).message()).contains("0xE9 is not valid UTF-8");
  }

  @Test
  void withFunctionsLoadsMetaFunctions() throws IOException {
    Path function =
        write(
            "Upper.java",
            """
            public class Upper implements dev.contour.compiler.MetaFunction {
              public String name() { return "upper"; }
              public Object apply(java.util.List<Object> all) { return all.get(0).toString().toUpperCase(); }
            }
            """);
    Path classes = folder.resolve("functions");
    List<String> options = List.of("-proc:none", "-cp", System.getProperty("java.class.path"));
    assertThat(plain.compile(List.of(function), classes, options).diagnostics()).isEmpty();
    write("functions/META-INF/services/" + MetaFunction.class.getName(), "Upper");
    Path source =
        write(
            "A.xjava",
            """
            syntax { expr = "loud" <w:id> == literal(upper(w)); }
            class A { String s = loud word; }
            """);
    assertThat(translate(plain.withFunctions(List.of(classes)), source).diagnostics()).isEmpty();
    assertThat(folder.resolve("out/A.java")).content().contains("s = \"WORD\";");
    assertThat(translate(plain, source).diagnostics())
        .first()
        .asString()
        .contains("unknown function 'upper'");
  }

  @Test
  void withLimitSetsALimit() throws IOException {
    Path source =
        write(
            "A.xjava",
            """
            syntax { expr = "count" "#" == { n = 0; while (n < 1000) n = n + 1; literal(n); }; }
            class A { int x = count #; }
            """);
    assertThat(onlyError(plain.withLimit("steps", 500), source).message())
        .contains("--limit steps=N");
    assertThat(translate(plain, source).diagnostics()).isEmpty();
  }

  @Test
  void withLimitRefusesAnUnknownNameAndAValueBelowOne() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> plain.withLimit("stairs", 1))
        .withMessageContaining("there is no limit 'stairs'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> plain.withLimit("steps", 0))
        .withMessageContaining("at least 1");
  }

  @Test
  void aDiagnosticHasItsPositionAndNotes() throws IOException {
    Path source =
        write(
            "A.xjava",
            """
            syntax { stmt = "twice" <b:block> == [[ b b ]]; }
            class A { void m() { twice return; } }
            """);
    Diagnostic error = onlyError(plain, source);
    assertThat(error.file() + ":" + error.line() + ":" + error.column())
        .isEqualTo(source + ":2:27");
    assertThat(error.notes())
        .extracting(note -> note.severity() + " " + note.line() + " " + note.message())
        .containsExactly("NOTE 1 'twice' is declared here");
    assertThat(plain.check(List.of(source)).diagnostics()).containsExactly(error);
  }

  private Diagnostic onlyError(Translator translator, Path source) {
    Report report = translate(translator, source);
    assertThat(report.succeeded()).isFalse();
    assertThat(report.diagnostics())
        .extracting(Diagnostic::severity)
        .containsExactly(Diagnostic.Severity.ERROR);
    return report.diagnostics().get(0);
  }

  private Report translate(Translator translator, Path source) {
    return translator.translate(List.of(source), folder.resolve("out"));
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}
