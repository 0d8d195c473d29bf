package dev.contour.java;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.contour.meta.driver.Workspace;
import dev.contour.meta.host.ModuleFinder;
import dev.contour.meta.ide.Document;
import dev.contour.meta.ide.PhraseVisitor;
import dev.contour.meta.limits.LargeStack;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever the edits, a document is what reading its text from scratch gives. */
class ReparseTest {
  private static final int EDITS = Integer.getInteger("edits", 200);
  private static final String PROGRAM =
      """
      import syntax contour.ext.control;
      import syntax contour.ext.nulls;
      import syntax contour.ext.strings;
      syntax {
        stmt = "twice" <s:helper> == [[ s s ]] | "odd" ";" == { warning("odd"); nil; } | "bad" ";" == error("bad");
        helper = stmt;
        unused = "unused";
        class_body_decl = "short" <b:block> /; length(source_text(b)) < 24 == [[ static b ]];
      }
      class A {
        int f(int x) { if (x > 0) { twice x++; } odd; return x; }
        void g() { String s = $"a{f(1)}b"; s?.length(); unless (s == null) { f(2); } }
        Runnable r = () -> { f(3); };
        { int y = 0; } static { odd; }
        short { int z = 1; }
        class B {
          void h(int n) {
            syntax { expr = "three" == [[ 3 ]]; }
            defer { n = three; }
            for (int i = 0; i < n; i++) { n -= i; } // done
          }
          void k() { int[] a = {1, 2}; switch (a[0]) { case 1 -> g(); default -> {} } }
        }
      }
      """;

  private static final List<String> PIECES =
      List.of(
          " ",
          "\n",
          "x",
          "1",
          ";",
          "(",
          ")",
          ",",
          "+",
          ".",
          "=",
          "{",
          "}",
          "\"",
          "/*",
          "*/",
          "//",
          "$\"{",
          "[[",
          "else",
          "\\u007d",
          "f(9);",
          "odd;",
          "bad;",
          "twice ",
          "{ }",
          "defer { }",
          "three",
          "?.",
          "} void m() {",
          "syntax { lost = \"lost\"; }",
          "import syntax nowhere;",
          "import syntax contour.ext.checks;");

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void equalsAReadingFromScratch(long seed) {
    int inOneBlock = withWorkspace(workspace -> editAtRandom(new Random(seed), workspace));
    assertThat(inOneBlock).isGreaterThan(EDITS / 5);
  }

  @Test
  void aSyntaxErrorAndALocalDeclarationStayInTheirBlock() {
    List<Boolean> inOneBlock =
        withWorkspace(workspace -> {
          Document document = new Document(workspace, new SourceFile("A.xjava", PROGRAM));
          return Stream.of(
                  PROGRAM.replace("(x > 0)", "(x > )"),
                  PROGRAM,
                  PROGRAM.replace("[[ 3 ]]", "[[ 4 ]]"),
                  PROGRAM.replace("[[ 3 ]]", "[[ 4 ]]").replace("[[ s s ]]", "[[ s ]]"))
              .map(document::update)
              .toList();
        });
    assertThat(inOneBlock).containsExactly(true, true, true, false);
  }

  private static int editAtRandom(Random random, Workspace workspace) {
    Document document = new Document(workspace, new SourceFile("A.xjava", PROGRAM));
    Deque<String> history = new ArrayDeque<>(List.of(PROGRAM));
    int inOneBlock = 0;
    for (int i = 0; i < EDITS; i++) {
      boolean broken = document.problems().stream().anyMatch(Problem::isError);
      if (history.size() > 1 && random.nextInt(10) < (broken ? 7 : 3)) {
        history.pop();
      } else {
        history.push(edited(history.peek(), random));
      }
      String text = history.peek();
      inOneBlock += document.update(text) ? 1 : 0;
      assertThat(describe(document))
          .as(text)
          .isEqualTo(describe(new Document(workspace, new SourceFile("A.xjava", text))));
    }
    return inOneBlock;
  }

  private static String edited(String text, Random random) {
    int from = random.nextInt(5) == 0 ? 0 : Math.max(0, text.indexOf("class A"));
    int at = from + random.nextInt(text.length() - from);
    at = random.nextBoolean() ? at : text.indexOf("; ", at) + 1;
    int end = Math.min(text.length(), at + (random.nextInt(3) == 0 ? 1 + random.nextInt(4) : 0));
    return text.substring(0, at)
        + (end > at ? "" : PIECES.get(random.nextInt(PIECES.size())))
        + text.substring(end);
  }

  private static <T> T withWorkspace(Function<Workspace, T> work) {
    return LargeStack.call(() ->
        work.apply(new Workspace(JavaLanguage.get(), new ClassPathModules(), Map.of(), List.of())));
  }

  /** Finds the standard modules, which are resources on the test's class path. */
  private static final class ClassPathModules implements ModuleFinder {
    @Override
    public @Nullable SourceFile find(String path) {
      try (InputStream in = ReparseTest.class.getResourceAsStream("/" + path)) {
        return in == null ? null : new SourceFile(path, new String(in.readAllBytes(), UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public List<String> places() {
      return List.of("the class path");
    }
  }

  private static String describe(Problem problem) {
    return (problem.isError() ? "error " : "warning ")
        + describe(problem.span())
        + " "
        + problem.message()
        + problem.notes().stream()
            .map(note -> describe(note.span()) + " " + note.message())
            .toList()
        + "\n";
  }

  /** The line is there to show a span that still belongs to an older version of the text. */
  private static String describe(Span span) {
    SourceFile file = span.source().file();
    return file.name()
        + ":"
        + span.line()
        + " "
        + span.start()
        + "-"
        + span.end()
        + " in "
        + file.text().substring(file.lineStart(span.line()), file.lineEnd(span.line()));
  }

  private static String describe(Document document) {
    StringBuilder out = new StringBuilder();
    document.problems().stream().map(ReparseTest::describe).sorted().forEach(out::append);
    document.walk(
        new PhraseVisitor() {
          @Override
          public void enter(String nonTerminal, int start, int end) {
            out.append('(').append(nonTerminal).append(' ').append(start).append('-').append(end);
          }

          @Override
          public void leave() {
            out.append(')');
          }

          @Override
          public void token(Role role, int start, int end) {
            out.append(' ').append(role).append(start).append('-').append(end);
          }
        });
    return out.toString();
  }
}
