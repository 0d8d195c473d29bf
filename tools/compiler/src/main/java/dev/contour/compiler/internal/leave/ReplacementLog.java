package dev.contour.compiler.internal.leave;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.contour.compiler.internal.sources.Fingerprint;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The record, kept in a folder while its sources are being replaced, of which Java belongs to which
 * source. From it a later run knows the files that an interrupted one wrote.
 */
final class ReplacementLog {
  static final String FILE = ".contour-leave";
  private static final String HEADER = "contour-leave 1";
  private static final String NO_JAVA = "-";

  /** The fingerprints of a source and of its Java. */
  private record Entry(String source, String java, boolean declaresModules) {}

  private final Path folder;
  private final Map<String, Entry> entries = new TreeMap<>();

  private ReplacementLog(Path folder) {
    this.folder = folder;
  }

  /** Reads a folder's journal. A missing one, or one of another format, is empty. */
  static ReplacementLog read(Path folder) {
    ReplacementLog journal = new ReplacementLog(folder);
    try {
      List<String> lines = Files.readAllLines(journal.file());
      if (!lines.isEmpty() && lines.get(0).equals(HEADER)) {
        for (String line : lines.subList(1, lines.size())) {
          String[] fields = line.split("\t", -1);
          if (fields.length == 4) {
            journal.entries.put(
                URLDecoder.decode(fields[0], UTF_8),
                new Entry(fields[1], fields[2], Boolean.parseBoolean(fields[3])));
          }
        }
      }
    } catch (IOException | IllegalArgumentException absentOrDamaged) {
      journal.entries.clear();
    }
    return journal;
  }

  Path file() {
    return folder.resolve(FILE);
  }

  boolean lists(Path source) {
    return entryOf(source) != null;
  }

  /** Whether a source has been removed, which happens only once all the Java has been written. */
  boolean hasRemovals() {
    return !removedSources().isEmpty();
  }

  /** The removed sources that held only modules. */
  List<Path> removedModules() {
    return removedSources().stream().map(folder::resolve).filter(one -> !yieldsJava(one)).toList();
  }

  private List<String> removedSources() {
    return entries.keySet().stream()
        .filter(name -> !Files.exists(folder.resolve(name), NOFOLLOW_LINKS))
        .toList();
  }

  private boolean yieldsJava(Path source) {
    Entry entry = entryOf(source);
    return entry != null && !entry.java.equals(NO_JAVA);
  }

  /** Whether this is the Java that was written for a source. */
  boolean wrote(Path source, byte[] java) {
    Entry entry = entryOf(source);
    return entry != null && entry.java.equals(Fingerprint.of(java));
  }

  /** A source's replacement, if it has been written and neither file has changed; else null. */
  @Nullable Replacement written(Path source) {
    Entry entry = entryOf(source);
    if (entry == null) {
      return null;
    }
    try {
      byte[] original = Files.readAllBytes(source);
      byte[] java = yieldsJava(source) ? Files.readAllBytes(Replacement.targetOf(source)) : null;
      return entry.source.equals(Fingerprint.of(original)) && (java == null || wrote(source, java))
          ? new Replacement(source, original, java, entry.declaresModules, true)
          : null;
    } catch (IOException missing) {
      return null;
    }
  }

  void add(Replacement replacement) {
    byte[] java = replacement.java();
    entries.put(
        String.valueOf(replacement.source().getFileName()),
        new Entry(
            Fingerprint.of(replacement.original()),
            java == null ? NO_JAVA : Fingerprint.of(java),
            replacement.declaresModules()));
  }

  /** Whether every source that it lists has been removed. */
  boolean isComplete() {
    return removedSources().size() == entries.size();
  }

  byte[] content() {
    StringBuilder text = new StringBuilder(HEADER).append('\n');
    entries.forEach(
        (name, entry) ->
            text.append(URLEncoder.encode(name, UTF_8))
                .append('\t')
                .append(String.join("\t", entry.source, entry.java))
                .append('\t')
                .append(entry.declaresModules)
                .append('\n'));
    return text.toString().getBytes(UTF_8);
  }

  private @Nullable Entry entryOf(Path source) {
    return entries.get(String.valueOf(source.getFileName()));
  }
}
