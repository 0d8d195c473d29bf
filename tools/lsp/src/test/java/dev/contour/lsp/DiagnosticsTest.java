package dev.contour.lsp;

import static dev.contour.lsp.Editor.await;
import static dev.contour.lsp.Editor.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Errors as one types, and their quick fixes. */
class DiagnosticsTest {
  @TempDir static Path folder;
  private static Editor editor;

  @AfterAll
  static void stop() throws IOException {
    editor.close();
  }

  @BeforeAll
  static void start() throws IOException {
    editor = Editor.in(folder);
  }

  @Test
  void javacsErrorsAreThereFromTheStartAndOutlastASyntaxError() {
    Path main = folder.resolve("start/Main.xjava");
    String wrong = "2 ‹\"s\"› incompatible types: java.lang.String cannot be converted to int";
    assertThat(
            editor.open(
                main,
                "class Main {\n int f() {\n  int x = \"s\";\n  int y = 1;\n  return y;\n }\n}"))
        .containsExactly(wrong);
    assertThat(editor.replace(main, "y = 1;", "y = Math.max(1,")).hasSize(2).contains(wrong);
    assertThat(editor.replace(main, "Math.max(1,\n  return y;", "1;\n  ret urn y"))
        .hasSize(2)
        .contains(wrong);
    editor.close(main);
  }

  @Test
  void checksFlowAndTheNameOfTheFile() {
    Path main = folder.resolve("named/Wrong.xjava");
    assertThat(editor.open(main, "public class Right {}"))
        .singleElement()
        .asString()
        .contains("should be declared in a file named Right");
    assertThat(editor.open(main, "class Wrong {\n int f() { }\n}"))
        .containsExactly("1 ‹}› missing return statement");
    assertThat(editor.open(main, "class Wrong {\n int f() { return \"\".nope(); }\n}"))
        .singleElement()
        .asString()
        .startsWith("1 ‹nope› cannot find symbol");
    editor.close(main);
  }

  @Test
  void anErrorInATemplateHasItsNoteAndOneInAnActionHidesNoOther() {
    Path main = folder.resolve("template/Main.xjava");
    assertThat(
            editor.open(
                main,
                """
                syntax { expr = "bad" == [[ 1 * true ]]; expr = "never" == error("no"); }
                class Main { int a = bad;
                  int b = never; }
                """))
        .satisfiesExactly(
            first -> assertThat(first).startsWith("2 ‹never› no"),
            second ->
                assertThat(second)
                    .startsWith("1 ‹bad› bad operand types")
                    .contains("[Main.xjava:0 1 * true: in the expansion of 'bad']"));
    editor.close(main);
  }

  @Test
  void callersFollowUnsavedChangesAndKeepOnlyTheirOwnErrors() throws IOException {
    Path other =
        write(folder.resolve("callers/Other.java"), "class Other { static int f() { return 1; } }");
    Path broken =
        write(
            folder.resolve("callers/Broken.xjava"),
            "class Broken { int a = ; static int g() { return oops +; } }");
    Path main = folder.resolve("callers/Main.xjava");
    assertThat(editor.open(main, "class Main { int a = Other.f() + Broken.g(); }")).isEmpty();
    editor.show(other, "class Other { static int renamed() { return 1; } }");
    assertThat(editor.diagnostics(main, found -> !found.isEmpty()))
        .singleElement()
        .asString()
        .startsWith("0 ‹f› cannot find symbol");
    editor.close(other);
    editor.diagnostics(main, List::isEmpty);
    Files.delete(broken);
    editor.changedOnDisk(broken);
    assertThat(editor.diagnostics(main, found -> !found.isEmpty()))
        .singleElement()
        .asString()
        .startsWith("0 ‹Broken› cannot find symbol");
    editor.close(main);
  }

  @Test
  void importersFollowAModuleOnDisk() throws Exception {
    assertThat(editor.event("register"))
        .contains("workspace/didChangeWatchedFiles", "**/*.xjava", ".model");
    String text = "syntax two { expr = \"two\" \"!\" == [[ 2 ]]; }";
    Path module = write(folder.resolve("disk/two.xjava"), text);
    Path main = folder.resolve("disk/Main.xjava");
    assertThat(editor.open(main, "import syntax two;\nclass Main { int a = two!; }")).isEmpty();
    editor.events.clear();
    Files.delete(module);
    editor.changedOnDisk(module);
    assertThat(editor.diagnostics(main, found -> !found.isEmpty()))
        .singleElement()
        .asString()
        .startsWith("0 ‹two› cannot find the module two");
    editor.event("refresh");
    editor.changedOnDisk(write(module, text));
    editor.diagnostics(main, List::isEmpty);
    editor.close(main);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/* open",
        "String s = \"\"\"",
        "if (a > f(1,",
        "for (int i = 0; i <",
        "String s = \"open",
        "if (a > 0) {"
      })
  void unfinishedTextKeepsTheOutlineAndTheColours(String typed) {
    Path main = folder.resolve("outline/Main.xjava");
    assertThat(
            editor.open(
                main,
                "class Main {\n int a;\n void f() {\n  "
                    + typed
                    + "\n }\n void g() { return; }\n}"))
        .isNotEmpty()
        .noneMatch(error -> error.contains("‹›"));
    assertThat(
            await(editor.requests().documentSymbol(new DocumentSymbolParams(editor.id(main))))
                .get(0)
                .getRight()
                .getChildren())
        .extracting(DocumentSymbol::getName)
        .containsExactly("a", "f", "g");
    assertThat(
            await(editor.requests().semanticTokensFull(new SemanticTokensParams(editor.id(main))))
                .getData())
        .endsWith(0, 11, "return".length(), 0, 0);
    editor.close(main);
  }

  @Test
  void offersTheImportOfATypeOrAModule() throws IOException {
    write(
        folder.resolve("fix/lib/loops.xjava"),
        "package lib; syntax loops { stmt = \"loop\" <b:block> == [[ while (true) b ]]; }");
    Path main = folder.resolve("fix/app/Main.xjava");
    String code =
        "class Main {\n"
            + " ArrayDeque<String> a;\n"
            + " String b = $\"{a}\";\n"
            + " void f() {\n"
            + "  loop { }\n"
            + " }\n"
            + "}";
    editor.show(main, "package app;\n\n" + code);
    assertThat(fixes(main, "ArrayDeque"))
        .containsExactly("package app;\n\nimport java.util.ArrayDeque;\n\n" + code);
    assertThat(fixes(main, "$"))
        .containsExactly("package app;\n\nimport syntax contour.ext.strings;\n\n" + code);
    assertThat(fixes(main, "loop"))
        .containsExactly("package app;\n\nimport syntax lib.loops;\n\n" + code);
    assertThat(fixes(main, "void")).isEmpty();
    editor.close(main);
  }

  private static List<String> fixes(Path file, String place) {
    Range range = new Range(editor.at(file, place), editor.at(file, place));
    return await(
            editor
                .requests()
                .codeAction(
                    new CodeActionParams(editor.id(file), range, new CodeActionContext(List.of()))))
        .stream()
        .map(action -> editor.results(action.getRight().getEdit()).get("Main.xjava"))
        .toList();
  }
}
