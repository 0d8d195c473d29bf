package dev.contour.lsp.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.contour.compiler.internal.sources.InputFile;
import dev.contour.lsp.analysis.Place;
import dev.contour.meta.text.SourceFile;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.Location;

/**
 * Converts between URIs and paths. An open file keeps the URI that the client gave it. Threads may
 * share this.
 */
public final class Uris {
  private static final Pattern FILE = Pattern.compile("(?is)file:(?://([^/]*))?(/.*)");
  private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})+");

  private final Map<Path, String> open = new ConcurrentHashMap<>();
  private final Map<String, Path> copies = new ConcurrentHashMap<>();

  /** Whether a URI is a file's, and not, say, an unsaved buffer's. */
  public static boolean isFile(String uri) {
    return FILE.matcher(uri).matches();
  }

  /**
   * The file that a URI names, even if it escapes nothing. Any other URI gets a made-up name in a
   * folder that does not exist.
   */
  public static Path path(String uri) {
    Matcher file = FILE.matcher(uri);
    if (file.matches()) {
      String host =
          file.group(1) == null
                  || file.group(1).isEmpty()
                  || file.group(1).equalsIgnoreCase("localhost")
              ? ""
              : "//" + file.group(1);
      String name =
          ESCAPES
              .matcher(file.group(2))
              .replaceAll(
                  escapes -> Matcher.quoteReplacement(URLDecoder.decode(escapes.group(), UTF_8)));
      try {
        // On Windows, File drops the slash before a drive.
        return new File(host + name).toPath().toAbsolutePath().normalize();
      } catch (InvalidPathException e) {
        return madeUp(uri);
      }
    }
    return madeUp(uri);
  }

  public void opened(String uri) {
    open.put(path(uri), uri);
  }

  public void closed(String uri) {
    open.remove(path(uri));
  }

  public String of(Path file) {
    return open.getOrDefault(file, file.toUri().toString());
  }

  public Location location(Place place) {
    SourceFile file = place.file();
    boolean packed =
        file.name().contains("!/")
            || !(new File(file.name()).isAbsolute() || new File(file.name()).isFile());
    Path path =
        packed
            ? copies.computeIfAbsent(file.name() + file.text().hashCode(), key -> copy(file))
            : Path.of(file.name());
    return new Location(of(path.toAbsolutePath().normalize()), Positions.range(place));
  }

  /** Whether a file is the copy of one in an archive. */
  public boolean isCopy(Path file) {
    return copies.containsValue(file);
  }

  private static Path madeUp(String uri) {
    return Path.of(
            System.getProperty("java.io.tmpdir"),
            "contour-unsaved",
            Integer.toHexString(uri.hashCode()),
            "Untitled" + InputFile.EXTENSION)
        .toAbsolutePath();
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
