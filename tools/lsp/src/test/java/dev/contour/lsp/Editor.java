package dev.contour.lsp;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import dev.contour.compiler.internal.options.Settings;
import dev.contour.lsp.protocol.Positions;
import dev.contour.meta.ide.EditedText;
import dev.contour.meta.text.SourceFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameFile;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/**
 * A client that talks the protocol, over pipes, to a server on another thread. A place is given as
 * text with a {@code ¦} in it.
 */
public final class Editor extends Inbox implements AutoCloseable {
  /** The server's side of the protocol, with Contour's own requests. */
  interface Remote extends LanguageServer {
    @JsonRequest("contour/translation")
    CompletableFuture<String> translation(TextDocumentIdentifier document);

    @JsonRequest("contour/runArguments")
    CompletableFuture<List<String>> runArguments(TextDocumentIdentifier document);
  }

  private static final String ALL_CAPABILITIES =
      """
      {textDocument: {completion: {completionItem: {snippetSupport: true, documentationFormat: [markdown]}},
                      hover: {contentFormat: [markdown]}, documentSymbol: {hierarchicalDocumentSymbolSupport: true},
                      publishDiagnostics: {relatedInformation: true}, rename: {prepareSupport: true}},
       workspace: {configuration: true, didChangeWatchedFiles: {dynamicRegistration: true}, semanticTokens: {refreshSupport: true},
                   workspaceEdit: {documentChanges: true, resourceOperations: [rename]}}}
      """;

  /** Whether the server was asked to shut down before it ended. */
  final FutureTask<Boolean> serving;

  final Remote server;

  private final Map<Path, String> texts = new HashMap<>();
  private final Map<Path, Integer> versions = new HashMap<>();
  private final Map<Path, String> uris = new HashMap<>();
  private final Pipe toServer = Pipe.open();
  private final Pipe fromServer = Pipe.open();

  /** Starts a server, and does not initialize it. */
  Editor() throws IOException {
    serving =
        new FutureTask<>(() ->
            Server.serve(
                new Settings(),
                Channels.newInputStream(toServer.source()),
                Channels.newOutputStream(fromServer.sink())));
    new Thread(serving).start();
    Launcher<Remote> launcher =
        Launcher.createLauncher(
            this,
            Remote.class,
            Channels.newInputStream(fromServer.source()),
            Channels.newOutputStream(toServer.sink()));
    launcher.startListening();
    server = launcher.getRemoteProxy();
  }

  /** An editor that can do everything, with some folders open. */
  public static Editor in(Path... folders) throws IOException {
    InitializeParams params = new InitializeParams();
    params.setCapabilities(new Gson().fromJson(ALL_CAPABILITIES, ClientCapabilities.class));
    params.setWorkspaceFolders(
        Stream.of(folders)
            .map(folder -> new WorkspaceFolder(folder.toUri().toString(), ""))
            .toList());
    return new Editor().initialize(params);
  }

  Editor initialize(InitializeParams params) {
    await(server.initialize(params));
    server.initialized(new InitializedParams());
    return this;
  }

  static <T> T await(CompletableFuture<T> answer) {
    return answer.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
  }

  /** The code and the message of a request that must fail. */
  static String refusal(CompletableFuture<?> answer) {
    ResponseError error =
        ((ResponseErrorException)
                requireNonNull(
                    await(answer.handle((result, failure) -> failure)), "it was answered"))
            .getResponseError();
    return error.getCode() + " " + error.getMessage();
  }

  static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  TextDocumentIdentifier id(Path file) {
    return new TextDocumentIdentifier(uris.getOrDefault(file, file.toUri().toString()));
  }

  /** Makes the editor call a file by another URI. */
  void call(Path file, String uri) {
    uris.put(file, uri);
  }

  TextDocumentService requests() {
    return server.getTextDocumentService();
  }

  /** Opens a file, or replaces its text, without waiting. */
  public void show(Path file, String text) {
    int version = versions.merge(file, 1, Integer::sum);
    if (texts.put(file, text) == null) {
      requests()
          .didOpen(
              new DidOpenTextDocumentParams(
                  new TextDocumentItem(id(file).getUri(), "xjava", version, text)));
    } else {
      requests()
          .didChange(
              new DidChangeTextDocumentParams(
                  new VersionedTextDocumentIdentifier(id(file).getUri(), version),
                  List.of(new TextDocumentContentChangeEvent(text))));
    }
  }

  /** The same, and gives its diagnostics. */
  public List<String> open(Path file, String text) {
    show(file, text);
    return diagnostics(file, any -> true);
  }

