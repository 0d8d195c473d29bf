package dev.contour.lsp;

import static dev.contour.lsp.Editor.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the server knows of users' own syntax. */
class UsersSyntaxTest {
  private static final String MODULE =
      """
      package lib;
      syntax loops {
        /** Runs a statement twice. */
        stmt = "twice" <s:body> == [[ for (int i = 0; i < 2; i++) s ]];
        body = stmt;
      }
      """;

  private static final String PROGRAM =
      """
      package app;
      class Main {
        int twice, count;
        enum Side { LEFT }
        void run(int i) {
          import syntax lib.loops;
          String s = "😀"; twice count += i;
        }
        void other() { twice = 2; }
      }
      """;

  @TempDir static Path libraries;
  private static Editor editor;
  @TempDir Path folder;

  @BeforeAll
  static void start() throws Exception {
    Path jar = libraries.resolve("loops.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new ZipEntry("lib/loops.xjava"));
      out.write(MODULE.getBytes(StandardCharsets.UTF_8));
    }
    InitializeParams params = new InitializeParams();
    params.setCapabilities(new ClientCapabilities());
    params.setInitializationOptions(Map.of("syntaxPath", List.of(jar.toString())));
    editor = new Editor().initialize(params);
  }

  @AfterAll
  static void stop() throws Exception {
    try (Editor leaving = editor) {
      await(leaving.server.shutdown());
      leaving.server.exit();
      assertThat(leaving.serving.get()).isTrue();
    }
  }

  @Test
  void reportsAsOneTypes() {
    Path main = program();
    assertThat(editor.replace(main, "+= i", "+= "))
        .singleElement()
        .asString()
        .startsWith("6 ‹;› expected an expression in 'twice' statement, found ';'");
    assertThat(editor.replace(main, "+= ", "+= missing"))
        .singleElement()
        .asString()
        .startsWith("6 ‹missing› cannot find symbol");
  }

  @Test
  void followsAModuleThatIsBeingEdited() throws Exception {
    Path module = saveModule();
    assertThat(editor.open(module, MODULE)).isEmpty();
    Path main = program();
    assertThat(editor.replace(module, "\"twice\"", "\"thrice\"")).isEmpty();
    assertThat(editor.diagnostics(main, found -> !found.isEmpty()))
        .singleElement()
        .asString()
        .startsWith("6 ");
    editor.close(module);
    editor.diagnostics(main, List::isEmpty);
  }

  @Test
  void completesWhatTheGrammarAllowsThere() throws Exception {
    Path main = program();
    assertThat(completions(main, "String s"))
        .contains("twice: twice ‹body›", "while: null")
        .doesNotContain("extends: null");
    assertThat(completions(main, "ice count")).containsExactly("twice: twice ‹body›");
    assertThat(completions(main, "twice = 2"))
        .contains("while: null")
        .noneMatch(item -> item.startsWith("twice"));
    assertThat(completions(main, "😀")).isEmpty();
    assertThat(editor.replace(main, "\"😀\"", "")).hasSize(1);
    assertThat(completions(main, "ice count")).containsExactly("twice: twice ‹body›");
  }

  @Test
  void coloursAWordInItsScopeOnly() throws Exception {
    List<Integer> data =
        await(editor.requests().semanticTokensFull(new SemanticTokensParams(editor.id(program()))))
            .getData();
    List<String> macros = new ArrayList<>();
    for (int i = 0, line = 0, column = 0; i < data.size(); i += 5) {
      line += data.get(i);
      column = (data.get(i) == 0 ? column : 0) + data.get(i + 1);
      if (data.get(i + 3) == 1) {
        macros.add(line + ":" + column + "+" + data.get(i + 2));
      }
    }
    assertThat(macros).containsExactly("6:21+5");
  }

  @Test
  void showsAConstructsCommentAndTranslation() {
    Path main = program();
    assertThat(editor.hover(main, "twice count"))
        .isEqualTo("Runs a statement twice.\n\nfor (int i2 = 0; i2 < 2; i2++) count += i;");
    assertThat(editor.hover(main, "twice = 2")).isEqualTo("int Main.twice");
  }

