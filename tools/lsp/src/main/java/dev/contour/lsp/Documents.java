package dev.contour.lsp;

import dev.contour.lsp.analysis.Analyzer;
import dev.contour.lsp.analysis.Analyzers;
import dev.contour.lsp.analysis.Place;
import dev.contour.lsp.completion.CallSignatures;
import dev.contour.lsp.completion.CompletionItems;
import dev.contour.lsp.features.DefinitionPlaces;
import dev.contour.lsp.features.Hovers;
import dev.contour.lsp.features.Outline;
import dev.contour.lsp.features.QuickFixes;
import dev.contour.lsp.features.RenameEdits;
import dev.contour.lsp.features.SemanticTokenEncoder;
import dev.contour.lsp.protocol.Cursor;
import dev.contour.lsp.protocol.Positions;
import dev.contour.lsp.protocol.TextSnapshot;
import dev.contour.lsp.protocol.Uris;
import dev.contour.lsp.search.Renaming;
import dev.contour.lsp.search.Target;
import dev.contour.lsp.search.Usages;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeActionTriggerKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.ImplementationParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/**
 * Handles the protocol's notifications and requests about files. An edit is applied to the text as
 * it arrives, and the rest is queued for a {@link Worker}.
 */
final class Documents implements TextDocumentService {
  private final Session session;
  private final Checker checker;

  Documents(Session session, Checker checker) {
    this.session = session;
    this.checker = checker;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    session.uris.opened(item.getUri());
    session.tellWorkers(Analyzers::readLayoutAgain);
    checker.opened(take(new TextSnapshot(item.getUri(), item.getVersion(), item.getText())));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    TextSnapshot old = session.buffers.get(pathOf(params.getTextDocument()));
    if (old != null) {
      checker.edited(
          take(old.edited(params.getContentChanges(), params.getTextDocument().getVersion())));
    }
  }

  /** Not every client watches files, so a save also looks for a new build. */
  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    session.tellWorkers(Analyzers::readLayoutAgain);
    checker.changedOnDisk(List.of(pathOf(params.getTextDocument())));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    TextSnapshot closed = session.buffers.remove(pathOf(params.getTextDocument()));
    if (closed != null) {
      session.uris.closed(closed.uri());
      session.tellWorkers(analyzers -> analyzers.edited(closed.path(), null));
      checker.closed(closed);
    }
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    String trigger = params.getContext() == null ? null : params.getContext().getTriggerCharacter();
    return atCursor(
        params, cursor -> Either.forRight(CompletionItems.at(cursor, trigger, session.features())));
  }

  @Override
  public CompletableFuture<CompletionItem> resolveCompletionItem(CompletionItem item) {
    return session.requests.answer(
        (analyzers, cancelled) -> CompletionItems.resolve(item, analyzers, session.features()));
  }

  @Override
  public CompletableFuture<@Nullable SignatureHelp> signatureHelp(SignatureHelpParams params) {
    return atCursor(params, cursor -> CallSignatures.at(cursor, session.features()));
  }

  @Override
  public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
    return atCursor(params, cursor -> Hovers.at(cursor, session.features()));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return atCursor(
        params,
        cursor ->
            Either.forLeft(
                Stream.ofNullable(DefinitionPlaces.at(cursor))
                    .map(session.uris::location)
                    .toList()));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    boolean withDeclarations =
        params.getContext() != null && params.getContext().isIncludeDeclaration();
    return session.searches.answer((analyzers, cancelled) -> {
      Target target = targetAt(params, analyzers);
      return target == null
          ? List.of()
          : locations(Usages.references(target, withDeclarations, analyzers, cancelled));
    });
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      implementation(ImplementationParams params) {
    return session.searches.answer((analyzers, cancelled) -> {
      Target target = targetAt(params, analyzers);
      return Either.forLeft(
          target == null
              ? List.of()
              : locations(Usages.implementations(target, analyzers, cancelled)));
    });
  }

  @Override
  public CompletableFuture<
          @Nullable Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return session.searches
        .<@Nullable Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>answer(
            (analyzers, cancelled) -> {
              Target target = targetAt(params, analyzers);
              if (target == null) {
                return null;
              }
              new Renaming(target, analyzers, cancelled).requireRenamable();
              return Either3.forFirst(Positions.range(target.occurrence().place()));
            });
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    Map<String, Integer> versions =
        session.buffers.values().stream()
            .collect(Collectors.toMap(TextSnapshot::uri, TextSnapshot::version));
    return session.searches.answer((analyzers, cancelled) -> {
      Target target = targetAt(params, analyzers);
      if (target == null) {
        throw new Renaming.RefusedException("there is no Java name here that javac can resolve");
      }
      Renaming.Plan plan = new Renaming(target, analyzers, cancelled).plan(params.getNewName());
      Path moved = plan.newFile();
      if (moved != null && !session.features().renamesFiles()) {
        session
            .client()
            .showMessage(
                new MessageParams(
                    MessageType.Info,
                    "Now rename the type's file to " + moved.getFileName() + "."));
      }
      return RenameEdits.of(plan, versions, session.uris, session.features());
    });
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    CodeActionContext context = params.getContext();
    // Clients ask whenever the cursor moves.
    boolean isWanted =
        (!context.getDiagnostics().isEmpty()
                || context.getTriggerKind() != CodeActionTriggerKind.Automatic)
            && (context.getOnly() == null || context.getOnly().contains(CodeActionKind.QuickFix));
    return !isWanted
        ? CompletableFuture.completedFuture(List.of())
        : inFile(
            session.searches,
            params.getTextDocument(),
            (path, analyzer) ->
                QuickFixes.in(
                        path,
                        params.getTextDocument().getUri(),
                        params.getRange(),
                        context.getDiagnostics(),
                        analyzer)
                    .stream()
                    .map(Either::<Command, CodeAction>forRight)
                    .toList());
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return inFile(session.requests, params.getTextDocument(), SemanticTokenEncoder::of);
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return inFile(
        session.requests,
        params.getTextDocument(),
        (path, analyzer) ->
            session.features().nestsSymbols()
                ? Outline.of(path, analyzer).stream()
                    .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                    .toList()
                : Outline.flattened(
                        Outline.of(path, analyzer), params.getTextDocument().getUri(), null)
                    .stream()
                    .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
                    .toList());
  }

  private Path take(TextSnapshot buffer) {
    Path path = buffer.path();
    session.buffers.put(path, buffer);
    session.tellWorkers(analyzers -> analyzers.edited(path, buffer.text()));
    return path;
  }

  static <T> CompletableFuture<T> inFile(
      Worker worker, TextDocumentIdentifier document, BiFunction<Path, Analyzer, T> work) {
    Path path = pathOf(document);
    return worker.answer((analyzers, cancelled) -> work.apply(path, analyzers.of(path)));
  }

  private <T extends @Nullable Object> CompletableFuture<T> atCursor(
      TextDocumentPositionParams params, Function<Cursor, T> work) {
    return session.requests.answer((analyzers, cancelled) ->
        work.apply(Cursor.at(pathOf(params.getTextDocument()), params.getPosition(), analyzers)));
  }

  private static @Nullable Target targetAt(TextDocumentPositionParams params, Analyzers analyzers) {
    Cursor cursor = Cursor.at(pathOf(params.getTextDocument()), params.getPosition(), analyzers);
    return Target.at(cursor.path(), cursor.offset(), analyzers);
  }

  private List<Location> locations(List<Place> places) {
    return places.stream().map(session.uris::location).toList();
  }

  private static Path pathOf(TextDocumentIdentifier document) {
    return Uris.path(document.getUri());
  }
}
