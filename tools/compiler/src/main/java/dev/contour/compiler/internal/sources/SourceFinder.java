package dev.contour.compiler.internal.sources;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.contour.compiler.internal.diagnostics.CompilerMessages;
import dev.contour.compiler.internal.options.PathLists;
import dev.contour.compiler.internal.options.Settings;
import dev.contour.meta.host.ModuleFinder;
import dev.contour.meta.limits.Limit;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.Source;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads sources, and finds modules: in the source roots, on the syntax and class paths, then among
 * the standard ones.
 */
public final class SourceFinder implements ModuleFinder, AutoCloseable {
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record ModuleFile(
      SearchPath.@Nullable LocatedFile file, byte[] content, String fingerprint) {}

  private final Map<String, ModuleFile> modules = new ConcurrentHashMap<>();
  private final Settings settings;
  private final List<Path> arguments;
  private final Supplier<List<Path>> rootFinder;
  private final SearchPath libraries;
  private @Nullable SearchPath roots;

  /**
   * Makes a finder. The source roots are computed on first use, because that means reading files.
   */
  public SourceFinder(Settings settings, List<Path> arguments, Supplier<List<Path>> rootFinder) {
    this.arguments = arguments;
    this.settings = settings;
    this.rootFinder = rootFinder;
    this.libraries =
        new SearchPath(
            Stream.of(
                    settings.syntaxPath,
                    settings.classPath,
                    settings.modulePath,
                    PathLists.modules(settings.modulePath))
                .flatMap(List::stream)
                .distinct()
                .toList());
  }

  @Override
  public @Nullable SourceFile find(String path) {
    ModuleFile module = module(path);
    return module.file == null ? null : decode(module.file, module.content);
  }

  /**
   * The fingerprint of the module file at a path: {@code -} if there is none, {@code ?} if it
   * cannot be read.
   */
  public String fingerprint(String path) {
    try {
      return module(path).fingerprint;
    } catch (ProblemException unreadable) {
      return "?";
    }
  }

  /**
   * Whether a module that was looked for has since changed, appeared or gone. Those in jars are
   * taken to stay.
   */
  public boolean hasOutdatedModule() {
    for (Map.Entry<String, ModuleFile> module : modules.entrySet()) {
      SearchPath.LocatedFile was = module.getValue().file;
      SearchPath.LocatedFile now =
          was != null && was.packed() ? roots().find(module.getKey()) : locate(module.getKey());
      try {
        if (now == null
            ? was != null && !was.packed()
            : was == null
                || !now.name().equals(was.name())
                || !Arrays.equals(bytes(now), module.getValue().content)) {
          return true;
        }
      } catch (ProblemException unreadable) {
        return true;
      }
    }
    return false;
  }

  /** A module is read once a run, so that its fingerprint is that of the text that was used. */
  private ModuleFile module(String path) {
    ModuleFile known = modules.get(path);
    if (known != null) {
      return known;
    }
    SearchPath.LocatedFile found = locate(path);
    byte[] content = found == null ? new byte[0] : bytes(found);
    ModuleFile read = new ModuleFile(found, content, found == null ? "-" : Fingerprint.of(content));
    return requireNonNullElse(modules.putIfAbsent(path, read), read);
  }

  @Override
  public List<String> places() {
    List<String> places = new ArrayList<>();
    Stream.concat(roots().entries().stream(), settings.syntaxPath.stream())
        .forEach(place -> places.add(place.toString().isEmpty() ? "." : place.toString()));
    if (!settings.classPath.isEmpty()) {
      places.add("the class path");
    }
    if (!settings.modulePath.isEmpty()) {
      places.add("the module path");
    }
    places.add("the standard modules");
    return places;
  }

  @Override
  public List<String> standardModules() {
    try (InputStream list =
        requireNonNull(SourceFinder.class.getResourceAsStream("/contour/ext/modules.txt"))) {
      return new String(list.readAllBytes(), UTF_8).lines().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String mistakesModule() {
    return "contour.ext.internal.mistakes";
  }

  private SearchPath.@Nullable LocatedFile locate(String path) {
    SearchPath.LocatedFile found = roots().find(path);
    found = found != null ? found : libraries.find(path);
    URL standard =
        found == null && path.startsWith("contour/")
            ? SourceFinder.class.getResource("/" + path)
            : null;
    return standard == null
        ? found
        : new SearchPath.LocatedFile(path, 0, true, standard::openStream);
  }

  public synchronized SearchPath roots() {
    if (roots == null) {
      roots = new SearchPath(rootFinder.get());
    }
    return roots;
  }

  public SearchPath libraries() {
    return libraries;
  }

  /**
   * Reads and decodes a file.
   *
   * @throws ProblemException if that cannot be done
   */
  public SourceFile read(SearchPath.LocatedFile file) {
    return decode(file, bytes(file));
  }

  /**
   * Decodes a file. One in a jar is always UTF-8, because the encoding of the project that made it
   * is unknown. So is one among a project's classes, unless it is not valid UTF-8.
   */
  public SourceFile decode(SearchPath.LocatedFile file, byte[] bytes) {
    String open = openText(file);
    return open != null
        ? new SourceFile(file.name(), open)
        : Encodings.decode(
            file.name(),
            bytes,
            file.packed() || isPublished(file, bytes) ? UTF_8 : settings.encoding);
  }

  private boolean isPublished(SearchPath.LocatedFile file, byte[] bytes) {
    if (settings.encoding.equals(UTF_8)) {
      return false;
    }
    Path path = Path.of(file.name()).toAbsolutePath().normalize();
    Predicate<Path> holdsIt = folder -> path.startsWith(folder.toAbsolutePath().normalize());
    // The roots are not asked for, since finding them decodes files.
    return Stream.concat(settings.classPath.stream(), settings.modulePath.stream())
            .anyMatch(holdsIt)
        && arguments.stream().noneMatch(holdsIt)
        && Encodings.isUtf8(bytes);
  }

  private @Nullable String openText(SearchPath.LocatedFile file) {
    return file.packed() ? null : settings.openFiles.apply(Path.of(file.name()));
  }

  public byte[] bytes(SearchPath.LocatedFile file) {
    String open = openText(file);
    if (open != null) {
      return open.getBytes(UTF_8);
    }
    int maxSize = Limit.FILE_SIZE.in(settings.limits());
    try (InputStream in = file.opener().open()) {
      byte[] bytes = new byte[(int) Math.max(0, file.size() > maxSize ? 0 : file.size())];
      int count = in.readNBytes(bytes, 0, bytes.length);
      byte[] rest = file.size() > maxSize ? bytes : in.readNBytes(maxSize - count);
      if (file.size() > maxSize || in.read() >= 0) {
        throw failure(file, Limit.FILE_SIZE.message(settings.limits()));
      }
      return count == bytes.length && rest.length == 0
          ? bytes
          : ByteBuffer.allocate(count + rest.length).put(bytes, 0, count).put(rest).array();
    } catch (IOException e) {
      throw failure(file, "cannot read the file: " + CompilerMessages.reason(e));
    }
  }

  @Override
  public void close() {
    libraries.close();
  }

  private static ProblemException failure(SearchPath.LocatedFile file, String message) {
    return new ProblemException(
        new Span(Source.of(new SourceFile(file.name(), "")), 0, 0), message);
  }
}
