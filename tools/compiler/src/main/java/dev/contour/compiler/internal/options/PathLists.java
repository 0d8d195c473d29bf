package dev.contour.compiler.internal.options;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Converts lists of folders and jars, such as a class path, from and to other forms. */
public final class PathLists {
  private PathLists() {}

  /**
   * The entries of a path as javac reads it, where {@code lib/*} stands for the jars in a folder.
   */
  public static List<Path> split(String path) {
    List<Path> entries = new ArrayList<>();
    for (String entry : path.split(Pattern.quote(File.pathSeparator), -1)) {
      if (entry.equals("*") || entry.endsWith("/*") || entry.endsWith(File.separator + "*")) {
        File[] jars =
            new File(entry.substring(0, entry.length() - 1) + ".")
                .listFiles(file -> file.getName().toLowerCase(Locale.ROOT).endsWith(".jar"));
        Arrays.stream(jars == null ? new File[0] : jars)
            .map(jar -> jar.toPath().normalize())
            .sorted()
            .forEach(entries::add);
      } else if (!entry.isEmpty()) {
        entries.add(Path.of(entry));
      }
    }
    return entries;
  }

  /** The jars and exploded modules of a module path. An entry is one, or else a folder of them. */
  public static List<Path> modules(List<Path> modulePath) {
    List<Path> places = new ArrayList<>();
    for (Path entry : modulePath) {
      File[] inside = isModule(entry) ? null : entry.toFile().listFiles();
      Stream<Path> candidates =
          inside == null ? Stream.of(entry) : Stream.of(inside).map(File::toPath).sorted();
      candidates.filter(PathLists::isModule).forEach(places::add);
    }
    return places;
  }

  private static boolean isModule(Path place) {
    return Files.isDirectory(place)
        ? Files.exists(place.resolve("module-info.class"))
        : place.toString().endsWith(".jar") || place.toString().endsWith(".jmod");
  }

  /** The entries in the form that a {@code URLClassLoader} takes. */
  public static URL[] urls(List<Path> path) {
    URL[] urls = new URL[path.size()];
    for (int i = 0; i < urls.length; i++) {
      try {
        urls[i] = path.get(i).toUri().toURL();
      } catch (MalformedURLException e) {
        throw new IllegalArgumentException(e);
      }
    }
    return urls;
  }
}
