package dev.contour.lsp;

import dev.contour.compiler.internal.operations.OpenFile;
import dev.contour.compiler.internal.options.Settings;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Caches the parse of each open file. Only the server's worker thread uses it. */
final class OpenFiles {
  private final Map<String, OpenFile> files = new HashMap<>();
  private final Map<Path, String> texts = new ConcurrentHashMap<>();
  private Settings settings;

  OpenFiles(Settings settings) {
    this.settings = settings;
  }

  void configure(Settings newSettings) {
    settings = newSettings;
  }

  /** The parsed file, updated to the snapshot's text. */
  OpenFile of(TextSnapshot buffer) {
    texts.put(buffer.path(), buffer.text());
    OpenFile file = files.get(buffer.uri());
    if (file != null && !file.document().file().text().equals(buffer.text())) {
      boolean inOneBlock = file.document().update(buffer.text());
      file = !inOneBlock && file.hasChangedPackage() ? null : file;
    }
    if (file == null) {
      forget(buffer.uri());
      Settings withBuffers = settings.copy();
      withBuffers.openFiles = path -> texts.get(path.toAbsolutePath().normalize());
      file = new OpenFile(withBuffers, buffer.path(), buffer.text());
      files.put(buffer.uri(), file);
    }
    return file;
  }

  void close(TextSnapshot buffer) {
    texts.remove(buffer.path());
    forget(buffer.uri());
  }

  void forget(String uri) {
    OpenFile file = files.remove(uri);
    if (file != null) {
      file.close();
    }
  }

  void forgetAll() {
    List.copyOf(files.keySet()).forEach(this::forget);
  }

  /** Forgets the other files that may import from this one, and gives their URIs. */
  List<String> forgetUsersOf(TextSnapshot module) {
    List<String> users =
        files.entrySet().stream()
            .filter(
                file ->
                    !file.getKey().equals(module.uri()) && file.getValue().mayUse(module.path()))
            .map(Map.Entry::getKey)
            .toList();
    users.forEach(this::forget);
    return users;
  }
}
