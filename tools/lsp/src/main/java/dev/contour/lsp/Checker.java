package dev.contour.lsp;

import static java.util.Objects.requireNonNull;

import dev.contour.compiler.internal.sources.InputFile;
import dev.contour.lsp.analysis.Analyzer;
import dev.contour.lsp.analysis.Analyzers;
import dev.contour.lsp.analysis.Place;
import dev.contour.lsp.features.ProtocolDiagnostics;
import dev.contour.lsp.project.BuildPath;
import dev.contour.lsp.project.SourceSet;
import dev.contour.lsp.project.WorkspaceLayout;
import dev.contour.lsp.protocol.TextSnapshot;
import dev.contour.lsp.protocol.Uris;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.jspecify.annotations.Nullable;

/**
 * Publishes diagnostics. A file is checked shortly after its last edit, and the other open files
 * after that. A save also checks the closed files that mention the saved one. All of its state
 * belongs to the session's worker for checks.
 */
final class Checker {
  /** The pause in typing after which the edited file is checked, in milliseconds. */
  private static final long PAUSE = 120;

  /** The pause after which the others are. */
  private static final long LONG_PAUSE = 400;

  private final Session session;

  /** The files to check, with the time from which each is due. */
  private final Map<Path, Long> due = new LinkedHashMap<>();

  /** The closed files for which errors have been published. */
  private final Set<Path> closedWithErrors = new HashSet<>();

  private final Map<Path, Analyzer> lastReadBy = new HashMap<>();
  private final Set<String> advised = new HashSet<>();
  private boolean tokensAreStale;

  Checker(Session session) {
    this.session = session;
  }

  void opened(Path file) {
    session.checks.run(analyzers -> {
      closedWithErrors.remove(file);
      schedule(file, 0);
      if (analyzers.texts().isDirty(file, analyzers.setOf(file).model().encoding())) {
        scheduleOthers(file);
      }
    });
  }

  void edited(Path file) {
    session.checks.run(analyzers -> {
      schedule(file, PAUSE);
      scheduleOthers(file);
    });
  }

  void closed(TextSnapshot buffer) {
    session.checks.run(analyzers -> {
      due.remove(buffer.path());
      lastReadBy.remove(buffer.path());
      if (!Analyzer.isPlain(buffer.path())) {
        session.client().publishDiagnostics(new PublishDiagnosticsParams(buffer.uri(), List.of()));
      }
      scheduleOthers(buffer.path());
      closedWithErrors.forEach(file -> schedule(file, LONG_PAUSE));
    });
  }

  /** Checks the open files, and the closed ones that may use one of some sources. */
  void changedOnDisk(List<Path> sources) {
    session.checks.run(analyzers -> {
      session.buffers.keySet().forEach(file -> schedule(file, PAUSE));
      Set<Path> closed = new TreeSet<>(closedWithErrors);
      // The root of loose files may be any folder, however large.
      Map<SourceSet, Set<String>> names =
          sources.stream()
              .filter(file -> analyzers.layout().sets().stream().anyMatch(set -> set.holds(file)))
              .collect(
                  Collectors.groupingBy(
                      analyzers::setOf,
                      Collectors.mapping(
                          file -> new InputFile(file, null).stem(), Collectors.toSet())));

      names.forEach((set, words) ->
          analyzers.usersOf(set).stream()
              .flatMap(user -> analyzers.sourcesOf(user).stream())
              .filter(file ->
                  !Analyzer.isPlain(file)
                      && (sources.contains(file)
                          || Place.hasWord(
                              analyzers.texts().read(file, set.model().encoding()), words)))
              .forEach(closed::add));
      closed.stream()
          .filter(file -> !session.buffers.containsKey(file))
          .forEach(file -> schedule(file, LONG_PAUSE));
    });
  }

  private void scheduleOthers(Path file) {
    session.buffers.keySet().stream()
        .filter(other -> !other.equals(file) && !due.containsKey(other))
        .forEach(other -> schedule(other, LONG_PAUSE));
  }

  private void schedule(Path file, long pause) {
    if (!Analyzer.isPlain(file)) {
      due.put(file, now() + pause);
      session.checks.runAfter(pause, this::checkNext);
    }
  }

  /**
   * Checks one file, so that edits that have come meanwhile are taken in before the next. Open
   * files go first.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // The client's answer says nothing.
  private void checkNext(Analyzers analyzers) {
    long now = now();
    Path file =
        due.keySet().stream()
            .filter(path -> requireNonNull(due.get(path)) <= now)
            .min(
                Comparator.comparing((Path path) -> !session.buffers.containsKey(path))
                    .thenComparingLong(path -> -requireNonNull(due.get(path))))
            .orElse(null);
    if (file == null) {
      return;
    }
    due.remove(file);
    TextSnapshot buffer = session.buffers.get(file);
    // If the text is not this worker's yet, its edit is in the queue, and brings a check.
    if (buffer == null
        ? analyzers.texts().inEditor(file) == null
        : buffer.text().equals(analyzers.texts().inEditor(file))) {
      publish(file, buffer, analyzers);
    }
    if (tokensAreStale && session.features().refreshesTokens()) {
      tokensAreStale = false;
      session.client().refreshSemanticTokens();
    }
    session.checks.run(this::checkNext);
  }

  private void publish(Path file, @Nullable TextSnapshot buffer, Analyzers analyzers) {
    List<Diagnostic> found;
    try {
      found =
          buffer == null && !Files.isRegularFile(file) ? List.of() : check(file, buffer, analyzers);
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      analyzers.close();
      found = List.of(ProtocolDiagnostics.failure(e));
    }
    if (buffer != null && buffer.equals(session.buffers.get(file))) {
      session
          .client()
          .publishDiagnostics(new PublishDiagnosticsParams(buffer.uri(), found, buffer.version()));
    } else if (buffer == null && (closedWithErrors.remove(file) || !found.isEmpty())) {
      closedWithErrors.addAll(found.isEmpty() ? List.of() : List.of(file));
      session
          .client()
          .publishDiagnostics(new PublishDiagnosticsParams(session.uris.of(file), found));
    }
  }

  private List<Diagnostic> check(Path file, @Nullable TextSnapshot buffer, Analyzers analyzers) {
    if (session.uris.isCopy(file)) {
      return List.of();
    }
    Analyzer analyzer = analyzers.of(file);
    if (buffer != null) {
      // A new analyzer means new modules or paths, and so perhaps another parse.
      Analyzer earlier = lastReadBy.put(file, analyzer);
      tokensAreStale |= earlier != null && !earlier.equals(analyzer);
      advise(analyzer.path(), analyzers.layout());
    }
    return ProtocolDiagnostics.of(
        file,
        buffer == null || Uris.isFile(buffer.uri()),
        analyzer,
        session.uris,
        session.features());
  }

  /** Says, once each, what would make the results better. */
  private void advise(BuildPath path, WorkspaceLayout layout) {
    List<String> advice = new ArrayList<>(layout.damagedModels());
    if (path.own().buildCommand() != null) {
      advice.add(
          "No build has described "
              + path.own().project().getFileName()
              + " yet, so its libraries are unknown. Run '"
              + path.own().buildCommand()
              + "', with Contour's plugin in the build.");
    }
    if (path.needsNewerJdk()) {
      advice.add(
          "This project is for Java "
              + path.release()
              + ", but Contour runs on JDK "
              + Runtime.version().feature()
              + ", so newer Java shows as errors. Start it with a newer JDK.");
    }
    advice.stream()
        .filter(advised::add)
        .forEach(text -> session.client().showMessage(new MessageParams(MessageType.Info, text)));
  }

  private static long now() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
  }
}
