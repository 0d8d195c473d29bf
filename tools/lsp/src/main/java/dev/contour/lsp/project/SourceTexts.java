package dev.contour.lsp.project;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The text of each source: an editor's if it is open there, or else that on disk. It belongs to one
 * thread.
 */
public final class SourceTexts {
  private final Map<Path, String> open = new ConcurrentHashMap<>();

  /** Sets a file's text in the editor; null closes it. */
  public void set(Path file, @Nullable String text) {
    if (text == null) {
      open.remove(file);
    } else {
      open.put(file, text);
    }
  }

  /** A file's text in the editor; null if it is not open. */
  public @Nullable String inEditor(Path file) {
    return open.get(file.toAbsolutePath().normalize());
  }

  public Set<Path> openFiles() {
    return Set.copyOf(open.keySet());
  }

  /** A file's text; empty if it cannot be read. */
  public String read(Path file, Charset encoding) {
    String text = inEditor(file);
    return text != null ? text : onDisk(file, encoding);
  }

  /** Whether a file has changes that are not saved. */
  public boolean isDirty(Path file, Charset encoding) {
    String text = inEditor(file);
    return text != null && !text.equals(onDisk(file, encoding));
  }

  /** A byte-order mark is no part of the text, for editors as for the compiler. */
  private static String onDisk(Path file, Charset encoding) {
    try {
      String text = new String(Files.readAllBytes(file), encoding);
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (IOException unreadable) {
      return "";
    }
  }
}
