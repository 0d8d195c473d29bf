package dev.contour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Hygiene sees the top-level types that extensions make in other files of the package. */
class MadeTypesTest {
  @TempDir Path folder;

  @Test
  void madeTypeDoesNotCaptureATemplatesName() {
    Cli.write(
        folder,
        "src/lib/numbers.xjava",
        "package lib; syntax numbers { expr = \"one\" == [[ Integer.parseInt(\"1\") ]]; }");
    Cli.write(folder, "src/Main.xjava", "import syntax lib.numbers; class Main { int n = one; }");
    assertThat(mainWithEntity("Order")).contains("= Integer.parseInt");
    assertThat(mainWithEntity("Integer")).contains("= java.lang.Integer.parseInt");
  }

  private String mainWithEntity(String name) {
    Cli.write(
        folder,
        "src/Models.xjava",
        "syntax { type_decl = \"entity\" <n:java_id> \";\" == [[ class n {} ]]; } entity "
            + name
            + ";");
    Cli run = Cli.run("translate", "-d", folder.resolve("out"), folder.resolve("src"));
    assertThat(run.status()).as(run.err()).isZero();
    return Cli.read(folder.resolve("out/Main.java"));
  }
}
