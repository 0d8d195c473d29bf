package dev.contour.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.contour.bench.harness.Corpus;
import dev.contour.bench.harness.ProcessTimer;
import dev.contour.meta.text.SourceFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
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
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/** A language server in a process of its own, with one file open in it. */
final class ServerProcess implements LanguageClient, AutoCloseable {
  private final Process process;
  private final LanguageServer server;
  private final String uri;
  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
  private String text;
  private int version;

  @SuppressWarnings("FutureReturnValueIgnored") // Listening ends with the process.
  ServerProcess(List<String> command, Path project, Path file) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
    builder
        .environment()
        .putAll(Map.of("JAVA_HOME", System.getProperty("java.home"), "CONTOUR_OPTS", "-Xmx1g"));
    this.process = builder.start();
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(this, process.getInputStream(), process.getOutputStream());
    launcher.startListening();
    this.server = launcher.getRemoteProxy();
    this.uri = file.toUri().toString();
    this.text = Corpus.text(file);
    InitializeParams params = new InitializeParams();
    params.setCapabilities(new ClientCapabilities());
    params.setWorkspaceFolders(List.of(new WorkspaceFolder(project.toUri().toString(), "project")));
    params.setInitializationOptions(
        Map.of("workspaceFolders", List.of(project.toUri().toString())));
    server.initialize(params).join();
    server.initialized(new InitializedParams());
    server
        .getTextDocumentService()
        .didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "java", version, text)));
  }

  /** Replaces the line after the one that has some text, and returns the position of its end. */
  Position setLineAfter(String anchor, String line) {
    SourceFile file = new SourceFile("", text);
    int number = file.lineOf(text.indexOf(anchor)) + 1;
    Range range =
        new Range(
            new Position(number - 1, 0),
            new Position(number - 1, file.lineEnd(number) - file.lineStart(number)));
    text = text.substring(0, file.lineStart(number)) + line + text.substring(file.lineEnd(number));
    server
        .getTextDocumentService()
        .didChange(
            new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(uri, ++version),
                List.of(new TextDocumentContentChangeEvent(range, line))));
    return new Position(number - 1, line.length());
  }

  /** Whether completion at a position offers a name. */
  boolean offers(Position position, String name) {
    Either<List<CompletionItem>, CompletionList> answer =
        server
            .getTextDocumentService()
            .completion(new CompletionParams(new TextDocumentIdentifier(uri), position))
            .join();
    return answer != null
        && (answer.isLeft() ? answer.getLeft() : answer.getRight().getItems())
            .stream().anyMatch(item -> item.getLabel().startsWith(name));
  }

  /**
   * Waits for an error in the open file that mentions a name, and returns how many errors there
   * are; 0 if it does not come.
   */
  long awaitError(String name) throws InterruptedException {
    while (true) {
      PublishDiagnosticsParams next = published.poll(30, TimeUnit.SECONDS);
      if (next == null) {
        return 0;
      }
      if (next.getDiagnostics().stream()
          .anyMatch(found -> found.getMessage().getLeft().contains(name))) {
        return next.getDiagnostics().stream()
            .filter(found -> found.getSeverity() == DiagnosticSeverity.Error)
            .count();
      }
    }
  }

  void changedOnDisk(Path file) {
    server
        .getWorkspaceService()
        .didChangeWatchedFiles(
            new DidChangeWatchedFilesParams(
                List.of(new FileEvent(file.toUri().toString(), FileChangeType.Changed))));
  }

  /** Lets it save its state. */
  void shutDown() throws InterruptedException {
    server.shutdown().join();
    server.exit();
    process.waitFor(1, TimeUnit.MINUTES);
  }

  /** Waits until the server has all but stopped using the processor. */
  void awaitIdle() throws InterruptedException {
    for (long before = -1000; cpuMillis() - before > 40; Thread.sleep(300)) {
      before = cpuMillis();
    }
  }

  /** The bytes of the live objects in its heap, once it has no work in hand. */
  long liveBytes() throws IOException, InterruptedException {
    awaitIdle();
    Process histogram =
        new ProcessBuilder(ProcessTimer.jdk("jcmd", process.pid(), "GC.class_histogram")).start();
    String table = new String(histogram.getInputStream().readAllBytes(), UTF_8).strip();
    return Long.parseLong(table.substring(table.lastIndexOf(' ') + 1));
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    if (params.getUri().endsWith(uri.substring(uri.lastIndexOf('/')))) {
      published.add(params);
    }
  }

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public void showMessage(MessageParams message) {}

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    return new CompletableFuture<>();
  }

  @Override
  public void logMessage(MessageParams message) {}

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private long cpuMillis() {
    return process.info().totalCpuDuration().orElseThrow().toMillis();
  }
}
