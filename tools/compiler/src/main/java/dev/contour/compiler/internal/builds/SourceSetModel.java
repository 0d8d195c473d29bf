package dev.contour.compiler.internal.builds;

import dev.contour.compiler.internal.options.JavacOptions;
import dev.contour.compiler.internal.options.Settings;
import dev.contour.compiler.internal.sources.InputFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a build tool knows about sources that are compiled together. All paths are absolute.
 *
 * @param roots the folders of {@code .xjava} and {@code .java} files
 * @param generatedSources where the translations go
 * @param outputs the folders and jars by which other source sets have this one on their paths; the
 *     class folder is first
 * @param jdk the home of the JDK that compiles it
 * @param release the value of javac's {@code --release}; 0 if there is none
 */
public record SourceSetModel(
    String name,
    List<Path> roots,
    Path generatedSources,
    List<Path> outputs,
    List<Path> classPath,
    List<Path> modulePath,
    Path jdk,
    int release,
    Charset encoding,
    Map<String, Integer> limits) {

  /**
   * The settings for translating it.
   *
   * @throws IllegalArgumentException if a limit is wrong
   */
  public Settings settings() {
    Settings settings = new Settings();
    settings.encoding = encoding;
    settings.classPath = classPath;
    settings.modulePath = modulePath;
    settings.jdk = jdk;
    settings.release = release;
    settings.ownsOutputFolder = true;
    limits.forEach(settings::setLimit);
    return settings;
  }

  public List<Path> existingRoots() {
    return roots.stream().filter(Files::isDirectory).toList();
  }

  /**
   * The module path of sources: the class path too if they declare a module, since build tools then
   * put libraries there.
   */
  public static List<Path> modulePathOf(
      List<Path> roots, List<Path> classPath, JavacOptions options) {
    boolean modular =
        roots.stream()
            .flatMap(root ->
                Stream.of(".java", InputFile.EXTENSION, ".class")
                    .map(extension -> root.resolve("module-info" + extension)))
            .anyMatch(Files::exists);
    return Stream.concat(
            options.pathOf(JavacOptions.MODULE_PATH).stream(),
            modular ? classPath.stream() : Stream.of())
        .map(Path::toAbsolutePath)
        .toList();
  }
}
