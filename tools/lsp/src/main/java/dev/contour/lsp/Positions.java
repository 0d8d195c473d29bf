package dev.contour.lsp;

import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Converts between Contour's offsets and the protocol's positions. Both count UTF-16 units. */
final class Positions {
  private final Map<String, Path> copies = new HashMap<>();

  /**
   * The file that a URI names. A URI that is not a file's, such as an unsaved buffer's, gets a
   * made-up name in the current folder.
   */
  static Path path(String uri) {
    try {
      return Path.of(URI.create(uri)).toAbsolutePath().normalize();
    } catch (IllegalArgumentException | FileSystemNotFoundException e) {
      return Path.of(uri.replaceAll("\\W", "_") + ".xjava").toAbsolutePath();
    }
  }

  /** The offset of a position, which is clamped to the end of its line and of the file. */
  static int offset(SourceFile file, Position position) {
    int line = Math.min(Math.max(position.getLine(), 0), Integer.MAX_VALUE - 1) + 1;
    int start = file.lineStart(line);
    return start + Math.min(Math.max(position.getCharacter(), 0), file.lineEnd(line) - start);
  }

  static Position position(SourceFile file, int offset) {
    int line = file.lineOf(offset);
    return new Position(line - 1, offset - file.lineStart(line));
  }

  static Range range(SourceFile file, int start, int end) {
    return new Range(position(file, start), position(file, end));
  }

  static Range range(Span span) {
    return range(span.source().file(), span.start(), span.end());
  }

  Location location(Span span) {
    SourceFile file = span.source().file();
    boolean packed =
        file.name().contains("!/")
            || !(new File(file.name()).isAbsolute() || new File(file.name()).isFile());
    Path path =
        packed
            ? copies.computeIfAbsent(file.name() + file.text().hashCode(), key -> copy(file))
            : Path.of(file.name());
    return new Location(path.toAbsolutePath().normalize().toUri().toString(), range(span));
  }

  /**
   * Copies a file from a jar to a read-only temporary file, because not every editor can open a
   * file in a jar. The copy is deleted when the server exits.
   */
  private static Path copy(SourceFile file) {
    try {
      Path folder = Files.createTempDirectory("contour");
      Path copy =
          folder.resolve(file.name().replaceFirst("^.*/", "").replaceAll("[^\\p{L}\\w.-]", "_"));
      Files.writeString(copy, file.text());
      folder.toFile().deleteOnExit();
      copy.toFile().deleteOnExit();
      copy.toFile().setReadOnly();
      return copy;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
