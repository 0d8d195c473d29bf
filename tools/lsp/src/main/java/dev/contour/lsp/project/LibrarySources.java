package dev.contour.lsp.project;

import dev.contour.compiler.internal.options.JdkHome;
import dev.contour.compiler.internal.sources.InputFile;
import dev.contour.meta.text.SourceFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sources of compiled classes: in the JDK's {@code src.zip}, and in the source jars that
 * builds have fetched.
 */
public final class LibrarySources {
  private static final List<String> EXTENSIONS = List.of(InputFile.EXTENSION, ".java");

  private LibrarySources() {}

  /**
   * The source of a top-level type, named as a member of its archive; null if there is none.
   *
   * @param module the JDK's module that has it; empty for a library's
   */
  public static @Nullable SourceFile find(
      String type, String module, Path jdk, List<Path> classPath) {
    String stem = (module.isEmpty() ? "" : module + "/") + type.replace('.', '/');
    Stream<Path> archives =
        module.isEmpty()
            ? classPath.stream().filter(Files::isRegularFile).flatMap(LibrarySources::sourceJarsOf)
            : Stream.of(jdk, JdkHome.running()).map(home -> home.resolve("lib/src.zip"));
    for (Path archive : archives.filter(Files::isRegularFile).toList()) {
      for (String extension : EXTENSIONS) {
        String text = Archives.read(archive, stem + extension);
        if (text != null) {
          return new SourceFile(archive + "!/" + stem + extension, text);
        }
      }
    }
    return null;
  }

  /**
   * Maven keeps a source jar beside its jar, and Gradle in a folder beside the jar's. A jar may
   * also hold its own sources.
   */
  private static Stream<Path> sourceJarsOf(Path jar) {
    String name = String.valueOf(jar.getFileName()).replaceFirst("\\.jar$", "-sources.jar");
    return Stream.of(
            Stream.of(jar.resolveSibling(name)),
            Folders.list(jar.resolveSibling("..").normalize()).stream()
                .map(folder -> folder.resolve(name)),
            Stream.of(jar))
        .flatMap(jars -> jars);
  }
}
