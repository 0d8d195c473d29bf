package dev.contour.ext;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contour.cli.Cli;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks on the standard modules that the programs in {@code cases} cannot express. */
class StandardModulesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nulls",
        "strings",
        "collections",
        "defaults",
        "properties",
        "control",
        "checks",
        "xml",
        "worlds",
        "operators",
        "named",
        "records",
        "comprehensions",
        "methods",
        "derive"
      })
  void translationsRaiseNoLintWarning(String module) {
    Path source = Cli.RESOURCES.resolve("cases/" + module + "/" + module + ".xjava");
    // The cases hold text blocks with trailing blanks on purpose.
    Cli.run("compile", "-d", folder, source, "--", "-Xlint:all,-text-blocks", "-Werror")
        .succeeded();
  }

  @Test
  void literalsMayBeTooLongForOneConstant() {
    String text = "é€😀x".repeat(30_000);
    String program =
        """
        import syntax contour.ext.strings;
        import syntax contour.ext.xml;
        class Main {
          public static void main(String[] args) {
            System.out.print($"TEXT{args.length}TEXT" + <a>TEXT<b>{new char[0].length}</b></a>);
          }
        }
        """;
    Path main = Cli.write(folder, "Main.xjava", program.replace("TEXT", text));
    assertThat(Cli.run("run", main).succeeded().out())
        .isEqualTo(text + "0" + text + "<a>" + text + "<b>0</b></a>");
  }
}
