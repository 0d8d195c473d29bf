package dfa;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contour.compiler.Report;
import dev.contour.compiler.Translator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the module says about a faulty automaton. */
class MistakesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          start { 0 -> nowhere; }              | 28 | unknown state 'nowhere'
          start { } other { } other { }        | 35 | duplicate state 'other'
          start { 1 -> start; 0x1 -> start; }  | 35 | duplicate transition from 'start' on 1
          first { 0 -> first; }                | 11 | automaton A has no 'start' state
          """)
  void isReportedAtItsPlace(String states, int column, String message) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("A.xjava"),
            "import syntax dfa.automata;\nautomaton A { " + states + " }");
    Report report =
        Translator.create().withSyntaxPath(List.of(Path.of("src/main/java"))).check(List.of(file));
    assertThat(report.diagnostics())
        .extracting(found -> found.line() + ":" + found.column() + " " + found.message())
        .containsExactly("2:" + column + " " + message);
  }
}
