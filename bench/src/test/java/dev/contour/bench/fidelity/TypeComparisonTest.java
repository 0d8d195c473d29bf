package dev.contour.bench.fidelity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contour.bench.harness.Corpus;
import dev.contour.compiler.internal.options.PathLists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** javac agrees with the type of every expression in real code: the parser's own. */
class TypeComparisonTest {
  @Test
  void onTheParsersSources(@TempDir Path scratch) throws IOException {
    Path root = Path.of("../earley-core/src/main/java");
    Map<String, String> sources = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      files
          .filter(file -> file.toString().endsWith(".java") && !file.endsWith("package-info.java"))
          .forEach(file ->
              sources.put(
                  root.relativize(file).toString().replaceFirst("\\.java$", ""),
                  Corpus.text(file)));
    }
    TypeComparison.Result result =
        AnswerCheck.of(sources, PathLists.split(System.getProperty("java.class.path")), scratch);
    assertThat(result.differences()).isEmpty();
    assertThat(result.skipped()).isZero();
    assertThat(result.equal()).isGreaterThan(5_000);
    assertThat(result.poly()).isLessThan(result.equal() / 20);
    assertThat(result.projected()).isPositive();
  }
}
