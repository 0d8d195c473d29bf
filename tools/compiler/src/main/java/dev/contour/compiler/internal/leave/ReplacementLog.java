package dev.contour.compiler.internal.leave;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import dev.contour.compiler.internal.diagnostics.CompilerMessages;
import dev.contour.compiler.internal.sources.Fingerprint;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The record, kept in a folder while its sources are being replaced, of which Java belongs to which
 * source. From it a later run knows the files that an interrupted one wrote.
 */
final class ReplacementLog {
  static final String FILE = ".contour-leave";
  private static final String HEADER = "contour-leave 1";
  private static final String ROOT = "root";
  private static final String RUNTIME = "needs-runtime";
  private static final String NO_JAVA = "-";

  /** The fingerprints of a source and of its Java. */
  private record Entry(String source, String java, boolean declaresModules) {}

  private final Path folder;
  private final Map<String, Entry> entries = new TreeMap<>();
  private final Set<Path> roots = new LinkedHashSet<>();
  private boolean needsRuntime;
  private @Nullable String damage;

  private ReplacementLog(Path folder) {
    this.folder = folder;
  }

  /** Reads a folder's log. A missing one is empty; see also {@link #damage}. */
  static ReplacementLog read(Path folder) {
    ReplacementLog log = new ReplacementLog(folder);
    try {
      if (Files.exists(log.file(), NOFOLLOW_LINKS)) {
        log.parse(new String(Files.readAllBytes(log.file()), UTF_8));
      }
    } catch (IOException e) {
      log.damage = CompilerMessages.reason(e);
    } catch (IllegalArgumentException e) {
      log.damage = "it is damaged";
    }
    return log;
  }

  private void parse(String text) {
    if (!text.startsWith(HEADER + "\n") || !text.endsWith("\n")) {
      throw new IllegalArgumentException(text);
    }
    for (String line : text.lines().skip(1).toList()) {
      String[] fields = line.split("\t", -1);
      if (line.equals(RUNTIME)) {
        needsRuntime = true;
      } else if (fields.length == 2 && fields[0].equals(ROOT)) {
        roots.add(folder.resolve(URLDecoder.decode(fields[1], UTF_8)).normalize());
      } else if (fields.length == 4 && List.of("true", "false").contains(fields[3])) {
        entries.put(
            folder.resolve(URLDecoder.decode(fields[0], UTF_8)).toFile().getName(),
            new Entry(fields[1], fields[2], Boolean.parseBoolean(fields[3])));
      } else {
        throw new IllegalArgumentException(line);
      }
    }
    if (entries.isEmpty()) {
      throw new IllegalArgumentException(text);
    }
  }

  /** Why the log could not be read; null if it could. */
  @Nullable String damage() {
    return damage;
  }

  /** The files and folders that the run was given. */
  Set<Path> roots() {
    return roots;
  }

  void addRoots(List<Path> given) {
    for (Path root : given) {
      roots.add(
          Files.isDirectory(root)
              ? Replacement.folderOf(root.resolve(FILE))
              : Replacement.identityOf(root));
    }
  }

  boolean needsRuntime() {
    return needsRuntime;
  }

  List<Path> remainingSources() {
    return entries.keySet().stream()
        .map(folder::resolve)
        .filter(one -> Files.exists(one, NOFOLLOW_LINKS))
        .toList();
  }

  /** The removed sources that declared modules, with or without Java. */
  List<Path> removedSyntax() {
    return removedSources().stream()
        .filter(name -> requireNonNull(entries.get(name)).declaresModules)
        .map(folder::resolve)
        .toList();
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
          ? new Replacement(source, original, java, entry.declaresModules, needsRuntime, true)
          : null;
    } catch (IOException missing) {
      return null;
    }
  }

  void add(Replacement replacement) {
    byte[] java = replacement.java();
    needsRuntime |= replacement.needsRuntime();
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
    for (Path root : roots) {
      // A relative path still holds when the project has been moved.
      Path path = Objects.equals(root.getRoot(), folder.getRoot()) ? folder.relativize(root) : root;
      text.append(ROOT).append('\t').append(URLEncoder.encode(path.toString(), UTF_8)).append('\n');
    }
    text.append(needsRuntime ? RUNTIME + "\n" : "");
    entries.forEach((name, entry) ->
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
