package dev.contour.lsp.protocol;

import dev.contour.meta.text.SourceFile;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/** One version of the text of an open file. */
public record TextSnapshot(String uri, int version, String text) {
  public TextSnapshot {
    // A byte-order mark becomes a space, so that the client's positions stay right.
    text = text.startsWith("\uFEFF") ? " " + text.substring(1) : text;
  }

  public Path path() {
    return Uris.path(uri);
  }

  public TextSnapshot edited(List<TextDocumentContentChangeEvent> changes, int newVersion) {
    String edited = text;
    for (TextDocumentContentChangeEvent change : changes) {
      Range range = change.getRange();
      if (range == null) {
        edited = change.getText();
      } else {
        SourceFile file = new SourceFile(uri, edited);
        int start = Positions.offset(file, range.getStart());
        int end = Math.max(start, Positions.offset(file, range.getEnd()));
        edited = edited.substring(0, start) + change.getText() + edited.substring(end);
      }
    }
    return new TextSnapshot(uri, newVersion, edited);
  }
}
