package dev.contour.lsp;

import static java.util.Objects.requireNonNull;

import dev.contour.compiler.internal.operations.OpenFile;
import dev.contour.compiler.internal.options.Settings;
import dev.contour.meta.limits.LargeStack;
import dev.contour.meta.text.Span;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/**
 * Handles the protocol's notifications and requests about open files. An edit is applied to the
 * text as it arrives. Parsing and answering are queued for one worker thread, which skips cancelled
 * requests and texts that a later edit has replaced.
 */
final class Documents implements TextDocumentService {
  private final Executor worker = Executors.newSingleThreadExecutor(LargeStack::newThread);
  private final Map<String, TextSnapshot> buffers = new ConcurrentHashMap<>();
  private final OpenFiles openFiles;
  private final Positions positions = new Positions();
  private volatile @Nullable LanguageClient client;
  private volatile boolean snippets;

  Documents(Settings settings) {
    this.openFiles = new OpenFiles(settings);
  }

  void connect(LanguageClient newClient) {
    client = newClient;
  }

  void useSnippets(boolean supported) {
    snippets = supported;
  }

  void configure(Settings settings) {
    worker.execute(() -> openFiles.configure(settings));
    reloadAll();
  }

  void reloadAll() {
    worker.execute(
        () -> {
          openFiles.forgetAll();
          buffers.values().forEach(this::check);
        });
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    changed(new TextSnapshot(item.getUri(), item.getVersion(), item.getText()));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    TextSnapshot old = buffers.get(params.getTextDocument().getUri());
    if (old != null) {
      changed(old.edited(params.getContentChanges(), params.getTextDocument().getVersion()));
    }
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    TextSnapshot saved = buffers.get(params.getTextDocument().getUri());
    if (saved != null) {
      unlessSuperseded(
          saved,
          () -> {
            // Its modules may have changed on disk too.
            openFiles.forget(saved.uri());
            publish(saved, () -> ProtocolDiagnostics.afterSave(openFiles.of(saved), positions));
          });
    }
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    TextSnapshot closed = buffers.remove(params.getTextDocument().getUri());
    if (closed != null) {
      worker.execute(
          () -> {
            openFiles.close(closed);
            publish(closed, List::of);
            checkUsersOf(closed);
          });
    }
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return answer(
        params.getTextDocument(),
        Either.forLeft(List.of()),
        file ->
            Either.forLeft(CompletionItems.at(offset(file, params), file.document(), snippets)));
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return answer(
        params.getTextDocument(),
        new SemanticTokens(List.of()),
        file -> SemanticTokenEncoder.of(file.document()));
  }

  @Override
  public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
    return answer(params.getTextDocument(), null, file -> Hovers.at(params.getPosition(), file));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return answer(
        params.getTextDocument(),
        Either.forLeft(List.of()),
        file -> {
          Span found = file.document().definition(offset(file, params));
          return Either.forLeft(found == null ? List.of() : List.of(positions.location(found)));
        });
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return answer(
        params.getTextDocument(),
        List.of(),
        file ->
            Outline.of(file.document()).stream()
                .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                .toList());
  }

  private static int offset(OpenFile file, TextDocumentPositionParams params) {
    return Positions.offset(file.document().file(), params.getPosition());
  }

  /**
   * Queues a request. It is answered for the text as it is now, even if edits arrive while it
   * waits.
   */
  private <T extends @Nullable Object> CompletableFuture<T> answer(
      TextDocumentIdentifier document, @Nullable T ifNotOpen, Function<OpenFile, T> work) {
    TextSnapshot buffer = buffers.get(document.getUri());
    return buffer == null
        ? CompletableFuture.completedFuture(ifNotOpen)
        : CompletableFuture.supplyAsync(() -> work.apply(openFiles.of(buffer)), worker);
  }

  private void changed(TextSnapshot buffer) {
    buffers.put(buffer.uri(), buffer);
    unlessSuperseded(
        buffer,
        () -> {
          check(buffer);
          checkUsersOf(buffer);
        });
  }

  @SuppressWarnings("ReferenceEquality") // Identity is enough, and faster than comparing texts.
  private void unlessSuperseded(TextSnapshot buffer, Runnable work) {
    worker.execute(
        () -> {
          if (buffers.get(buffer.uri()) == buffer) {
            work.run();
          }
        });
  }

  private void checkUsersOf(TextSnapshot module) {
    for (String uri : openFiles.forgetUsersOf(module)) {
      TextSnapshot user = buffers.get(uri);
      if (user != null) {
        check(user);
      }
    }
  }

  private void check(TextSnapshot buffer) {
    publish(
        buffer, () -> ProtocolDiagnostics.whileTyping(openFiles.of(buffer).document(), positions));
  }

  private void publish(TextSnapshot buffer, Supplier<List<Diagnostic>> finder) {
    List<Diagnostic> found;
    try {
      found = finder.get();
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      openFiles.forget(buffer.uri());
      found = List.of(ProtocolDiagnostics.failure(e));
    }
    requireNonNull(client)
        .publishDiagnostics(new PublishDiagnosticsParams(buffer.uri(), found, buffer.version()));
  }
}
