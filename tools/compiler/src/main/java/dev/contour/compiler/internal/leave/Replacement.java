package dev.contour.compiler.internal.leave;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A source, and the Java that is to replace it.
 *
 * @param source its path as messages show it
 * @param original the source's bytes, as they were translated
 * @param java null if the source holds only modules
 * @param needsRuntime whether the Java names the run time of the standard modules
 * @param isWritten whether an interrupted run has already written the Java
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Replacement(
    Path source,
    byte[] original,
    byte @Nullable [] java,
    boolean declaresModules,
    boolean needsRuntime,
    boolean isWritten) {
  Path target() {
    return targetOf(source);
  }

  static Path targetOf(Path source) {
    return source.resolveSibling(
        String.valueOf(source.getFileName()).replaceFirst("xjava$", "java"));
  }

  /** The folder of a file, by the one name that it has however it was reached. */
  static Path folderOf(Path file) {
    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    try {
      return folder.toRealPath();
    } catch (IOException reportedWhenUsed) {
      return folder.normalize();
    }
  }

  /** The one name of a file. If the file is a link, that is the link's name. */
  static Path identityOf(Path file) {
    return folderOf(file).resolve(requireNonNull(file.getFileName()));
  }
}
