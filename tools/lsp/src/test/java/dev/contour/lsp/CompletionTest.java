package dev.contour.lsp;

import static dev.contour.lsp.Editor.await;
import static dev.contour.lsp.Editor.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Completion and signature help, in text that is being typed. */
class CompletionTest {
  private static final String FRAME =
      """
      package app;
      import java.util.*;
      import syntax contour.ext.strings;
      import syntax contour.ext.nulls;
      import syntax contour.ext.comprehensions;
      import syntax contour.ext.xml;
      import syntax contour.ext.records;
      syntax {
        stmt = "repeat" <n:expr> "times" <s:stmt> "done" == [[ for (int turn = 0; turn < n; turn++) s ]];
        stmt = "with" <e:expr> <b:block> == [[ { var ${identifier("it")} = e; b } ]];
        primary = "checked" "(" <e:expr> ")" == error("never");
      }
      class Main {
        enum Side { LEFT, RIGHT }
        record Point(int x, int y) {}
        private int count;
        static int total;
        /** Adds one. */
        int next(int step, String why) { return 1; }
        void run(List<String> names, Side side, int turn, Point p, int[] sizes) {
          CODE
          count = 1;
        }
      }
      """;

  @TempDir static Path folder;
  private static Editor editor;

  @AfterAll
  static void stop() throws IOException {
    editor.close();
  }

