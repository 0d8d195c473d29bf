package dev.contour.compiler.internal.incremental;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes and deletes generated files. A write is atomic, is skipped if nothing would change, and
 * never replaces a file that Contour did not write.
 */
public final class OutputFolder {
  /**
   * The extended attribute that holds a written file's fingerprint. Where the file system has such
   * attributes, it identifies Contour's files even if the build state is lost.
   */
  private static final String FINGERPRINT_ATTRIBUTE = "contour.fingerprint";

  /** The name of a file that is being written, with the number of the process that writes it. */
  private static final Pattern DRAFT = Pattern.compile("\\.contour-([0-9]{1,18})-[0-9a-f]+\\.tmp");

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

  /**
   * Deletes every other file of Contour's with the extension. There are some only if the build
   * state was lost.
   */
  void deleteAllBut(Set<String> outputs, String extension) throws IOException {
    if (Files.isDirectory(root)) {
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.filter(path -> path.toString().endsWith(extension)).toList()) {
          String relative = root.relativize(file).toString().replace(File.separatorChar, '/');
          if (!outputs.contains(relative)) {
            delete(relative, "");
          }
        }
      }
    }
  }

  /**
   * Writes a temporary file and renames it, so that neither a reader nor a crash sees a partial
   * file.
   */
  public static void replace(Path file, byte[] content, @Nullable String mark) throws IOException {
    Path draft =
        file.resolveSibling(
            ".contour-"
                + ProcessHandle.current().pid()
                + "-"
                + Long.toHexString(ThreadLocalRandom.current().nextLong())
                + ".tmp");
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

  /** Deletes the temporary files in a folder whose processes have ended. */
  static void deleteAbandonedDrafts(Path folder) throws IOException {
    for (String name : requireNonNullElse(folder.toFile().list(), new String[0])) {
      Matcher draft = DRAFT.matcher(name);
      if (draft.matches() && ProcessHandle.of(Long.parseLong(draft.group(1))).isEmpty()) {
        Files.deleteIfExists(folder.resolve(name));
      }
    }
  }

  private boolean isOurs(Path file, String present, @Nullable String written) {
    return ownsEverything || present.equals(written) || present.equals(markOf(file));
  }

  private static void mark(Path file, String fingerprint) {
    try {
      Files.setAttribute(file, "user:" + FINGERPRINT_ATTRIBUTE, fingerprint.getBytes(UTF_8));
    } catch (IOException | UnsupportedOperationException unsupported) {
      // Then only the build state records that Contour wrote the file.
    }
  }

  static @Nullable String markOf(Path file) {
    try {
      return Files.getAttribute(file, "user:" + FINGERPRINT_ATTRIBUTE) instanceof byte[] mark
          ? new String(mark, UTF_8)
          : null;
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException unmarked) {
      return null;
    }
  }
}
