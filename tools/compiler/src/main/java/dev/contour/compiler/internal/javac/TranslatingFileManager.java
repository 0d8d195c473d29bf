package dev.contour.compiler.internal.javac;

import dev.contour.compiler.internal.sources.InputFile;
import dev.contour.compiler.internal.translate.Compilation;
import dev.contour.compiler.internal.translate.Translation;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * A javac file manager that finds {@code .xjava} files on the source path, and translates each when
 * javac first reads it.
 */
class TranslatingFileManager extends ForwardingJavaFileManager<StandardJavaFileManager> {
  private final Compilation compilation;
  private final Map<Path, TranslatedFile> files = new HashMap<>();
  private final Map<JavaFileObject, String> classNames = new HashMap<>();

  TranslatingFileManager(StandardJavaFileManager standard, Compilation compilation) {
    super(standard);
    this.compilation = compilation;
  }

  /**
   * Registers a file that is already translated, so that javac does not have it translated again.
   */
  TranslatedFile add(Translation translation, boolean anyName) {
    TranslatedFile file =
        new TranslatedFile(
            translation.input(), anyName, translation.isCompact(), () -> translation);
    files.put(key(translation.input().path()), file);
    return file;
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    List<JavaFileObject> found = new ArrayList<>();
    super.list(location, packageName, kinds, recurse).forEach(found::add);
    if (holdsSources(location) && kinds.contains(JavaFileObject.Kind.SOURCE)) {
      for (Path root : fileManager.getLocationAsPaths(location)) {
        Path folder = root.resolve(packageName.replace('.', '/'));
        for (Path file : extendedFiles(folder, recurse)) {
          InputFile input = new InputFile(file.normalize(), null);
          TranslatedFile source =
              files.computeIfAbsent(
                  key(input.path()),
                  key -> new TranslatedFile(input, false, false, () -> translate(input)));
          String below =
              folder
                  .relativize(file.resolveSibling(input.stem()))
                  .toString()
                  .replace(File.separatorChar, '.');
          classNames.put(source, (packageName.isEmpty() ? "" : packageName + ".") + below);
          found.add(source);
        }
      }
    }
    return found;
  }

  private static List<Path> extendedFiles(Path folder, boolean recurse) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files =
        Files.walk(folder, recurse ? Integer.MAX_VALUE : 1, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(
              file -> file.toString().endsWith(InputFile.EXTENSION) && Files.isRegularFile(file))
          .sorted()
          .toList();
    }
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return classNames.containsKey(file)
        ? classNames.get(file)
        : super.inferBinaryName(location, file);
  }

  @Override
  public boolean isSameFile(FileObject one, FileObject other) {
    return super.isSameFile(onDisk(one), onDisk(other));
  }

  @Override
  public boolean contains(Location location, FileObject file) throws IOException {
    return super.contains(location, onDisk(file));
  }

  @Override
  public Location getLocationForModule(Location location, JavaFileObject file) throws IOException {
    return super.getLocationForModule(location, (JavaFileObject) onDisk(file));
  }

  @Override
  public @Nullable JavaFileObject getJavaFileForInput(
      Location location, String className, JavaFileObject.Kind kind) throws IOException {
    JavaFileObject found = super.getJavaFileForInput(location, className, kind);
    if (found == null && kind == JavaFileObject.Kind.SOURCE && className.equals("module-info")) {
      // Listing them makes the files on a source path known.
      list(location, "", Set.of(kind), false);
      for (TranslatedFile file : files.values()) {
        if (file.input().stem().equals(className) && contains(location, file)) {
          return file;
        }
      }
    }
    return found;
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String className, JavaFileObject.Kind kind, @Nullable FileObject sibling)
      throws IOException {
    return super.getJavaFileForOutput(
        location, className, kind, sibling instanceof TranslatedFile ? null : sibling);
  }

  /** Whether a location is the source path, or one module's part of the module source path. */
  private boolean holdsSources(Location location) throws IOException {
    if (location instanceof StandardLocation || !hasLocation(StandardLocation.MODULE_SOURCE_PATH)) {
      return location == StandardLocation.SOURCE_PATH && hasLocation(location);
    }
    for (Set<Location> modules : listLocationsForModules(StandardLocation.MODULE_SOURCE_PATH)) {
      if (modules.contains(location)) {
        return true;
      }
    }
    return false;
  }

  private FileObject onDisk(FileObject file) {
    return file instanceof TranslatedFile translated
        ? fileManager.getJavaFileObjects(translated.input().path()).iterator().next()
        : file;
  }

  private Translation translate(InputFile input) {
    Translation translation = compilation.translate(input);
    compilation.report(translation.diagnostics());
    return translation;
  }

  private static Path key(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
