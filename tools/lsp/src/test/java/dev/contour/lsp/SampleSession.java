package dev.contour.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** An editor on the sample of the build plugins' tests, after a real build. */
public final class SampleSession {
  private SampleSession() {}

  /**
   * Checks that the server needs no settings for the libraries, the sibling project and the tests.
   */
  public static void assertWorksIn(Path project) throws IOException {
    try (Editor editor = Editor.in(project)) {
      Path test = project.resolve("app/src/test/java/app/PersonTest.xjava");
      assertThat(editor.open(test, Files.readString(test))).isEmpty();
      assertThat(editor.completions(test, "@org.junit.¦Test")).contains("Before", "Test");
      assertThat(editor.completions(test, "new Person().¦greet"))
          .as("with what Lombok made")
          .contains("greet", "getAge");
      assertThat(editor.definitions(test, "new Person().¦greet"))
          .containsExactly("Person.xjava:6 greet");

      Path typed = project.resolve("app/src/main/java/app/Typed.xjava");
      assertThat(editor.open(typed, Files.readString(typed))).isEmpty();
      assertThat(editor.definitions(typed, "Helper.¦same")).containsExactly("Helper.java:0 same");
      assertThat(editor.references(typed, "Helper.¦same"))
          .contains("Typed.xjava:2 same", "Person.xjava:10 greeting");

      editor.show(
          project.resolve("lib/src/main/java/lib/Helper.java"),
          "package lib; public class Helper { public static String unsaved; }");
      assertThat(editor.completions(typed, "Helper.¦same"))
          .contains("unsaved")
          .doesNotContain("same");
      assertThat(editor.diagnostics(typed, found -> !found.isEmpty()))
          .anyMatch(error -> error.startsWith("2 ‹same› cannot find symbol"));
      assertThat(editor.events).noneMatch(event -> event.startsWith("show"));
    }
  }
}
