package dev.contour.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.contour.compiler.internal.ToolVersion;
import dev.contour.compiler.internal.options.PathLists;
import dev.contour.compiler.internal.options.Settings;
import dev.contour.meta.limits.LargeStack;
import java.io.File;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** Speaks the Language Server Protocol. The work is in {@link Documents}. */
public final class Server implements LanguageServer, WorkspaceService {
  private final Settings given;
  private final Documents documents;
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private Path root = Path.of("");
  private volatile boolean shutDown;

  private Server(Settings given) {
    this.given = given;
    this.documents = new Documents(given);
  }

  /**
   * Serves one client until it exits or disconnects, and returns whether it asked for a shutdown
   * first.
   */
  public static boolean serve(Settings settings, InputStream in, OutputStream out) {
    Server server = new Server(settings);
    Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, in, out);
    server.documents.connect(launcher.getRemoteProxy());
    Future<?> listening = launcher.startListening();
    LargeStack.newThread(() -> server.endAfter(listening)).start();
    return server.ended.join();
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    List<WorkspaceFolder> folders = params.getWorkspaceFolders();
    if (folders != null && !folders.isEmpty()) {
      root = Positions.path(folders.get(0).getUri());
    }
    configure(params.getInitializationOptions());
    documents.useSnippets(
        Optional.ofNullable(params.getCapabilities())
            .map(ClientCapabilities::getTextDocument)
            .map(TextDocumentClientCapabilities::getCompletion)
            .map(CompletionCapabilities::getCompletionItem)
            .map(CompletionItemCapabilities::getSnippetSupport)
            .orElse(false));

    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setTextDocumentSync(sync);
    capabilities.setCompletionProvider(new CompletionOptions());
    capabilities.setHoverProvider(true);
    capabilities.setDefinitionProvider(true);
    capabilities.setDocumentSymbolProvider(true);
    capabilities.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(SemanticTokenEncoder.legend(), true));
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities, new ServerInfo("contour", ToolVersion.version())));
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    ended.complete(shutDown);
  }

  @Override
  public void setTrace(SetTraceParams ignored) {}

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return this;
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    if (params.getSettings() instanceof JsonObject all && all.has("contour")) {
      configure(all.get("contour"));
    }
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    documents.reloadAll();
  }

  /** Applies the client's settings. Its paths are searched after those of the command line. */
  private void configure(@Nullable Object options) {
    if (options instanceof JsonObject object) {
      Settings settings = given.copy();
      settings.classPath = paths(given.classPath, object.get("classPath"));
      settings.syntaxPath = paths(given.syntaxPath, object.get("syntaxPath"));
      documents.configure(settings);
    }
  }

  private List<Path> paths(List<Path> first, @Nullable JsonElement setting) {
    List<Path> paths = new ArrayList<>(first);
    if (setting instanceof JsonArray entries) {
      entries.forEach(entry -> paths.addAll(paths(List.of(), entry)));
    } else if (setting != null && setting.isJsonPrimitive()) {
      for (String entry : setting.getAsString().split(Pattern.quote(File.pathSeparator), -1)) {
        boolean relative = !entry.isEmpty() && !new File(entry).isAbsolute();
        paths.addAll(
            PathLists.split(relative ? root.toAbsolutePath() + File.separator + entry : entry));
      }
    }
    return paths;
  }

  private void endAfter(Future<?> listening) {
    try {
      listening.get();
      ended.complete(shutDown);
    } catch (InterruptedException | ExecutionException e) {
      ended.complete(false);
    }
  }
}
