package dev.contour.lsp;

import static dev.contour.lsp.Editor.await;
import static dev.contour.lsp.Editor.refusal;
import static dev.contour.lsp.Editor.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The protocol's order of messages, its URIs, and the client's settings. */
class ProtocolTest {
  private static final String USER = "import syntax two;\nclass Main { int a = two!; }";

  @TempDir Path folder;

  @Test
  void refusesRequestsOutOfTurnAndThoseThatItDoesNotOffer() throws Exception {
    try (Editor editor = new Editor()) {
      TextDocumentIdentifier file = editor.id(folder.resolve("A.xjava"));
      HoverParams hover = new HoverParams(file, new Position(0, 0));
      assertThat(refusal(editor.requests().hover(hover))).startsWith("-32002");
      editor.initialize(plain());
      assertThat(refusal(editor.server.initialize(plain()))).startsWith("-32600");
      assertThat(refusal(editor.requests().foldingRange(new FoldingRangeRequestParams(file))))
          .startsWith("-32601");
      await(editor.server.shutdown());
      assertThat(refusal(editor.requests().hover(hover))).startsWith("-32600");
      editor.server.exit();
      assertThat(editor.serving.get()).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"file://", "file://localhost", "file:"})
  void findsTheSourceRootWhateverTheUriEscapes(String scheme) throws IOException {
    Path root = folder.resolve("a b+c");
    module(root);
    try (Editor editor = Editor.in()) {
      Path main = root.resolve("Main.xjava");
      editor.call(main, scheme + main);
      assertThat(editor.open(main, USER)).isEmpty();
      assertThat(editor.definitions(main, "int ¦a")).containsExactly("Main.xjava:1 a");
    }
  }

  @Test
  void placesInAnUnsavedBufferPointToIt() throws IOException {
    try (Editor editor = Editor.in(folder)) {
      Path buffer = Path.of("buffer");
      editor.call(buffer, "untitled:Untitled-1");
      assertThat(
              editor.open(
                  buffer,
                  "syntax { expr = \"one\" == [[ 1 ]]; }\npublic class Any { int a = one; }"))
          .isEmpty();
      assertThat(editor.definitions(buffer, "= ¦one"))
          .singleElement()
          .asString()
          .startsWith("buffer:0 \"one\"");
    }
  }

  @Test
  @SuppressWarnings("deprecation")
  void takesTheRootAloneAndKeepsOneSettingWhenAnotherIsPushed() throws IOException {
    module(folder.resolve("modules"));
    InitializeParams params = plain();
    params.setRootUri(folder.toUri().toString());
    params.setInitializationOptions(Map.of("syntaxPath", "modules"));
    try (Editor editor = new Editor().initialize(params)) {
      editor
          .server
          .getWorkspaceService()
          .didChangeConfiguration(
              new DidChangeConfigurationParams(Map.of("contour", Map.of("classPath", "lib"))));
      assertThat(editor.open(folder.resolve("app/Main.xjava"), USER)).isEmpty();
    }
  }

  @Test
  void asksForTheSettingsOfEachFolder() throws IOException {
    Path first = Files.createDirectory(folder.resolve("first"));
    Path second = Files.createDirectory(folder.resolve("second"));
    module(second.resolve("modules"));
    try (Editor editor = Editor.in(first, second)) {
      editor.settings.put(second.toUri().toString(), Map.of("syntaxPath", "modules"));
      editor
          .server
          .getWorkspaceService()
          .didChangeConfiguration(new DidChangeConfigurationParams(Map.of()));
      editor.show(second.resolve("Main.xjava"), USER);
      editor.diagnostics(second.resolve("Main.xjava"), List::isEmpty);
      assertThat(editor.open(first.resolve("Main.xjava"), USER))
          .singleElement()
          .asString()
          .contains("cannot find the module");
    }
  }

  private static void module(Path root) throws IOException {
    write(root.resolve("two.xjava"), "syntax two { expr = \"two\" \"!\" == [[ 2 ]]; }");
  }

  private static InitializeParams plain() {
    InitializeParams params = new InitializeParams();
    params.setCapabilities(new ClientCapabilities());
    return params;
  }
}
