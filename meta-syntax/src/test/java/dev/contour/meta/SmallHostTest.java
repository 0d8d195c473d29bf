package dev.contour.meta;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contour.meta.driver.ReadResult;
import dev.contour.meta.driver.Workspace;
import dev.contour.meta.host.ModuleFinder;
import dev.contour.meta.ide.Completion;
import dev.contour.meta.ide.Completions;
import dev.contour.meta.ide.Document;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.value.Tree;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Meta-syntax knows nothing of Java's grammar: all of it works on whole files of {@link Calc}. */
class SmallHostTest {
  private static final String TWICE = "syntax { command = \"twice\" <c:command> == [[ c c ]]; }\n";

  private final Map<String, String> moduleFiles = new HashMap<>();
  private final Workspace workspace =
      new Workspace(Calc.LANGUAGE, new Finder(), Map.of(), List.of());

  private final class Finder implements ModuleFinder {
    @Override
    public SourceFile find(String path) {
      return moduleFiles.containsKey(path) ? new SourceFile(path, moduleFiles.get(path)) : null;
    }

    @Override
    public List<String> places() {
      return List.of();
    }
  }

  @Test
  void aWholeFileWithModulesOperatorsTokensAndScopes() {
    moduleFiles.put(
        "shop/money.calc",
        """
        unit shop;
        syntax money {
          peg dollars = '#' <digits:text(digit+)> == { n = literal(to_int(digits)); compile(:formula, [[ 100 * n ]]); };
          formula = dollars;
          @above("*") formula = <a:formula> "^" <n:int>
                                == fold(lambda(all, i) { compile(:formula, [[ all * a ]]); }, a, range(n - 1));
        }
        """);
    String program =
        """
        unit shop;
        use money;
        print #7 + 2 * x ^ 2;
        {
          syntax { command = "twice" <c:command> == [[ c c ]]; }
          twice print y;
        }
        print twice;
        """;
    assertThat(translate(program))
        .isEqualTo("{ print ((100 * 7) + (2 * (x * x))); { print y; print y; } print twice; }");
  }

  @Test
  void aHoleIsOneOperandWhateverItHolds() {
    assertThat(
            translate(
                "syntax { formula = \"double\" <e:formula> == [[ 2 * e ]]; } print double a + b;"))
        .isEqualTo("{ print (2 * (a + b)); }");
  }

  @Test
  void aListInAHoleIsSplicedOrStandsForABlock() {
    String rules =
        """
        syntax {
          command = "spliced" <cs:command*> "end" == [[ { print 0; cs } ]]
                  | "once" <g:group> == g
                  | "grouped" <cs:command*> "end" == [[ once cs ]];
        }
        """;
    assertThat(translate(rules + "spliced print 1; print 2; end"))
        .isEqualTo("{ { print 0; print 1; print 2; } }");
    assertThat(translate(rules + "grouped print 1; print 2; end"))
        .isEqualTo("{ print 1; print 2; }");
  }

  @Test
  void patternsTakeTheHostsCodeApart() {
    String program =
        """
        syntax { command = "left" <e:formula> ";" == { a = car(matches(e, [[ a + b ]], :a, :b)); [[ print a; ]]; }; }
        left 1 * 2 + 3;
        """;
    assertThat(translate(program)).isEqualTo("{ print (1 * 2); }");
  }

  @Test
  void anActionThatAGuardLookedAtCountsOnceAndOnlyIfItsParseSurvives() {
    String rules =
        """
        syntax {
          amount = <n:int> "s" == { warning("seconds"); n * 1000; };
          command = "wait" <a:amount> ";" /; a != 0 == [[ print a; ]]
                  | "wait" int "s" ";" == nil;
        }
        """;
    assertThat(translate(rules + "wait 5 s;")).isEqualTo("{ print 5000; }");
    assertThat(messages(rules + "wait 5 s;")).containsExactly("seconds");
    assertThat(messages(rules + "wait 0 s;")).isEmpty();
  }

  @Test
  void aRuleThatMatchesAStringCountsAsUsedWhereTheConstructIs() {
    String text =
        "syntax { peg any_number = digit+ == literal(1); formula = \"one\" == match(:any_number,"
            + " \"7\"); } print one;";
    Tree number = read(text).meaning().subtrees().get(0).subtrees().get(0);
    assertThat(number.span().inUsersText().text()).isEqualTo("one");
  }

  @Test
  void messagesUseTheHostsWords() {
    assertThat(
            messages(
                "syntax { command = \"show\" <e:formula> \";\" == [[ print e; ]]; } show 1 2;"))
        .containsExactly("expected ';' or an operator in 'show' command, found '2'");
    assertThat(messages("syntax { command = \"a\" order; }"))
        .containsExactly("unknown non-terminal 'order'; did you mean 'command'?");
    assertThat(messages("syntax { command = \"a\" stmt; }"))
        .containsExactly("unknown non-terminal 'stmt'");
    assertThat(messages("use nowhere;"))
        .containsExactly("cannot find the module nowhere; looked for nowhere.calc");
  }

  @Test
  void aMissingPhraseIsReportedAtWhatStandsThereAndAMissingTokenAfterTheOneBefore() {
    assertThat(read("print   ;").problems().get(0).span().start()).isEqualTo("print   ".length());
    assertThat(read("print 1   print 2;").problems().get(0).span().start())
        .isEqualTo("print 1".length());
  }

  @Test
  void anEditorRereadsOneGroupCompletesAndFindsRules() {
    String text = TWICE + "{ twice print 1; }";
    Document document = new Document(workspace, new SourceFile("main.calc", text));
    assertThat(document.update(text.replace("1", "1 + 2"))).isTrue();
    assertThat(document.problems()).isEmpty();
    int use = text.lastIndexOf("twice");
    assertThat(Completions.at(use, workspace, document.file()))
        .extracting(Completion::text)
        .contains("print", "twice");
    assertThat(document.definition(use).text()).startsWith("\"twice\"");
    assertThat(document.definition(text.lastIndexOf("print"))).isNull();
  }

  private ReadResult read(String text) {
    return workspace.read(new SourceFile("main.calc", text));
  }

  private List<String> messages(String text) {
    return read(text).problems().stream().map(Problem::message).toList();
  }

  private String translate(String text) {
    ReadResult result = read(text);
    assertThat(result.problems()).filteredOn(Problem::isError).isEmpty();
    return new Calc().print(result.meaning());
  }
}
