package dev.contour.lsp;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.contour.compiler.internal.options.PathLists;
import dev.contour.compiler.internal.sources.InputFile;
import dev.contour.lsp.analysis.Analyzer;
import dev.contour.lsp.features.WorkspaceSymbols;
import dev.contour.lsp.project.ExtraPaths;
import dev.contour.lsp.protocol.Uris;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ConfigurationItem;
import org.eclipse.lsp4j.ConfigurationParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/**
 * Handles the protocol's notifications and requests about the workspace: its folders, settings,
 * files and symbols.
 */
@SuppressWarnings(
    "FutureReturnValueIgnored") // If a client refuses a request, the server goes on without it.
final class WorkspaceEvents implements WorkspaceService {
  private static final String SECTION = "contour";
  private static final List<String> WATCHED =
      List.of("**/*.xjava", "**/*.java", "**/contour/*.model");

  private final Session session;
  private final Checker checker;
  private final WorkspaceSymbols symbols = new WorkspaceSymbols();

  /** What the client has answered for each folder, by its URI. */
  private final Map<String, JsonObject> folders = new LinkedHashMap<>();

  /** The initialisation options, with each setting that the client has pushed since. */
  private final JsonObject general = new JsonObject();

  WorkspaceEvents(Session session, Checker checker) {
    this.session = session;
    this.checker = checker;
  }

  @SuppressWarnings("deprecation") // Some clients give only the root.
  synchronized void initialize(InitializeParams params) {
    List<WorkspaceFolder> given = requireNonNullElse(params.getWorkspaceFolders(), List.of());
    given.forEach(folder -> folders.put(folder.getUri(), new JsonObject()));
    if (given.isEmpty() && (params.getRootUri() != null || params.getRootPath() != null)) {
      folders.put(
          params.getRootUri() != null
              ? params.getRootUri()
              : Path.of(params.getRootPath()).toUri().toString(),
          new JsonObject());
    }
    merge(params.getInitializationOptions());
    apply();
  }

  void initialized() {
    if (session.features().watchesFiles()) {
      List<FileSystemWatcher> watchers =
          WATCHED.stream().map(glob -> new FileSystemWatcher(Either.forLeft(glob))).toList();
      session
          .client()
          .registerCapability(
              new RegistrationParams(
                  List.of(
                      new Registration(
                          "sources",
                          "workspace/didChangeWatchedFiles",
                          new DidChangeWatchedFilesRegistrationOptions(watchers)))));
    }
    askForSettings();
  }

  @Override
  public synchronized void didChangeConfiguration(DidChangeConfigurationParams params) {
    merge(params.getSettings() instanceof JsonObject all ? all.get(SECTION) : null);
    apply();
    askForSettings();
  }

  @Override
  public synchronized void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    params.getEvent().getRemoved().forEach(folder -> folders.remove(folder.getUri()));
    params.getEvent().getAdded().forEach(folder -> folders.put(folder.getUri(), new JsonObject()));
    apply();
    askForSettings();
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    List<Path> files =
        params.getChanges().stream().map(event -> Uris.path(event.getUri())).distinct().toList();
    List<Path> sources =
        files.stream()
            .filter(file -> Analyzer.isPlain(file) || file.toString().endsWith(InputFile.EXTENSION))
            .toList();
    session.tellWorkers(analyzers -> {
      analyzers.readLayoutAgain();
      analyzers.changed(sources);
    });
    checker.changedOnDisk(sources);
  }

  @Override
  public CompletableFuture<
          Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>>
      symbol(WorkspaceSymbolParams params) {
    return session.searches.answer((analyzers, cancelled) ->
        Either.forLeft(symbols.find(params.getQuery(), analyzers, session.uris, cancelled)));
  }

  private synchronized void askForSettings() {
    if (!session.features().answersConfiguration()) {
      return;
    }
    List<String> asked = List.copyOf(folders.keySet());
    List<ConfigurationItem> items = new ArrayList<>();
    for (int i = 0; i < Math.max(1, asked.size()); i++) {
      ConfigurationItem item = new ConfigurationItem();
      item.setSection(SECTION);
      item.setScopeUri(asked.isEmpty() ? null : asked.get(i));
      items.add(item);
    }
    session
        .client()
        .configuration(new ConfigurationParams(items))
        .thenAccept(answers -> take(asked, answers));
  }

  private synchronized void take(List<String> asked, List<Object> answers) {
    for (int i = 0; i < answers.size(); i++) {
      if (i >= asked.size()) {
        merge(answers.get(i));
      } else if (answers.get(i) instanceof JsonObject settings) {
        folders.replace(asked.get(i), settings);
      }
    }
    apply();
  }

  private void merge(@Nullable Object settings) {
    if (settings instanceof JsonObject object) {
      object.entrySet().forEach(setting -> general.add(setting.getKey(), setting.getValue()));
    }
  }

  private void apply() {
    Map<Path, ExtraPaths> paths = new LinkedHashMap<>();
    folders.forEach((uri, own) -> paths.put(Uris.path(uri), pathsOf(own, Uris.path(uri))));
    ExtraPaths forOthers =
        paths.values().stream()
            .findFirst()
            .orElseGet(() -> pathsOf(new JsonObject(), Path.of("").toAbsolutePath()));
    session.tellWorkers(analyzers -> analyzers.configure(paths, forOthers));
    checker.changedOnDisk(List.of());
  }

  private ExtraPaths pathsOf(JsonObject own, Path folder) {
    Function<String, List<Path>> setting =
        name ->
            Stream.of(own, general)
                .flatMap(settings -> paths(settings.get(name), folder).stream())
                .distinct()
                .toList();
    return new ExtraPaths(setting.apply("classPath"), setting.apply("syntaxPath"));
  }

  private static List<Path> paths(@Nullable JsonElement setting, Path folder) {
    List<Path> paths = new ArrayList<>();
    if (setting instanceof JsonArray entries) {
      entries.forEach(entry -> paths.addAll(paths(entry, folder)));
    } else if (setting != null && setting.isJsonPrimitive()) {
      for (String entry : setting.getAsString().split(Pattern.quote(File.pathSeparator), -1)) {
        boolean relative = !entry.isEmpty() && !new File(entry).isAbsolute();
        paths.addAll(PathLists.split(relative ? folder + File.separator + entry : entry));
      }
    }
    return paths;
  }
}
