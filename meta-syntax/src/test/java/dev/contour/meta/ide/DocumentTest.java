package dev.contour.meta.ide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contour.meta.Calc;
import dev.contour.meta.driver.Workspace;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * What an editor is told comes from the parse, so comments and unusual tokens do not mislead it.
 */
class DocumentTest {
  private static final String URLS =
      "syntax { peg url = \"http://\" letter+ == 1; formula = url == [[ 1 ]]; }\n";

  private final Workspace workspace = new Workspace(Calc.LANGUAGE);

  @Test
  void nothingIsOfferedInACommentOrAString() {
    assertThat(completionsAfter("print 1; // a note ")).isEmpty();
    assertThat(completionsAfter("print 1; /* a note ")).isEmpty();
    assertThat(completionsAfter("print \"a note ")).isEmpty();
  }

  @Test
  void twoSlashesThatBeginNoCommentDoNotStopCompletion() {
    assertThat(completionsAfter("/* http://x */ ")).contains("print");
    assertThat(completionsAfter("// a note\n")).contains("print");
    assertThat(completionsAfter(URLS + "print http://x; ")).contains("print");
  }

  @Test
  void aNonTerminalIsFoundInTheModuleThatItIsGiven() {
    String text =
        """
        syntax inner { item = "inner"; }
        syntax {
          item = "outer";
          command = "a" <x:(item /* of that module */)*: /* here */ inner> item == nil;
        }
        """;
    assertThat(definitionOf("item /*", text).start()).isEqualTo(text.indexOf("item = \"inner\""));
    assertThat(definitionOf("item == nil", text).start())
        .isEqualTo(text.indexOf("item = \"outer\""));
  }

  @Test
  void aCallLeadsToTheFunctionThoughANonTerminalHasItsName() {
    String text =
        "syntax { size = \"s\"; function size() { nil; } command = \"a\" size == size(); }";
    assertThat(definitionOf("size();", text).text()).isEqualTo("{ nil; }");
  }

  private List<String> completionsAfter(String text) {
    return Completions.at(text.length(), workspace, new SourceFile("main.calc", text)).stream()
        .map(Completion::text)
        .toList();
  }

  private Span definitionOf(String use, String text) {
    return document(text).definition(text.indexOf(use));
  }

  private Document document(String text) {
    return new Document(workspace, new SourceFile("main.calc", text));
  }
}
