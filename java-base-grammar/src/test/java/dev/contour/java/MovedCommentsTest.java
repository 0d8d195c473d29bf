package dev.contour.java;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contour.java.declarations.TypeIndex;
import dev.contour.java.print.SourceMap;
import dev.contour.meta.driver.Workspace;
import dev.contour.meta.text.SourceFile;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Comments go with the code that a rule moves. */
class MovedCommentsTest {
  @Test
  void aDocCommentStaysWithItsMemberWhenMembersAreReordered() {
    JavaUnit unit =
        read(
            """
            syntax { on @Sorted c == c.with(members: c.fields + c.methods); }
            @Sorted class A {
              /** Old. */
              void old() {}
              /** Kept. */
              int kept;
            }
            """);
    for (String java : List.of(unit.lines(new SourceMap()), unit.inPlace(), unit.pretty())) {
      assertThat(java)
          .containsIgnoringWhitespaces("/** Kept. */ int kept; /** Old. */ void old() {}");
    }
  }

  @Test
  void aCommentAfterAStatementStaysOutsideTheOneThatReplacesIt() {
    JavaUnit unit =
        read(
            """
            syntax {
              on @Guarded m == m.with(body: [[ try { ${m.body.statements} } finally {} ]]);
              on @Named m == rewrite(m, :return, r -> [[ var v = ${r.expression}; return v; ]]);
            }
            class A {
              @Guarded @Named int f() {
                return -1;
                // after
              }
            }
            """);
    assertThat(unit.inPlace()).containsIgnoringWhitespaces("var v = -1; // after");
  }

  private static JavaUnit read(String text) {
    JavaUnit unit =
        JavaUnit.read(
            new SourceFile("A.xjava", text), new Workspace(JavaLanguage.get()), TypeIndex.NONE);
    assertThat(unit.problems()).isEmpty();
    return unit;
  }
}
