package dev.contour.compiler.internal.types;

import static java.util.Objects.requireNonNullElse;

import dev.contour.compiler.internal.diagnostics.CompilerMessages;
import dev.contour.compiler.internal.options.JdkHome;
import dev.contour.compiler.internal.options.Settings;
import dev.contour.java.declarations.ModuleOutline;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.Source;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The classes of another JDK than the running one, or of an earlier release as a JDK describes it.
 * They are in one of three places.
 *
 * <pre>
 * its run-time image   /modules/java.base/java/lang/Object.class
 * lib/ct.sym           /89A/java.base/java/lang/Object.sig, where each character of 89A is a release, in base 36
 * Java 8's rt.jar      /java/lang/Object.class
 * </pre>
 */
final class InstalledJdk implements ClassLibrary {
  private final Path home;
  private final int release;
  private @Nullable FileSystem files;

  /**
   * The folders in which packages begin. Null until the first question, which a plain file never
   * asks.
   */
  private @Nullable List<Path> roots;

  private String extension = ".class";
  private final Map<String, List<Path>> rootsByPackage = new HashMap<>();

  private InstalledJdk(Path home, int release) {
    this.home = home;
    this.release = release;
  }

  /** The classes that javac will compile against. */
  static ClassLibrary of(Settings settings) {
    boolean running = settings.jdk == null || settings.jdk.equals(JdkHome.running());
    return running && (settings.release == 0 || settings.release >= Runtime.version().feature())
        ? new RunningJdk()
        : new InstalledJdk(requireNonNullElse(settings.jdk, JdkHome.running()), settings.release);
  }

  @Override
  public synchronized byte @Nullable [] classFile(String packageName, String path)
      throws IOException {
    for (Path root : rootsOf(packageName)) {
      Path file = root.resolve(path.substring(0, path.lastIndexOf('.')) + extension);
      if (Files.isRegularFile(file)) {
        return Files.readAllBytes(file);
      }
    }
    return null;
  }

  @Override
  public synchronized boolean hasPackage(String name) {
    return rootsOf(name).stream()
        .flatMap(root -> children(root.resolve(name.replace('.', '/'))).stream())
        .anyMatch(Files::isRegularFile);
  }

  @Override
  public synchronized @Nullable ModuleOutline module(String name) {
    for (Path root : roots()) {
      Path file = root.resolve("module-info" + extension);
      if (root.endsWith(name) && Files.isRegularFile(file)) {
        try {
          return CompiledModules.read(Files.readAllBytes(file));
        } catch (IOException unreadable) {
          return null;
        }
      }
    }
    return null;
  }

  @Override
  public synchronized void close() {
    try {
      if (files != null) {
        files.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<Path> rootsOf(String packageName) {
    return packageName.isEmpty()
        ? List.of()
        : rootsByPackage.computeIfAbsent(
            packageName,
            key ->
                roots().stream()
                    .filter(root -> Files.isDirectory(root.resolve(key.replace('.', '/'))))
                    .toList());
  }

  private List<Path> roots() {
    if (roots == null) {
      try {
        roots = open();
      } catch (IOException e) {
        throw new ProblemException(
            new Span(Source.of(new SourceFile(home.toString(), "")), 0, 0),
            "cannot read this JDK's classes: " + CompilerMessages.reason(e));
      }
    }
    return roots;
  }

  private List<Path> open() throws IOException {
    Path runtimeJar = JdkHome.runtimeJar(home);
    if (runtimeJar != null) {
      files = FileSystems.newFileSystem(runtimeJar);
      return List.of(files.getPath("/"));
    }
    Path signatures = home.resolve("lib/ct.sym");
    if (release != 0 && release < JdkHome.releaseOf(home) && Files.isRegularFile(signatures)) {
      files = FileSystems.newFileSystem(signatures);
      extension = ".sig";
      String letter = Integer.toString(release, Character.MAX_RADIX).toUpperCase(Locale.ROOT);
      return children(files.getPath("/")).stream()
          .filter(releases -> releases.toString().contains(letter))
          .flatMap(releases -> modulesIn(releases).stream())
          .toList();
    }
    files = FileSystems.newFileSystem(URI.create("jrt:/"), Map.of("java.home", home.toString()));
    return children(files.getPath("/modules"));
  }

  /** Before JDK 12, {@code ct.sym} has no folder for each module beside the packages. */
  private static List<Path> modulesIn(Path releases) {
    return Stream.concat(Stream.of(releases), children(releases).stream()).toList();
  }

  private static List<Path> children(Path folder) {
    try (Stream<Path> all = Files.list(folder)) {
      return all.sorted().toList();
    } catch (IOException noFolder) {
      return List.of();
    }
  }
}
