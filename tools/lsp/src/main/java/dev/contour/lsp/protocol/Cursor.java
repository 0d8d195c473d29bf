package dev.contour.lsp.protocol;

import dev.contour.lsp.analysis.Analyzer;
import dev.contour.lsp.analysis.Analyzers;
import dev.contour.lsp.analysis.Place;
import dev.contour.meta.text.SourceFile;
import java.nio.file.Path;
import org.eclipse.lsp4j.Position;

/** A place in an open file about which the client asks. */
public record Cursor(Analyzer analyzer, Path path, SourceFile file, int offset) {
  public static Cursor at(Path path, Position position, Analyzers analyzers) {
    Analyzer analyzer = analyzers.of(path);
    SourceFile file = analyzer.read(path);
    return new Cursor(analyzer, path, file, Positions.offset(file, position));
  }

  /** The name at or just before it; empty if there is none. */
  public Place word() {
    return Place.ofWord(file, offset);
  }
}
