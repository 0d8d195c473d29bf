package dev.contour.lsp.features;

import static java.util.Objects.requireNonNull;

import dev.contour.compiler.internal.sources.InputFile;
import dev.contour.lsp.analysis.Analyzer;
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
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Puts a rename into the protocol's form. */
public final class RenameEdits {
  private RenameEdits() {}

  /** Where a source must go once its type has a new name; null if it stays. */
  public static @Nullable Path newFile(Renaming.Plan plan, String newName) {
    Path old = plan.namedAfterIt();
    return old == null
        ? null
        : old.resolveSibling(newName + (Analyzer.isPlain(old) ? ".java" : InputFile.EXTENSION));
  }

  public static WorkspaceEdit of(
      Renaming.Plan plan, String newName, Uris uris, ClientFeatures client) {
    Map<String, List<TextEdit>> byFile = new TreeMap<>();
    for (Renaming.Change change : plan.changes()) {
      Location at = uris.location(change.place());
      byFile
          .computeIfAbsent(at.getUri(), key -> new ArrayList<>())
          .add(new TextEdit(at.getRange(), change.newName()));
    }
    Path moved = newFile(plan, newName);
    if (moved == null || !client.renamesFiles()) {
      return new WorkspaceEdit(byFile);
    }
    List<Either<TextDocumentEdit, ResourceOperation>> steps = new ArrayList<>();
    byFile.forEach(
        (uri, edits) ->
            steps.add(
                Either.forLeft(
                    new TextDocumentEdit(new VersionedTextDocumentIdentifier(uri, null), edits))));
    steps.add(
        Either.forRight(
            new RenameFile(uris.of(requireNonNull(plan.namedAfterIt())), uris.of(moved))));
    WorkspaceEdit edit = new WorkspaceEdit(steps);
    edit.setChanges(null);
    return edit;
  }
}
