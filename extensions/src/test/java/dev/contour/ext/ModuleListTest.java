package dev.contour.ext;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The list from which a missing import is suggested. */
class ModuleListTest {
  @Test
  void itNamesEveryStandardModule() throws IOException {
    Path folder = Path.of("src/main/resources/contour/ext");
    try (Stream<Path> files = Files.list(folder)) {
      List<String> modules =
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.endsWith(".xjava"))
              .map(name -> "contour.ext." + name.replace(".xjava", ""))
              .toList();
      assertThat(Files.readAllLines(folder.resolve("modules.txt")))
          .containsExactlyInAnyOrderElementsOf(modules);
    }
  }
}
