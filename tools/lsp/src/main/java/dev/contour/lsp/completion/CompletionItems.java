package dev.contour.lsp.completion;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import dev.contour.compiler.internal.attribution.Attributor;
import dev.contour.lsp.analysis.Analyzers;
import dev.contour.lsp.analysis.DeclarationFinder;
import dev.contour.lsp.analysis.JavaView;
import dev.contour.lsp.analysis.Javadoc;
import dev.contour.lsp.analysis.MemberPath;
import dev.contour.lsp.analysis.ViewMaker;
import dev.contour.lsp.protocol.ClientFeatures;
import dev.contour.lsp.protocol.Cursor;
import dev.contour.lsp.protocol.ImportEdits;
import dev.contour.meta.host.MetaGrammar;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionItemLabelDetails;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.InsertTextFormat;
import org.jspecify.annotations.Nullable;

/**
 * Completion: gathers the candidates at the cursor, and puts those that fit what has been typed
 * into the protocol's form.
 */
public final class CompletionItems {
  /** The characters after which a client should ask by itself. */
  public static final List<String> TRIGGERS = List.of(".", "@", ":");

  private static final Gson GSON = new Gson();

  /** What an item carries, for its comment to be looked up later. */
  private record Data(String file, MemberPath declaration) {}

  private final Cursor cursor;
  private final ClientFeatures client;
  private final MarkedFile marked;
  private final String typed;
  private @Nullable ImportEdits imports;

  private CompletionItems(Cursor cursor, ClientFeatures client) {
    this.cursor = cursor;
    this.client = client;
    this.marked = MarkedFile.at(cursor);
    this.typed = cursor.file().text().substring(marked.word().start(), cursor.offset());
  }

  /**
   * The items at a place.
   *
   * @param trigger the character that made the client ask; null if the user did
   */
  public static CompletionList at(Cursor cursor, @Nullable String trigger, ClientFeatures client) {
    String text = cursor.file().text();
    boolean isUnwanted =
        (":".equals(trigger) && !text.startsWith("::", cursor.offset() - 2))
            || (!cursor.word().text().isEmpty()
                && Character.isDigit(text.charAt(cursor.word().start())));
    return isUnwanted ? new CompletionList(List.of()) : new CompletionItems(cursor, client).list();
  }

  /** Adds an item's comment. */
  public static CompletionItem resolve(
      CompletionItem item, Analyzers analyzers, ClientFeatures client) {
    Data data = item.getData() instanceof JsonObject json ? GSON.fromJson(json, Data.class) : null;
    DeclarationFinder.Found found =
        data == null
            ? null
            : new DeclarationFinder(analyzers.of(Path.of(data.file))).find(data.declaration);
    if (found != null && found.comment() != null) {
      item.setDocumentation(
          ClientFeatures.markup(
              Javadoc.write(found.comment(), client.showsMarkdownInCompletions()),
              client.showsMarkdownInCompletions()));
    }
    return item;
  }

  private CompletionList list() {
    NameFilter filter = new NameFilter(typed);
    List<Candidate> candidates = new ArrayList<>();
    boolean dependsOnPrefix = false;
    if (MetaCandidates.applyIn(marked)) {
      candidates.addAll(MetaCandidates.at(marked, cursor.analyzer()));
      candidates.addAll(
          marked.around().contains(MetaGrammar.MODULE_NAME)
              ? List.of()
              : words(cursor.file(), marked.word().start()));
    } else {
      JavaView view =
          cursor
              .analyzer()
              .views()
              .of(cursor.file(), marked.mended(), ViewMaker.Focus.at(marked.word().start()));
      JavaCandidates java =
          marked.isName()
              ? new JavaCandidates(
                  cursor.analyzer().attribute(view, Attributor.Depth.TYPES),
                  marked,
                  cursor.analyzer(),
                  filter)
              : null;
      candidates.addAll(java == null ? List.of() : java.all());
      dependsOnPrefix = java != null && java.dependsOnPrefix();
      int start = view.edited().text().indexOf(MarkedFile.MARKER);
      // The view has fewer bodies to parse.
      (start >= 0 && view.problems().stream().noneMatch(Problem::isError)
              ? words(view.edited(), start)
              : words(cursor.file(), marked.word().start()))
          .stream().filter(word -> java == null || java.allowsWord(word)).forEach(candidates::add);
    }
    return new CompletionList(
        dependsOnPrefix,
        candidates.stream()
            .filter(candidate -> filter.test(candidate.name()))
            .distinct()
            .map(this::item)
            .toList());
  }

  private List<Candidate> words(SourceFile file, int offset) {
    return GrammarCandidates.at(offset, file, cursor.analyzer().workspace());
  }

  @SuppressWarnings("EnumOrdinal")
  private CompletionItem item(Candidate candidate) {
    CompletionItem item = new CompletionItem(candidate.name());
    item.setKind(candidate.kind());
    item.setDetail(candidate.detail());
    item.setSortText(candidate.rank().ordinal() + candidate.name());
    if (client.showsLabelDetails() && candidate.detail() != null) {
      CompletionItemLabelDetails details = new CompletionItemLabelDetails();
      details.setDescription(candidate.detail());
      item.setLabelDetails(details);
    }
    boolean isCalled =
        candidate.kind() == CompletionItemKind.Method
            && cursor.file().text().startsWith("(", marked.word().end());
    if (client.takesSnippets() && candidate.snippet() != null && !isCalled) {
      item.setInsertTextFormat(InsertTextFormat.Snippet);
      item.setInsertText(candidate.snippet());
    }
    if (candidate.needsImport() != null) {
      imports = imports != null ? imports : ImportEdits.of(cursor.file(), marked.mended());
      item.setAdditionalTextEdits(List.of(imports.ofType(candidate.needsImport())));
    }
    if (candidate.declaration() != null) {
      item.setData(GSON.toJsonTree(new Data(cursor.path().toString(), candidate.declaration())));
    }
    return item;
  }
}
