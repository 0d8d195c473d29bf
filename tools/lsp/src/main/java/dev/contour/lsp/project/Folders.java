package dev.contour.lsp.project;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Lists folders that may be missing, or change meanwhile. */
public final class Folders {
  private Folders() {}

  /** The entries of a folder, in order; none if it cannot be read. */
  static List<Path> list(Path folder) {
    String[] names = folder.toFile().list();
    return Stream.of(names == null ? new String[0] : names).sorted().map(folder::resolve).toList();
  }

  /**
   * The files at any depth whose names have one of some endings. Hidden folders and links to
   * folders are left out.
   */
  public static List<Path> find(Path root, String... endings) {
    List<Path> found = new ArrayList<>();
    for (Path entry : list(root)) {
      String name = String.valueOf(entry.getFileName());
      if (Stream.of(endings).anyMatch(name::endsWith)) {
        found.add(entry);
      } else if (!name.startsWith(".") && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
        found.addAll(find(entry, endings));
      }
    }
    return found;
  }

  /** When a file was last changed; 0 if it is missing. */
  public static long modified(Path file) {
    return file.toFile().lastModified();
  }
}
