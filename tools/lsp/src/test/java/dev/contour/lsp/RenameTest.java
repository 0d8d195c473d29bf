package dev.contour.lsp;

import static dev.contour.lsp.Editor.await;
import static dev.contour.lsp.Editor.refusal;
import static dev.contour.lsp.Editor.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Renames that reach files which do not have the old name, or have it where Java has no name. */
class RenameTest {
  private static final String LOG =
      """
      package p;
      public class Log {
        protected int size = 1;
        static String text(String s) { return s; }
        static String show(Object o) { return ""; }
        public String label() { return ""; }
        Log plus(Log other) { return this; }
        static int area(int width, int depth) { return width * depth; }
        record Point(int x, int y) {}
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      commentCharacter = '%',
      quoteCharacter = '`',
      textBlock =
          """
          ¦text   # show   # class Main { String s = Log.show("x"); }# change the meaning of 'show'
          ¦size   # limit  # class Main { static int limit; class In extends Log { int a = limit; } }       # change the meaning of 'limit'
          ¦label  # name   # class Main extends Log { public String name() { return ""; } }                 # change the meaning of 'name'
          ¦Log    # Random # import java.util.*; class Main { Object r = new Random(); }                    # change the meaning of 'Random'
          ¦Log    # Main   # class Main {}                # has a type 'Main' already
          ¦plus   # add    # import syntax contour.ext.operators; class Main { Log a, b = a + a; } # cause an error at Main
          """)
  void refusesWhatWouldHarmAnotherFile(String place, String newName, String other, String reason)
      throws IOException {
    try (Editor editor = editorWith(other)) {
      assertThat(refusal(editor.rename(file("Log"), place, newName))).contains(reason);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      commentCharacter = '%',
      textBlock =
          """
          ¦width # import syntax contour.ext.named; class Main { int width, a = Log.area(depth: width, NAME: Log.area(1, 2)); }
          int ¦x # import syntax contour.ext.records; class Main { int x; Object f(Log.Point p) { return p with { y = NAME + this.x; }; } }
          """)
  void changesTheNameWhereAConstructTakesIt(String place, String other) throws IOException {
    try (Editor editor =
        editorWith(other.replace("NAME", place.substring(place.indexOf('¦') + 1)))) {
      assertThat(editor.results(await(editor.rename(file("Log"), place, "renamed"))))
          .containsEntry("Main.xjava", "package p; " + other.replace("NAME", "renamed"));
    }
  }

  @Test
  void aNestedTypeLeavesItsFileWhereItIs() throws IOException {
    try (Editor editor = editorWith("class Helper { static class Main {} }")) {
      assertThat(editor.results(await(editor.rename(file("Main"), "¦Main", "Inner"))))
          .containsOnlyKeys("Main.xjava");
    }
  }

  private Editor editorWith(String main) throws IOException {
    write(file("Log"), LOG);
    write(file("Main"), "package p; " + main);
    return Editor.in(folder);
  }

  private Path file(String name) {
    return folder.resolve("src/main/java/p/" + name + ".xjava");
  }
}
