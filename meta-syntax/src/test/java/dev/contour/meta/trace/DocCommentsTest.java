package dev.contour.meta.trace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contour.meta.Calc;
import dev.contour.meta.driver.Workspace;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.typing.TypeOracle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which comment describes a rule. */
class DocCommentsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          /** Module. */ syntax m { /** Rule. */ command = "b" == nil /** Own. */ | "a" == nil; } => Own.
          /** Module. */ syntax m { /** Rule. */ command = "a" == nil; }                         => Rule.
          /** Module. */ syntax m { /** Other. */ command = "b" == nil; command = "a" == nil; }  => Module.
          syntax m { /** Reads a/*.txt files. */ command = "a" == nil; }                         => Reads a/*.txt files.
          syntax m { /** Rule. */ /* A note. */ command = "a" == nil; }                          => Rule.
          /** Of print. */ syntax n { } syntax m { command = "a" == nil; }                       => ``
          """)
  void theNearestDocCommentCounts(String module, String comment) {
    assertThat(commentOfUse(module)).isEqualTo(comment);
  }

  @Test
  void oneInsideALineCommentIsNone() {
    assertThat(
            commentOfUse("// /** Gone. */\nsyntax m { // /** Gone. */\n command = \"a\" == nil; }"))
        .isEmpty();
  }

  private static String commentOfUse(String module) {
    SourceFile file = new SourceFile("main.calc", module + " use m; a");
    return new Workspace(Calc.LANGUAGE)
        .readTraced(file, TypeOracle.NONE)
        .expansions()
        .get(0)
        .comment();
  }
}
