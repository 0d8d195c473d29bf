package dev.contour.java;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contour.meta.driver.Workspace;
import dev.contour.meta.text.SourceFile;
import java.lang.ref.WeakReference;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The language lives as long as the process, and must keep nothing of the files that it has read.
 */
class RetentionTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        syntax { stmt = "a" ";" == [[ ; ]]; }
        import syntax contour.lang.parts;
        syntax { stmt = "b" ";" == [[ ; ]]; }
        class A { void m() { a; b; } }
        """,
        """
        class A {
          syntax {
            primary = "twice" "(" <e:operand> ")" == compile_in(outer_envt, :expr, [[ (e + e) ]]);
            operand = <e:expr> == e;
          }
          int x = twice(1);
        }
        """
      })
  void letsAFileBeCollected(String text) {
    WeakReference<SourceFile> file = read(text);
    for (int i = 0; i < 5 && file.get() != null; i++) {
      System.gc();
    }
    assertThat(file.get()).isNull();
  }

  private static WeakReference<SourceFile> read(String text) {
    SourceFile file = new SourceFile("A.xjava", text);
    assertThat(new Workspace(JavaLanguage.get()).read(file).problems()).isEmpty();
    return new WeakReference<>(file);
  }
}
