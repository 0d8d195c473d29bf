package dev.contour.lsp.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Reads jars and folders alike. One that cannot be read is empty. */
final class Archives {
  private Archives() {}

  /** The relative names, with slashes, that have an ending. */
  static List<String> namesIn(Path archive, String ending) {
    if (Files.isDirectory(archive)) {
      return Folders.find(archive, ending).stream()
          .map(file -> archive.relativize(file).toString().replace(File.separatorChar, '/'))
          .toList();
    }
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      return zip.stream().map(ZipEntry::getName).filter(name -> name.endsWith(ending)).toList();
    } catch (IOException unreadable) {
      return List.of();
    }
  }

  /** The text of a member; null if there is none. */
  static @Nullable String read(Path archive, String name) {
    try {
      if (Files.isDirectory(archive)) {
        return new String(Files.readAllBytes(archive.resolve(name)), UTF_8);
      }
      try (ZipFile zip = new ZipFile(archive.toFile())) {
        ZipEntry entry = zip.getEntry(name);
        return entry == null ? null : new String(zip.getInputStream(entry).readAllBytes(), UTF_8);
      }
    } catch (IOException unreadable) {
      return null;
    }
  }
}
