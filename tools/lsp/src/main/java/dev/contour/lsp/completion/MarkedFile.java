package dev.contour.lsp.completion;

import dev.contour.lsp.analysis.Place;
import dev.contour.lsp.protocol.Cursor;
import dev.contour.meta.ide.EditedText;
import dev.contour.meta.ide.MendedFile;
import dev.contour.meta.ide.Phrase;
import java.util.List;

/**
 * A file with a marker in place of the name at the cursor, mended around it.
 *
 * @param word the name that the marker replaces, which may be empty
 * @param start where the marker is in the mended text
 */
record MarkedFile(Place word, MendedFile mended, int start) {
  /**
   * A name that no program has. It has only letters, so that it fits a user's token where any name
   * does.
   */
  static final String MARKER = "contourCursorMarker";

  static MarkedFile at(Cursor cursor) {
    Place word = cursor.word();
    EditedText marked =
        EditedText.of(cursor.file().text())
            .with(List.of(new EditedText.Replacement(word.start(), word.end(), MARKER)));
    MendedFile mended =
        cursor.analyzer().views().mend(cursor.file(), marked, word.start() + MARKER.length());
    return new MarkedFile(word, mended, mended.text().text().indexOf(MARKER));
  }

  /** The non-terminals around the marker, the innermost first; none if it was lost in mending. */
  List<String> around() {
    return start < 0
        ? List.of()
        : mended.phrasesAround(start).stream().map(Phrase::nonTerminal).toList();
  }

  /** Whether the marker was read as a name, and is not in a comment or string. */
  boolean isName() {
    return start >= 0 && mended.isTokenAt(start);
  }
}
