package dev.contour.lsp;

import dev.contour.compiler.internal.ToolVersion;
import dev.contour.compiler.internal.options.Settings;
import dev.contour.compiler.internal.rounds.TypeRounds;
import dev.contour.compiler.internal.translate.Compilation;
import dev.contour.lsp.completion.CallSignatures;
import dev.contour.lsp.completion.CompletionItems;
import dev.contour.lsp.features.FileCommands;
import dev.contour.lsp.features.SemanticTokenEncoder;
import dev.contour.lsp.protocol.ClientFeatures;
import dev.contour.meta.limits.LargeStack;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/**
 * Speaks the Language Server Protocol. The work is in {@link Documents} and {@link
 * WorkspaceEvents}.
 */
public final class Server implements LanguageServer {
  private final Session session;
  private final Documents documents;
  private final WorkspaceEvents workspace;
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();

  private Server(Settings given) {
    this.session = new Session(given);
    Checker checker = new Checker(session);
    this.documents = new Documents(session, checker);
    this.workspace = new WorkspaceEvents(session, checker);
  }

  /**
   * Serves one client until it exits or disconnects, and returns whether it asked for a shutdown
   * first.
   */
  public static boolean serve(Settings settings, InputStream in, OutputStream out) {
    Compilation.prepareInBackground();
    TypeRounds.prepareInBackground();
    Server server = new Server(settings);
    Lifecycle lifecycle = new Lifecycle();
    Launcher<LanguageClient> launcher =
        new LSPLauncher.Builder<LanguageClient>()
            .setLocalService(server)
            .setRemoteInterface(LanguageClient.class)
            .setInput(in)
            .setOutput(out)
            .wrapMessages(lifecycle::guard)
            .setExceptionHandler(Lifecycle::errorFor)
            .create();
    server.session.connect(launcher.getRemoteProxy());
    Future<?> listening = launcher.startListening();
    LargeStack.newThread(() -> server.endAfter(listening)).start();
    boolean inOrder = server.ended.join();
    server.session.stop();
    return inOrder && lifecycle.isShutDown();
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    session.setFeatures(new ClientFeatures(params.getCapabilities()));
    workspace.initialize(params);
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities(), new ServerInfo("contour", ToolVersion.version())));
  }

  @Override
  public void initialized(InitializedParams params) {
    workspace.initialized();
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    ended.complete(true);
  }

  @Override
  public void setTrace(SetTraceParams ignored) {}

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return workspace;
  }

  @JsonRequest("contour/translation")
  public CompletableFuture<String> translation(TextDocumentIdentifier document) {
    return Documents.inFile(session.searches, document, FileCommands::translation);
  }

  @JsonRequest("contour/runArguments")
  public CompletableFuture<List<String>> runArguments(TextDocumentIdentifier document) {
    return Documents.inFile(session.requests, document, FileCommands::runArguments);
  }

  private ServerCapabilities capabilities() {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setTextDocumentSync(sync);
    capabilities.setWorkspace(new WorkspaceServerCapabilities(folders));
    capabilities.setCompletionProvider(new CompletionOptions(true, CompletionItems.TRIGGERS));
    capabilities.setSignatureHelpProvider(new SignatureHelpOptions(CallSignatures.TRIGGERS));
    capabilities.setHoverProvider(true);
    capabilities.setDefinitionProvider(true);
    capabilities.setReferencesProvider(true);
    capabilities.setImplementationProvider(true);
    capabilities.setRenameProvider(
        session.features().preparesRenames()
            ? Either.forRight(new RenameOptions(true))
            : Either.forLeft(true));
    capabilities.setCodeActionProvider(true);
    capabilities.setDocumentSymbolProvider(true);
    capabilities.setWorkspaceSymbolProvider(true);
    capabilities.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(SemanticTokenEncoder.legend(), true));
    return capabilities;
  }

  private void endAfter(Future<?> listening) {
    try {
      listening.get();
      ended.complete(true);
    } catch (InterruptedException | ExecutionException e) {
      ended.complete(false);
    }
  }
}
