package dev.contour.compiler.internal.incremental;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.contour.compiler.internal.sources.Fingerprint;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes files so that nothing is lost: atomically, only when they change, and never over someone
 * else's.
 */
final class OutputFolder {
  /** Marks a file as Contour's even if the build state is lost, where the file system can. */
  private static final String MARK = "contour.fingerprint";

  private final Path root;
  private final boolean ownsEverything;
  private boolean changed;

  OutputFolder(Path root, boolean ownsEverything) {
    this.root = root;
    this.ownsEverything = ownsEverything;
  }

  boolean hasChanged() {
    return changed;
  }

  Path resolve(String relative) {
    return root.resolve(relative);
  }

  /** The fingerprint of what a file holds now; null if there is no such file. */
  @Nullable String fingerprint(String relative) throws IOException {
    Path file = resolve(relative);
    return Files.exists(file, LinkOption.NOFOLLOW_LINKS)
        ? Fingerprint.of(Files.readAllBytes(file))
        : null;
  }

  /**
   * Gives a file this content, unless it holds something that Contour did not write.
   *
   * @param written the fingerprint of what Contour last wrote there, if known
   * @return whether the file has the content now
   */
  boolean write(String relative, byte[] content, String fingerprint, @Nullable String written)
      throws IOException {
    Path file = resolve(relative);
    String present = fingerprint(relative);
    if (fingerprint.equals(present)) {
      return true;
    }
    if (present != null && !isOurs(file, present, written)) {
      return false;
    }
    replace(file, content, fingerprint);
    changed = true;
    return true;
  }

  /**
   * Deletes a file, if it still holds what Contour wrote, and then the folders that this leaves
   * empty.
   */
  void delete(String relative, String written) throws IOException {
    Path file = resolve(relative);
    String present = fingerprint(relative);
    if (present == null || !isOurs(file, present, written)) {
      return;
    }
    Files.delete(file);
    changed = true;
    for (Path folder = file.getParent();
        folder != null && !folder.equals(root) && folder.toFile().delete(); ) {
      folder = folder.getParent();
    }
  }

  /** Deletes the sources that nothing accounts for, which only a lost build state leaves behind. */
  void deleteAllBut(Set<String> outputs) throws IOException {
    if (Files.isDirectory(root)) {
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
          String relative = root.relativize(file).toString().replace(File.separatorChar, '/');
          if (!outputs.contains(relative)) {
            delete(relative, "");
          }
        }
      }
    }
  }

  /** Puts the content in place in one step, so that no reader and no crash finds half of it. */
  static void replace(Path file, byte[] content, @Nullable String mark) throws IOException {
    Path draft =
        file.resolveSibling(
            ".contour-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    try {
      try {
        Files.write(draft, content, StandardOpenOption.CREATE_NEW);
      } catch (NoSuchFileException noFolderYet) {
        Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
        Files.write(draft, content, StandardOpenOption.CREATE_NEW);
      }
      if (mark != null) {
        mark(draft, mark);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      draft.toFile().delete();
      throw e;
    }
  }

  private boolean isOurs(Path file, String present, @Nullable String written) {
    return ownsEverything || present.equals(written) || present.equals(markOf(file));
  }

  private static void mark(Path file, String fingerprint) {
    try {
      Files.setAttribute(file, "user:" + MARK, fingerprint.getBytes(UTF_8));
    } catch (IOException | UnsupportedOperationException unsupported) {
      // The build state alone will tell.
    }
  }

  private static @Nullable String markOf(Path file) {
    try {
      return Files.getAttribute(file, "user:" + MARK) instanceof byte[] mark
          ? new String(mark, UTF_8)
          : null;
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException unmarked) {
      return null;
    }
  }
}
