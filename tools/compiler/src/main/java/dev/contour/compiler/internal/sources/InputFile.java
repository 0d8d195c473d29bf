package dev.contour.compiler.internal.sources;

import static java.util.Objects.requireNonNullElse;

import dev.contour.compiler.internal.diagnostics.CompilerMessage;
import dev.contour.compiler.internal.diagnostics.CompilerMessages;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A source file that was named as an argument, or found in a folder that was.
 *
 * @param folder the folder argument in which it was found; null if it was named itself
 */
public record InputFile(Path path, @Nullable Path folder) {
  public static final String EXTENSION = ".xjava";

  /**
   * Finds the files with an extension among the arguments and in their folders. Each comes once, in
   * an order that does not depend on the file system.
   */
  public static List<InputFile> find(
      List<Path> arguments, String extension, Consumer<CompilerMessage> errors) {
    Map<Path, InputFile> found = new LinkedHashMap<>();
    for (Path argument : arguments) {
      try {
        if (Files.isDirectory(argument)) {
          for (Path file : filesBelow(argument, extension, errors)) {
            found.putIfAbsent(
                file.toAbsolutePath().normalize(),
                new InputFile(file.normalize(), argument.normalize()));
          }
        } else if (argument.toString().endsWith(extension)) {
          found.putIfAbsent(
              argument.toAbsolutePath().normalize(), new InputFile(argument.normalize(), null));
        } else if (!argument.toString().matches("(?s).*\\.x?java")) {
          errors.accept(
              CompilerMessages.error(
                  argument.toString(),
                  Files.exists(argument)
                      ? "a source file's name must end in " + EXTENSION
                      : "no such file or folder"));
        }
      } catch (IOException e) {
        errors.accept(
            CompilerMessages.error(
                argument.toString(), "cannot read the folder: " + CompilerMessages.reason(e)));
      }
    }
    return List.copyOf(found.values());
  }

  /** The folders among the arguments that hold none of these files. */
  public static List<Path> foldersWithout(List<InputFile> files, List<Path> arguments) {
    return arguments.stream()
        .filter(Files::isDirectory)
        .filter(folder -> files.stream().noneMatch(file -> file.isBelow(folder)))
        .toList();
  }

  private boolean isBelow(Path ancestor) {
    return path.toAbsolutePath().normalize().startsWith(ancestor.toAbsolutePath().normalize());
  }

  /** The file's name without its extension. */
  public String stem() {
    String name = path.getFileName().toString();
    return name.substring(0, name.lastIndexOf('.'));
  }

  /** Where its translation goes, below the output folder, with {@code /} between the names. */
  public String output(String packageName) {
    if (folder == null) {
      return (packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/") + stem() + ".java";
    }
    Path relative =
        folder.toAbsolutePath().relativize(path.toAbsolutePath()).resolveSibling(stem() + ".java");
    return relative.toString().replace(File.separatorChar, '/');
  }

  /**
   * The source root that the file's package implies. If its folders do not match the package, the
   * root is its own folder.
   */
  public Path root(String packageName) {
    Path parent = requireNonNullElse(path.getParent(), Path.of(""));
    if (packageName.isEmpty()
        || !parent.toAbsolutePath().normalize().endsWith(packageName.replace('.', '/'))) {
      return parent;
    }
    return parent.resolve("../".repeat(packageName.split("\\.", -1).length)).normalize();
  }

  private static List<Path> filesBelow(
      Path folder, String extension, Consumer<CompilerMessage> errors) throws IOException {
    List<Path> files = new ArrayList<>();
    Files.walkFileTree(
        folder,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            // Editors leave dangling links such as .#Main.xjava.
            if (attributes.isRegularFile()
                && file.toString().endsWith(extension)
                && !file.getFileName().toString().startsWith(".")) {
              files.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) {
            if (!(e instanceof FileSystemLoopException)) {
              errors.accept(
                  CompilerMessages.error(
                      file.toString(), "cannot read it: " + CompilerMessages.reason(e)));
            }
            return FileVisitResult.CONTINUE;
          }
        });
    files.sort(Comparator.comparing(Path::toString));
    return files;
  }
}
