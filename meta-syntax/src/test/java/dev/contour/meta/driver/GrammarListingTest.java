package dev.contour.meta.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contour.meta.Calc;
import dev.contour.meta.host.ModuleFinder;
import dev.contour.meta.text.SourceFile;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The listing shows each pattern on a line, as it was written. */
class GrammarListingTest {
  @Test
  void blanksInAStringStayAndCommentsGo() {
    ModuleFinder finder =
        new ModuleFinder() {
          @Override
          public SourceFile find(String path) {
            return new SourceFile(path, "syntax m { peg gap = \"a  b\" ('x' // or\n  | 'y'); }");
          }

          @Override
          public List<String> places() {
            return List.of();
          }
        };
    String listing = new Workspace(Calc.LANGUAGE, finder, Map.of(), List.of()).listGrammar("m");
    assertThat(listing).contains("gap\n  = \"a  b\" ('x' | 'y')  // m\n");
  }
}
