package dev.contour.compiler.internal.attribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.source.util.TreePath;
import dev.contour.compiler.internal.options.Settings;
import dev.contour.java.JavaLanguage;
import dev.contour.java.JavaUnit;
import dev.contour.java.declarations.TypeIndex;
import dev.contour.java.print.SourceMap;
import dev.contour.meta.driver.Workspace;
import dev.contour.meta.text.SourceFile;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Sources in; attributed trees and a two-way map out. */
class AttributorTest {
  @Test
  void leadsFromASourceToItsTreesAndBack() throws Exception {
    String text =
        """
        syntax { expr = "twice" <e:primary> "never" <n:primary> == [[ e + e ]]; }
        class A {
          long f(Other other) { return twice other.size never 7; }
        }
        """;
    SourceFile file = new SourceFile("A.xjava", text);
    SourceMap map = new SourceMap();
    String java = JavaUnit.read(file, new Workspace(JavaLanguage.get()), TypeIndex.NONE).lines(map);
    SourceCatalog buffers =
        name -> name.isEmpty() ? Map.of("Other", () -> "class Other { short size; }") : Map.of();
    try (Attributor javac = new Attributor(new Settings(), buffers)) {
      AttributedSource source =
          javac.attribute(List.of(new JavaSource("A", java, map)), false).get(0);
      assertThat(source.errors()).isEmpty();
      List<TreePath> uses = source.pathsAt(file, text.indexOf("size"));
      assertThat(uses)
          .hasSize(2)
          .allSatisfy(use -> {
            assertThat(source.trees().getTypeMirror(use)).hasToString("short");
            assertThat(source.originOf(use.getLeaf()).start())
                .isEqualTo(text.indexOf("other.size"));
          });
      assertThat(source.pathsAt(file, text.indexOf('7'))).isEmpty();
      assertThat(source.pathsAt(file, text.indexOf("e + e")))
          .singleElement()
          .extracting(source.trees()::getTypeMirror)
          .hasToString("int");
    }
  }

  @Test
  void refusesAReleaseThatThisJdkLacks() {
    Settings settings = new Settings();
    settings.release = Runtime.version().feature() + 1;
    assertThatThrownBy(() -> new Attributor(settings, name -> Map.of()))
        .isInstanceOf(Attributor.UnavailableException.class)
        .hasMessageContaining("run the build itself on JDK " + settings.release);
  }
}
