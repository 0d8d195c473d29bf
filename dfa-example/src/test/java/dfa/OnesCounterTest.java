package dfa;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contour.compiler.Translator;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles the example and runs it. */
class OnesCounterTest {
  @TempDir static Path classes;

  @BeforeAll
  static void compile() {
    assertThat(
            Translator.create()
                .compile(List.of(Path.of("src/main/java")), classes, List.of("-Xlint:all"))
                .diagnostics())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"00001111000, 4, true", "010, 1, true", "0011, 2, false"})
  void countsTheOnes(String digits, int ones, boolean accepted) throws Exception {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
      Automaton counter =
          (Automaton) loader.loadClass("dfa.OnesCounter").getConstructor().newInstance();
      counter.process(digits.chars().map(digit -> digit - '0').toArray());
      assertThat(counter.getClass().getField("count").get(counter)).isEqualTo(ones);
      assertThat(counter.isAccepting()).isEqualTo(accepted);
    }
  }
}
