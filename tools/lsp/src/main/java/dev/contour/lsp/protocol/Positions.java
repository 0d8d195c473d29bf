package dev.contour.lsp.protocol;

import dev.contour.lsp.analysis.Place;
import dev.contour.meta.text.SourceFile;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Converts between Contour's offsets and the protocol's positions. Both count UTF-16 units. */
public final class Positions {
  private Positions() {}

  /** The offset of a position, which is clamped to the end of its line and of the file. */
  public static int offset(SourceFile file, Position position) {
    int line = Math.clamp(position.getLine(), 0, Integer.MAX_VALUE - 1) + 1;
    int start = file.lineStart(line);
    return start + Math.clamp(position.getCharacter(), 0, file.lineEnd(line) - start);
  }

  public static Position position(SourceFile file, int offset) {
    int line = file.lineOf(offset);
    return new Position(line - 1, offset - file.lineStart(line));
  }

  public static Range range(SourceFile file, int start, int end) {
    return new Range(position(file, start), position(file, end));
  }

  public static Range range(Place place) {
    return range(place.file(), place.start(), place.end());
  }
}
