package dev.contour.lsp;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ConfigurationParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.services.LanguageClient;

/** Keeps what the server sends to a client, and answers its requests. */
class Inbox implements LanguageClient {
  static final int PATIENCE_SECONDS = Integer.getInteger("patience", 60);

  /** What the server has shown or asked for. */
  final BlockingQueue<String> events = new LinkedBlockingQueue<>();

  /** The settings for each workspace folder, by its URI. */
  final Map<String, Object> settings = new ConcurrentHashMap<>();

  private final Map<String, BlockingQueue<PublishDiagnosticsParams>> published =
      new ConcurrentHashMap<>();

  /** Waits until the server has shown or asked for something. */
  String event(String start) throws InterruptedException {
    String next;
    do {
      next = requireNonNull(events.poll(PATIENCE_SECONDS, TimeUnit.SECONDS), start);
    } while (!next.startsWith(start));
    return next;
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    queue(params.getUri()).add(params);
  }

  @Override
  public CompletableFuture<List<Object>> configuration(ConfigurationParams params) {
    return CompletableFuture.completedFuture(
        params.getItems().stream()
            .map(item -> settings.getOrDefault(String.valueOf(item.getScopeUri()), Map.of()))
            .toList());
  }

  @Override
  public CompletableFuture<Void> registerCapability(RegistrationParams params) {
    params
        .getRegistrations()
        .forEach(wanted ->
            events.add("register " + wanted.getMethod() + " " + wanted.getRegisterOptions()));
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public CompletableFuture<Void> refreshSemanticTokens() {
    events.add("refresh");
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public void showMessage(MessageParams message) {
    events.add("show " + message.getMessage());
  }

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void logMessage(MessageParams message) {}

  /** The next diagnostics for a file; null if none come. */
  PublishDiagnosticsParams nextDiagnostics(String uri) {
    try {
      return queue(uri).poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  private BlockingQueue<PublishDiagnosticsParams> queue(String uri) {
    return published.computeIfAbsent(uri, key -> new LinkedBlockingQueue<>());
  }
}