  /** Replaces a range of an open file, without waiting. */
  void edit(Path file, int start, int end, String replacement) {
    Range range = new Range(position(file, start), position(file, end));
    texts.put(file, new StringBuilder(texts.get(file)).replace(start, end, replacement).toString());
    requests()
        .didChange(
            new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(
                    id(file).getUri(), versions.merge(file, 1, Integer::sum)),
                List.of(new TextDocumentContentChangeEvent(range, replacement))));
  }

  /** Replaces some text, and gives the file's diagnostics. */
  public List<String> replace(Path file, String old, String replacement) {
    assertThat(texts.get(file)).contains(old);
    int at = texts.get(file).indexOf(old);
    edit(file, at, at + old.length(), replacement);
    return diagnostics(file, any -> true);
  }

  void close(Path file) {
    texts.remove(file);
    requests().didClose(new DidCloseTextDocumentParams(id(file)));
  }

  void changedOnDisk(Path file) {
    server
        .getWorkspaceService()
        .didChangeWatchedFiles(
            new DidChangeWatchedFilesParams(
                List.of(new FileEvent(id(file).getUri(), FileChangeType.Changed))));
  }

  /**
   * Waits for diagnostics of a file's present text that pass a test. Each is given as its line from
   * 0, the text that it marks, and its message.
   */
  List<String> diagnostics(Path file, Predicate<List<String>> test) {
    List<String> last = List.of("nothing was published");
    for (PublishDiagnosticsParams next = nextDiagnostics(id(file).getUri());
        next != null;
        next = nextDiagnostics(id(file).getUri())) {
      if (!texts.containsKey(file) || versions.get(file).equals(next.getVersion())) {
        last =
            next.getDiagnostics().stream()
                .map(found ->
                    found.getRange().getStart().getLine()
                        + " ‹"
                        + textIn(file, found.getRange())
                        + "› "
                        + found.getMessage().getLeft()
                        + Stream.ofNullable(found.getRelatedInformation())
                            .flatMap(List::stream)
                            .map(note ->
                                " ["
                                    + describe(note.getLocation())
                                    + ": "
                                    + note.getMessage()
                                    + "]")
                            .collect(Collectors.joining()))
                .toList();
        if (test.test(last)) {
          return last;
        }
      }
    }
    throw new AssertionError("the last diagnostics were " + last);
  }

  Position at(Path file, String place) {
    String text = place.replace("¦", "");
    assertThat(textOf(file)).contains(text);
    return position(file, textOf(file).indexOf(text) + Math.max(0, place.indexOf('¦')));
  }

  List<CompletionItem> items(Path file, Position at) {
    return await(requests().completion(new CompletionParams(id(file), at))).getRight().getItems();
  }

  /** The labels of the completions at a place. */
  public List<String> completions(Path file, String place) {
    return items(file, at(file, place)).stream().map(CompletionItem::getLabel).toList();
  }

  /** The text of the hover at a place; empty if there is none. */
  String hover(Path file, String place) {
    Hover hover = await(requests().hover(new HoverParams(id(file), at(file, place))));
    return hover == null ? "" : hover.getContents().getRight().getValue();
  }

  /** Each definition as its file's name, its line from 0, and its text. */
  public List<String> definitions(Path file, String place) {
    return describe(
        await(requests().definition(new DefinitionParams(id(file), at(file, place)))).getLeft());
  }

  public List<String> references(Path file, String place) {
    return describe(
        await(
            requests()
                .references(
                    new ReferenceParams(id(file), at(file, place), new ReferenceContext(false)))));
  }

  CompletableFuture<WorkspaceEdit> rename(Path file, String place, String newName) {
    return requests().rename(new RenameParams(id(file), at(file, place), newName));
  }

  /** The new text of each file that an edit changes, by the file's name afterwards. */
  Map<String, String> results(WorkspaceEdit edit) {
    Map<String, String> results = new TreeMap<>();
    Optional.ofNullable(edit.getChanges())
        .ifPresent(all ->
            all.forEach((uri, edits) ->
                results.put(nameOf(uri), applied(Path.of(URI.create(uri)), edits))));
    for (Either<TextDocumentEdit, ResourceOperation> step :
        requireNonNullElse(
            edit.getDocumentChanges(), List.<Either<TextDocumentEdit, ResourceOperation>>of())) {
      if (step.getRight() instanceof RenameFile move) {
        results.put(nameOf(move.getNewUri()), results.remove(nameOf(move.getOldUri())));
      } else {
        String uri = step.getLeft().getTextDocument().getUri();
        results.put(
            nameOf(uri),
            applied(
                Path.of(URI.create(uri)),
                step.getLeft().getEdits().stream().map(Either::getLeft).toList()));
      }
    }
    return results;
  }

  String applied(Path file, List<TextEdit> edits) {
    SourceFile source = new SourceFile("", textOf(file));
    return EditedText.of(source.text())
        .with(
            edits.stream()
                .map(edit ->
                    new EditedText.Replacement(
                        Positions.offset(source, edit.getRange().getStart()),
                        Positions.offset(source, edit.getRange().getEnd()),
                        edit.getNewText()))
                .toList())
        .text();
  }

  List<String> describe(List<? extends Location> places) {
    return places.stream().map(this::describe).sorted().toList();
  }

  Position position(Path file, int offset) {
    String before = textOf(file).substring(0, offset);
    return new Position(
        (int) before.chars().filter(c -> c == '\n').count(), offset - before.lastIndexOf('\n') - 1);
  }

  @Override
  public void close() throws IOException {
    toServer.sink().close();
    fromServer.sink().close();
  }

  private String describe(Location place) {
    Path file =
        uris.keySet().stream()
            .filter(path -> uris.get(path).equals(place.getUri()))
            .findFirst()
            .orElseGet(() -> Path.of(URI.create(place.getUri())));
    return file.getFileName()
        + ":"
        + place.getRange().getStart().getLine()
        + " "
        + textIn(file, place.getRange()).lines().findFirst().orElse("");
  }

  private static String nameOf(String uri) {
    return uri.substring(uri.lastIndexOf('/') + 1);
  }

  private String textIn(Path file, Range range) {
    SourceFile source = new SourceFile("", textOf(file));
    return source
        .text()
        .substring(
            Positions.offset(source, range.getStart()), Positions.offset(source, range.getEnd()));
  }

  private String textOf(Path file) {
    try {
      return texts.containsKey(file) ? texts.get(file) : Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
