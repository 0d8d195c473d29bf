package dev.contour.lsp;

import static java.util.Objects.requireNonNull;

import dev.contour.compiler.internal.OpenFile;
import dev.contour.compiler.internal.Settings;
import dev.contour.meta.LargeStack;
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
 * Answers requests about the open files. Edits are applied as they arrive; all else is done in turn
 * on one thread, which skips the texts that have been overtaken and the requests that are
 * cancelled.
 */
final class Documents implements TextDocumentService {
  private final Executor worker = Executors.newSingleThreadExecutor(LargeStack::newThread);
  private final Map<String, Buffer> buffers = new ConcurrentHashMap<>();
  private final Analyses analyses;
  private final Places places = new Places();
  private volatile @Nullable LanguageClient client;
  private volatile boolean snippets;

  Documents(Settings settings) {
    this.analyses = new Analyses(settings);
  }

  void connect(LanguageClient newClient) {
    client = newClient;
  }

  void useSnippets(boolean supported) {
    snippets = supported;
  }

  void configure(Settings settings) {
    worker.execute(() -> analyses.configure(settings));
    reloadAll();
  }

  void reloadAll() {
    worker.execute(
        () -> {
          analyses.forgetAll();
          buffers.values().forEach(this::check);
        });
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    changed(new Buffer(item.getUri(), item.getVersion(), item.getText()));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    Buffer old = buffers.get(params.getTextDocument().getUri());
    if (old != null) {
      changed(old.edited(params.getContentChanges(), params.getTextDocument().getVersion()));
    }
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    Buffer saved = buffers.get(params.getTextDocument().getUri());
    if (saved != null) {
      whileLatest(
          saved,
          () -> {
            // Its modules may have changed on disk too.
            analyses.forget(saved.uri());
            publish(saved, () -> Reports.afterSave(analyses.of(saved), places));
          });
    }
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    Buffer closed = buffers.remove(params.getTextDocument().getUri());
    if (closed != null) {
      worker.execute(
          () -> {
            analyses.close(closed);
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
        file -> Either.forLeft(Proposals.at(offset(file, params), file.document(), snippets)));
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return answer(
        params.getTextDocument(),
        new SemanticTokens(List.of()),
        file -> Colours.of(file.document()));
  }

  @Override
  public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
    Buffer buffer = buffers.get(params.getTextDocument().getUri());
    return CompletableFuture.supplyAsync(
        () -> buffer == null ? null : Hovers.at(params.getPosition(), analyses.of(buffer)), worker);
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return answer(
        params.getTextDocument(),
        Either.forLeft(List.of()),
        file -> {
          Span found = file.document().definition(offset(file, params));
          return Either.forLeft(found == null ? List.of() : List.of(places.location(found)));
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
    return Places.offset(file.document().file(), params.getPosition());
  }

  /** The answer is about the text as it is now, whatever edits come while it waits. */
  private <T> CompletableFuture<T> answer(
      TextDocumentIdentifier document, T none, Function<OpenFile, T> work) {
    Buffer buffer = buffers.get(document.getUri());
    return buffer == null
        ? CompletableFuture.completedFuture(none)
        : CompletableFuture.supplyAsync(() -> work.apply(analyses.of(buffer)), worker);
  }

  private void changed(Buffer buffer) {
    buffers.put(buffer.uri(), buffer);
    whileLatest(
        buffer,
        () -> {
          check(buffer);
          checkUsersOf(buffer);
        });
  }

  @SuppressWarnings("ReferenceEquality") // Comparing the texts would only be slower.
  private void whileLatest(Buffer buffer, Runnable work) {
    worker.execute(
        () -> {
          if (buffers.get(buffer.uri()) == buffer) {
            work.run();
          }
        });
  }

  private void checkUsersOf(Buffer module) {
    for (String uri : analyses.forgetUsersOf(module)) {
      Buffer user = buffers.get(uri);
      if (user != null) {
        check(user);
      }
    }
  }

  private void check(Buffer buffer) {
    publish(buffer, () -> Reports.whileTyping(analyses.of(buffer).document(), places));
  }

  private void publish(Buffer buffer, Supplier<List<Diagnostic>> finder) {
    List<Diagnostic> found;
    try {
      found = finder.get();
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      analyses.forget(buffer.uri());
      found = List.of(Reports.failure(e));
    }
    requireNonNull(client)
        .publishDiagnostics(new PublishDiagnosticsParams(buffer.uri(), found, buffer.version()));
  }
}