  @BeforeAll
  static void start() throws IOException {
    write(
        folder.resolve("app/Helper.java"),
        "package app; public class Helper { public static int shown; private static int secret; int"
            + " own; }");
    write(
        folder.resolve("lib/Widget.xjava"),
        "package lib; import syntax contour.ext.properties; public class Widget { public property"
            + " int size; }");
    write(
        folder.resolve("lib/loops.xjava"),
        "package lib; syntax loops { stmt = \"loop\" <b:block> == [[ while (true) b ]]; }");
    write(folder.resolve("app/Main.xjava"), "");
    editor = Editor.in(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      commentCharacter = '%',
      quoteCharacter = '`',
      textBlock =
          """
          System.out.¦                                  # println printf  # class new this count
          names.get(0).¦                                # length trim     # size
          int n = Math.max(1, names.¦                   # size            # max
          if (names.stream().anyMatch(s -> s.¦          # isBlank         # stream
          for (int i = 0; i < sizes.¦                   # length          # size
          try (var in = new Scanner(names.¦             # get             # trim
          int n = count > 0 ? p.¦                       # x y             # count
          Collectors.¦                                  # toList          # names
          Helper.¦                                      # shown class     # secret own
          new lib.Widget().¦                            # getSize setSize # size
          names.forEach(System.out::¦                   # println         # out
          ¦                                             # names count total next String Helper ArrayList while repeat # secret
          new ¦                                         # ArrayList Point # names
          switch (side) { case ¦                        # LEFT RIGHT      # names
          java.util.¦                                   # List concurrent # String
          StringBuilder ¦                               # builder         # names
          Object o = p; if (o instanceof Point q && ¦   # q o             # turn2
          // names.¦                                    #                 # size names while
          String s = "names.¦";                         #                 # size names while
          repeat 3 times names.¦                        # size            # trim
          repeat 3 times count += ¦ ; done              # turn count      # turn2
          with names { it.¦ }                           # size            # trim
          with names { ¦ }                              # it names        # e
          Object o = checked(names.¦);                  # size            # trim
          String s = $"a {names.¦} b";                  # size            # trim
          String s = $"a {Math.abs(p.¦                  # x               # size
          String s = <a href={names.¦}/>;               # size            # trim
          int n = names?.get(0)?.¦                      # length          # size
          var all = [s.¦ for s in names];               # trim            # size
          var all = [s for s in names if s.¦            # trim            # size
          var q = p with { x = names.¦ };               # size            # trim
          """)
  void offersWhatCanStandThere(String code, String offered, String not) {
    List<String> labels =
        editor.completions(
            main(FRAME.replace("CODE", code.replace("¦", ""))), "    " + code + "\n    count = 1");
    assertThat(labels)
        .containsAll(offered == null ? List.of() : List.of(offered.split(" ")))
        .doesNotContain(not.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      commentCharacter = '%',
      quoteCharacter = '`',
      textBlock =
          """
          import java.util.¦                                                   # Map
          import static java.lang.Math.¦                                       # max
          import syntax contour.ext.¦                                          # strings derive
          import syntax ¦                                                      # contour lib
          import syntax lib.¦                                                  # loops
          /* http://x */ ¦                                                     # class import
          class A extends ¦                                                    # Thread
          class A { private ¦                                                  # String static
          class A { @¦                                                         # Override
          class A<T> { void f(int a, ¦                                         # T String
          class A { @Deprecated(¦                                              # since
          class A { int a; static int b; static void f() { for (;;) { f(¦      # b
          syntax { expr = "a" <e:expr> == ¦                                    # type_of e
          syntax { function twice(x) { x; } expr = "a" == tw¦                  # twice
          syntax { on @A d == d.¦                                              # fields with map
          syntax { expr = "a" <e:¦                                             # java_id block
          syntax { expr = "a" <e:expr> == [[ ${e.¦} ]]; }                      # kind
          """)
  void completesAtTheEndOfTheText(String text, String offered) {
    assertThat(editor.completions(main("package app;\n" + text.replace("¦", "")), text))
        .contains(offered.split(" "));
  }

  @Test
  void addsTheImportOfAType() {
    Path main =
        main(
            "package app;\n\n"
                + "import java.io.File;\n"
                + "import java.util.Set;\n\n"
                + "class Main { Widg a; ArrayDe b; }\n");
    assertThat(editor.applied(main, item(main, "ArrayDe¦", "ArrayDeque").getAdditionalTextEdits()))
        .contains("File;\nimport java.util.ArrayDeque;\nimport java.util.Set;");
    assertThat(editor.applied(main, item(main, "Widg¦", "Widget").getAdditionalTextEdits()))
        .contains("Set;\nimport lib.Widget;\n\n");
  }

  @Test
  void givesSnippetsAndComments() {
    Path main = main(FRAME.replace("CODE", "nex;\nwit"));
    CompletionItem method = item(main, "nex¦;", "next");
    assertThat(List.of(method.getDetail(), method.getInsertText()))
        .containsExactly("int Main.next(int step, String why)", "next($0)");
    assertThat(
            await(editor.requests().resolveCompletionItem(method))
                .getDocumentation()
                .getRight()
                .getValue())
        .isEqualTo("Adds one.");
    assertThat(item(main, "\nwit¦", "with").getInsertText())
        .isEqualTo("with ${1:expr} { ${2:statements} \\}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      commentCharacter = '%',
      quoteCharacter = '`',
      textBlock =
          """
          next(¦                                        # int Main.next(int step, String why) 0
          next(new HashMap<Side, Side>().size(), ¦      # int Main.next(int step, String why) 1
          repeat next(1, "a, b"¦) times ; done          # int Main.next(int step, String why) 1
          var q = new Point(1, ¦);                      # Point(int x, int y) 1
          String s = $"{next(1, ¦)}";                   # int Main.next(int step, String why) 1
          names.set(0, ¦                                # String List.set(int
          """)
  void helpsWithTheCallAroundTheCursor(String code, String expected) {
    Path main = main(FRAME.replace("CODE", code.replace("¦", "")));
    SignatureHelp help =
        await(
            editor
                .requests()
                .signatureHelp(
                    new SignatureHelpParams(editor.id(main), editor.at(main, code + "\n"))));
    assertThat(
            help.getSignatures().get(help.getActiveSignature()).getLabel()
                + " "
                + help.getActiveParameter())
        .startsWith(expected);
  }

  private static CompletionItem item(Path file, String place, String label) {
    return editor.items(file, editor.at(file, place)).stream()
        .filter(item -> item.getLabel().equals(label))
        .findFirst()
        .orElseThrow();
  }

  private static Path main(String text) {
    Path main = folder.resolve("app/Main.xjava");
    editor.show(main, text);
    return main;
  }
}
