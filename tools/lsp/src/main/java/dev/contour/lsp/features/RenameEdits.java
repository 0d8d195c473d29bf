package dev.contour.lsp.features;

import dev.contour.lsp.protocol.ClientFeatures;
import dev.contour.lsp.protocol.Uris;
import dev.contour.lsp.search.Renaming;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.RenameFile;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Puts a rename into the protocol's form. */
public final class RenameEdits {
  private RenameEdits() {}

  /**
   * The edit for a plan.
   *
   * @param versions those of the open files when the rename was asked for, by their URIs
   */
  public static WorkspaceEdit of(
      Renaming.Plan plan, Map<String, Integer> versions, Uris uris, ClientFeatures client) {
    Map<String, List<TextEdit>> byFile = new TreeMap<>();
    for (Renaming.Change change : plan.changes()) {
      Location at = uris.location(change.place());
      byFile
          .computeIfAbsent(at.getUri(), _ -> new ArrayList<>())
          .add(new TextEdit(at.getRange(), change.newName()));
    }
    Path moved = plan.newFile();
    if (!client.renamesFiles()) {
      return new WorkspaceEdit(byFile);
    }
    List<Either<TextDocumentEdit, ResourceOperation>> steps = new ArrayList<>();
    byFile.forEach((uri, edits) ->
        steps.add(
            Either.forLeft(
                new TextDocumentEdit(
                    new VersionedTextDocumentIdentifier(uri, versions.get(uri)),
                    edits.stream().map(Either::<TextEdit, SnippetTextEdit>forLeft).toList()))));
    if (moved != null) {
      steps.add(Either.forRight(new RenameFile(uris.of(plan.file()), uris.of(moved))));
    }
    WorkspaceEdit edit = new WorkspaceEdit(steps);
    edit.setChanges(null);
    return edit;
  }
}