  @Test
  void asksForTypesWithTheOpenBuffers() throws Exception {
    Path other =
        Files.writeString(
            Files.createDirectories(folder.resolve("typed")).resolve("Other.xjava"),
            "class Other { static int size; }");
    assertThat(editor.open(other, "class Other { static long size; }")).isEmpty();
    Path main = folder.resolve("typed/Main.xjava");
    assertThat(
            editor.open(
                main,
                """
                syntax { stmt = "keep" <n:java_id> "=" <e:expr> ";" == [[ ${type_of(e)} n = e; ]]; }
                class Main { void f() { keep x = Other.size; } }
                """))
        .isEmpty();
    assertThat(editor.hover(main, "keep x")).contains("long x = Other.size;");
    assertThat(editor.replace(main, "Other.size", "Other.length"))
        .singleElement()
        .asString()
        .contains("cannot find symbol");
  }

  @Test
  void goesToRulesNonTerminalsAndModules() throws Exception {
    Path main = program();
    assertThat(definition(main, "twice count")).startsWith("\"twice\" <s:body>");
    assertThat(definition(main, "loops;")).startsWith("syntax loops");
    Path module = folder.resolve("lib/loops.xjava");
    editor.open(module, MODULE);
    saveModule();
    assertThat(definition(module, "body>")).startsWith("body = stmt");
  }

  @Test
  void listsSymbolsEvenInABrokenFile() throws Exception {
    Path main = program();
    assertThat(editor.replace(main, "= 2;", "= ;")).hasSize(1);
    assertThat(await(editor.requests().documentSymbol(new DocumentSymbolParams(editor.id(main)))))
        .extracting(Either::getLeft)
        .extracting(
            symbol -> symbol.getKind() + " " + symbol.getContainerName() + "." + symbol.getName())
        .containsExactly(
            "Class null.Main",
            "Field Main.twice",
            "Field Main.count",
            "Enum Main.Side",
            "EnumMember Side.LEFT",
            "Method Main.run",
            "Method Main.other");
  }

  @Test
  void survivesEndlessActionsAndCancelledRequests() throws Exception {
    Path spin = folder.resolve("Spin.xjava");
    assertThat(
            editor.open(
                spin,
                "syntax { expr = \"spin\" == { while (true) {} }; }\nclass A { int x = spin; }"))
        .singleElement()
        .asString()
        .contains("--limit");
    for (int i = 0; i < 5; i++) {
      editor.requests().hover(new HoverParams(editor.id(spin), new Position(1, 19))).cancel(true);
    }
    assertThat(
            await(editor.requests().hover(new HoverParams(editor.id(spin), new Position(99, 99)))))
        .isNull();
    assertThat(editor.replace(spin, "= spin", "= 1")).isEmpty();
  }

  private Path saveModule() throws IOException {
    return Files.writeString(
        Files.createDirectories(folder.resolve("lib")).resolve("loops.xjava"), MODULE);
  }

  private Path program() {
    Path main = folder.resolve("app/Main.xjava");
    assertThat(editor.open(main, PROGRAM)).isEmpty();
    return main;
  }

  private static List<String> completions(Path file, String before) throws Exception {
    return editor.items(file, editor.at(file, before)).stream()
        .filter(item -> item.getKind() == CompletionItemKind.Keyword)
        .map(item -> item.getLabel() + ": " + item.getDetail())
        .toList();
  }

  /** The rest of the line on which the definition begins. */
  private static String definition(Path file, String use) throws Exception {
    Location found =
        await(
                editor
                    .requests()
                    .definition(new DefinitionParams(editor.id(file), editor.at(file, use))))
            .getLeft()
            .get(0);
    Position start = found.getRange().getStart();
    return Files.readAllLines(Path.of(URI.create(found.getUri())))
        .get(start.getLine())
        .substring(start.getCharacter());
  }
}
