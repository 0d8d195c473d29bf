package dev.contour.lsp;

import static java.util.Objects.requireNonNull;

import dev.contour.compiler.internal.options.Settings;
import dev.contour.lsp.analysis.Analyzers;
import dev.contour.lsp.protocol.ClientFeatures;
import dev.contour.lsp.protocol.TextSnapshot;
import dev.contour.lsp.protocol.Uris;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/**
 * What the server knows of one client. It has three workers, so that a quick request waits neither
 * for a check nor for a search of the project; each is told of every change.
 */
final class Session {
  final Uris uris = new Uris();
  final Map<Path, TextSnapshot> buffers = new ConcurrentHashMap<>();

  /** Answers what concerns one file. */
  final Worker requests;

  /** Answers what needs all files. */
  final Worker searches;

  final Worker checks;

  private volatile @Nullable LanguageClient client;
  private volatile ClientFeatures features = new ClientFeatures(null);

  Session(Settings settings) {
    this.requests = new Worker(settings);
    this.searches = new Worker(settings);
    this.checks = new Worker(settings);
  }

  LanguageClient client() {
    return requireNonNull(client);
  }

  void connect(LanguageClient newClient) {
    client = newClient;
  }

  ClientFeatures features() {
    return features;
  }

  void setFeatures(ClientFeatures newFeatures) {
    features = newFeatures;
  }

  void tellWorkers(Consumer<Analyzers> change) {
    List.of(requests, searches, checks).forEach(worker -> worker.run(change));
  }

  void stop() {
    List.of(requests, searches, checks).forEach(Worker::stop);
  }
}
