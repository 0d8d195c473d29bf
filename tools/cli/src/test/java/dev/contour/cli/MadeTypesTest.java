package dev.contour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Hygiene sees the top-level types that extensions make in other files of the package. */
class MadeTypesTest {
  private static final String NUMBERS =
      "package lib; syntax numbers { expr = \"one\" == [[ Integer.parseInt(\"1\") ]]; }";
  private static final String MAIN = "import syntax lib.numbers; class Main { int n = one; }";

  @TempDir Path folder;

  @Test
  void madeTypeDoesNotCaptureATemplatesName() {
    Cli.write(folder, "src/lib/numbers.xjava", NUMBERS);
    Cli.write(folder, "src/Main.xjava", MAIN);
    assertThat(mainWithEntity("Order")).contains("= Integer.parseInt");
    assertThat(mainWithEntity("Integer")).contains("= java.lang.Integer.parseInt");
  }

  @Test
  void typeMadeByWhatLooksLikePlainJavaIsSeen() {
    Cli.write(folder, "src/lib/numbers.xjava", NUMBERS);
    Cli.write(folder, "src/Main.xjava", MAIN);
    String rule = "syntax { %s == [[ class Integer {} ]]; } ";
    for (String models :
        List.of(
            rule.formatted("type_decl = \"class\" java_id \"{\" \"shadow\" \"}\"")
                + "class Models { shadow }",
            rule.formatted("type_decl = \"class\" java_id \"{\" field_decl \"}\"")
                + "class Models { int x; }",
            rule.formatted("class_body_decl = \"enum\" java_id \"{\" \"}\"") + "enum Models {}")) {
      assertThat(mainBeside(models)).as(models).contains("= java.lang.Integer.parseInt");
    }
  }

  private String mainWithEntity(String name) {
    return mainBeside(
        "syntax { type_decl = \"entity\" <n:java_id> \";\" == [[ class n {} ]]; } entity "
            + name
            + ";");
  }

  private String mainBeside(String models) {
    Cli.write(folder, "src/Models.xjava", models);
    Cli run = Cli.run("translate", "-d", folder.resolve("out"), folder.resolve("src"));
    assertThat(run.status()).as(run.err()).isZero();
    return Cli.read(folder.resolve("out/Main.java"));
  }
}
