package dev.contour.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contour.compiler.internal.options.Settings;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** A client that talks the protocol, over pipes, to a server on another thread. */
final class Editor implements LanguageClient, AutoCloseable {
  /** Whether the server was asked to shut down before it ended. */
  final FutureTask<Boolean> serving;

  final LanguageServer server;
  private final Map<String, BlockingQueue<PublishDiagnosticsParams>> published =
      new ConcurrentHashMap<>();
  private final Map<Path, String> texts = new HashMap<>();
  private final Pipe toServer = Pipe.open();
  private final Pipe fromServer = Pipe.open();
  private int version;

  Editor(Map<String, Object> options) throws Exception {
    serving =
        new FutureTask<>(
            () ->
                Server.serve(
                    new Settings(),
                    Channels.newInputStream(toServer.source()),
                    Channels.newOutputStream(fromServer.sink())));
    new Thread(serving).start();
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            this,
            Channels.newInputStream(fromServer.source()),
            Channels.newOutputStream(toServer.sink()));
    launcher.startListening();
    server = launcher.getRemoteProxy();
    InitializeParams params = new InitializeParams();
    params.setCapabilities(new ClientCapabilities());
    params.setInitializationOptions(options);
    await(server.initialize(params));
  }

  static <T> T await(Future<T> answer) throws Exception {
    return answer.get(30, TimeUnit.SECONDS);
  }

  static TextDocumentIdentifier id(Path file) {
    return new TextDocumentIdentifier(file.toUri().toString());
  }

  TextDocumentService requests() {
    return server.getTextDocumentService();
  }

  List<String> open(Path file, String text) throws InterruptedException {
    texts.put(file, text);
    requests()
        .didOpen(
            new DidOpenTextDocumentParams(
                new TextDocumentItem(id(file).getUri(), "xjava", ++version, text)));
    return diagnostics(file);
  }

  List<String> replace(Path file, String old, String replacement) throws InterruptedException {
    int at = texts.get(file).indexOf(old);
    Range range = new Range(position(file, at), position(file, at + old.length()));
    texts.put(
        file,
        texts.get(file).substring(0, at)
            + replacement
            + texts.get(file).substring(at + old.length()));
    requests()
        .didChange(
            new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(id(file).getUri(), ++version),
                List.of(new TextDocumentContentChangeEvent(range, replacement))));
    return diagnostics(file);
  }

  /** The next diagnostics for a file, each as its line and column from 0, and its message. */
  List<String> diagnostics(Path file) throws InterruptedException {
    PublishDiagnosticsParams next = queue(id(file).getUri()).poll(30, TimeUnit.SECONDS);
    assertThat(next).isNotNull();
    return next.getDiagnostics().stream()
        .map(
            found ->
                found.getRange().getStart().getLine()
                    + ":"
                    + found.getRange().getStart().getCharacter()
                    + " "
                    + found.getMessage())
        .toList();
  }

  /** The position of the first occurrence of some text. */
  Position at(Path file, String text) {
    assertThat(texts.get(file)).contains(text);
    return position(file, texts.get(file).indexOf(text));
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    queue(params.getUri()).add(params);
  }

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public void showMessage(MessageParams message) {}

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void logMessage(MessageParams message) {}

  @Override
  public void close() throws IOException {
    toServer.sink().close();
    fromServer.sink().close();
  }

  private BlockingQueue<PublishDiagnosticsParams> queue(String uri) {
    return published.computeIfAbsent(uri, key -> new LinkedBlockingQueue<>());
  }

  private Position position(Path file, int offset) {
    String before = texts.get(file).substring(0, offset);
    return new Position(
        (int) before.chars().filter(c -> c == '\n').count(), offset - before.lastIndexOf('\n') - 1);
  }
}
