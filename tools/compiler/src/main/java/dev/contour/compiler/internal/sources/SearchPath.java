package dev.contour.compiler.internal.sources;

import static java.util.Objects.requireNonNullElse;

import dev.contour.compiler.internal.options.JdkHome;
import dev.contour.compiler.internal.options.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Folders and jars in which files are looked for, in order. Threads may share it. */
public final class SearchPath implements AutoCloseable {
  /**
   * A file that can be opened.
   *
   * @param packed whether it is in a jar or among the standard modules, and so has no path on disk
   */
  public record LocatedFile(String name, long size, boolean packed, Opener opener) {}

  /** Gives a file's bytes. */
  public interface Opener {
    InputStream open() throws IOException;
  }

  private final List<Path> entries;
  private final Map<Path, Optional<ZipFile>> jars = new ConcurrentHashMap<>();
  private final Map<Path, Set<String>> foldersInJars = new ConcurrentHashMap<>();

  private final int release;

  public SearchPath(List<Path> entries) {
    this.entries = entries;
    this.release = Runtime.version().feature();
  }

  /**
   * A path on which a multi-release jar shows the files that javac will see with these settings.
   */
  public SearchPath(List<Path> entries, Settings settings) {
    this.entries = entries;
    this.release =
        settings.release != 0
            ? settings.release
            : JdkHome.releaseOf(requireNonNullElse(settings.jdk, JdkHome.running()));
  }

  public static LocatedFile file(Path path) {
    return new LocatedFile(
        path.toString(), path.toFile().length(), false, () -> Files.newInputStream(path));
  }

  public List<Path> entries() {
    return entries;
  }

  /** The first file at a relative path such as {@code a/b/name.xjava}; null if there is none. */
  public @Nullable LocatedFile find(String relative) {
    for (Path entry : entries) {
      LocatedFile file = findIn(entry, relative);
      if (file != null) {
        return file;
      }
    }
    return null;
  }

  /** The file at a relative path in one of the {@link #entries}; null if there is none. */
  public @Nullable LocatedFile findIn(Path entry, String relative) {
    ZipFile jar = jars.computeIfAbsent(entry, this::open).orElse(null);
    if (jar == null) {
      return isFile(entry, relative) ? file(entry.resolve(relative)) : null;
    }
    ZipEntry member = jar.getEntry(prefixIn(jar) + relative);
    return member == null
        ? null
        : new LocatedFile(
            entry + "!/" + relative, member.getSize(), true, () -> jar.getInputStream(member));
  }

  /** The same path without its jars. It holds nothing that must be closed. */
  public SearchPath folders() {
    return new SearchPath(entries.stream().filter(Files::isDirectory).toList());
  }

  /** The files in a relative folder such as {@code a/b}, in order. Jars are left out. */
  public List<Path> filesIn(String folder) {
    return entries.stream().flatMap(entry -> filesIn(entry, folder).sorted()).toList();
  }

  /** Whether any folder or jar has a file directly in a relative folder such as {@code a/b}. */
  public boolean hasFilesIn(String folder) {
    for (Path entry : entries) {
      ZipFile jar = jars.computeIfAbsent(entry, this::open).orElse(null);
      if (jar == null
          ? filesIn(entry, folder).findAny().isPresent()
          : foldersInJars
              .computeIfAbsent(entry, key -> foldersOf(jar))
              .contains(prefixIn(jar) + folder)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void close() {
    for (Optional<ZipFile> jar : jars.values()) {
      try {
        if (jar.isPresent()) {
          jar.get().close();
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private static Stream<Path> filesIn(Path entry, String folder) {
    try {
      Path place = entry.resolve(folder);
      String[] names = place.toAbsolutePath().toFile().list();
      return Stream.of(names == null ? new String[0] : names)
          .map(place::resolve)
          .filter(Files::isRegularFile)
          .toList()
          .stream();
    } catch (InvalidPathException e) {
      return Stream.empty();
    }
  }

  private static Set<String> foldersOf(ZipFile jar) {
    return jar.stream()
        .filter(member -> !member.isDirectory())
        .map(
            member -> member.getName().substring(0, Math.max(0, member.getName().lastIndexOf('/'))))
        .collect(Collectors.toSet());
  }

  private static boolean isFile(Path folder, String relative) {
    try {
      Path file = folder.resolve(relative);
      // On a file system that ignores case, list.xjava is not List.xjava.
      return Files.isRegularFile(file)
          && file.toRealPath(LinkOption.NOFOLLOW_LINKS).endsWith(file.getFileName());
    } catch (IOException | InvalidPathException e) {
      return false;
    }
  }

  private static String prefixIn(ZipFile jar) {
    return jar.getName().endsWith(".jmod") ? "classes/" : "";
  }

  private Optional<ZipFile> open(Path entry) {
    try {
      return Files.isRegularFile(entry)
          ? Optional.of(
              new JarFile(
                  entry.toFile(),
                  /* verify= */ false,
                  ZipFile.OPEN_READ,
                  Runtime.Version.parse(Integer.toString(Math.max(release, 8)))))
          : Optional.empty();
    } catch (IOException e) {
      return Optional.empty(); // A class path may hold files that are not jars.
    }
  }
}
