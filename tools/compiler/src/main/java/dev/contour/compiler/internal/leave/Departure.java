package dev.contour.compiler.internal.leave;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.contour.compiler.internal.diagnostics.CompilerMessage;
import dev.contour.compiler.internal.diagnostics.CompilerMessages;
import dev.contour.compiler.internal.diagnostics.MessagePosition;
import dev.contour.compiler.internal.diagnostics.MessageSeverity;
import dev.contour.compiler.internal.incremental.EarlierOutputs;
import dev.contour.compiler.internal.options.Settings;
import dev.contour.compiler.internal.sources.InputFile;
import dev.contour.compiler.internal.translate.Compilation;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Replaces each source by its translation, all or nothing. Everything is translated and checked in
 * memory first. Then come these steps, each stored before the next begins:
 *
 * <ol>
 *   <li>Outputs of earlier runs are removed, and each folder gets a {@link ReplacementLog}.
 *   <li>The Java is written, and build states forget it, so that no build deletes it as its own.
 *   <li>The sources are removed.
 *   <li>The logs and scratch files are deleted.
 * </ol>
 *
 * <p>A failure before the last step undoes everything. After a kill in the first two, all the
 * sources are there, and the next run starts afresh. After a later one, a module may be gone, so
 * the next run does not translate what the logs show to be written.
 */
public final class Departure {
  private interface FileAction {
    void run() throws IOException;
  }

  private final Compilation compilation;
  private final Disk disk;
  private final Transaction transaction;
  private final Map<Path, ReplacementLog> logs = new TreeMap<>();
  private final List<Replacement> replacements = new ArrayList<>();
  private final EarlierOutputs earlier = new EarlierOutputs();

  private Departure(Compilation compilation, Disk disk) {
    this.compilation = compilation;
    this.disk = disk;
    this.transaction = new Transaction(disk);
  }

  /** Replaces the sources among these files and folders. */
  public static LeaveResult run(Settings settings, List<Path> roots) {
    return run(settings, roots, new Disk());
  }

  static LeaveResult run(Settings settings, List<Path> roots, Disk disk) {
    Settings inPlace = settings.copy();
    inPlace.inPlaceLayout = true;
    inPlace.buildsEveryTree = true;
    List<Path> present = roots.stream().filter(Files::exists).toList();
    try (Compilation compilation = new Compilation(inPlace, present)) {
      return new Departure(compilation, disk).leave(roots);
    }
  }

  /** Whether a source is missing because an earlier run, finished or not, has replaced it. */
  public static boolean hasReplaced(Path source) {
    if (!source.toString().endsWith(InputFile.EXTENSION) || Files.exists(source, NOFOLLOW_LINKS)) {
      return false;
    }
    ReplacementLog log = ReplacementLog.read(Replacement.folderOf(source));
    return Files.exists(Replacement.targetOf(source)) || log.lists(source) || log.damage() != null;
  }

  private LeaveResult leave(List<Path> roots) {
    Set<Path> interrupted = readLogs(roots);
    List<Path> modules = new ArrayList<>();
    logs.values().forEach(log -> modules.addAll(log.removedModules()));
    Set<Path> named = new HashSet<>();
    compilation.inputs().forEach(input -> named.add(Replacement.identityOf(input.path())));
    List<CompilerMessage> obstacles = InterruptedRun.obstacles(logs.values(), named);
    compilation.report(obstacles);
    if (obstacles.isEmpty()) {
      plan();
    }
    if (compilation.hasErrors() || !replace(roots)) {
      return new LeaveResult(compilation.diagnostics(), 0, List.of(), false, false);
    }
    cleanUp();
    replacements.stream()
        .filter(one -> one.java() == null)
        .forEach(one -> modules.add(one.source()));
    return new LeaveResult(
        compilation.diagnostics(),
        (int) replacements.stream().filter(one -> one.java() != null).count(),
        modules,
        !interrupted.isEmpty(),
        logs.values().stream().anyMatch(ReplacementLog::needsRuntime));
  }

  /** Reads the logs in the source roots, and in all that their runs named; returns the folders. */
  private Set<Path> readLogs(List<Path> roots) {
    Set<Path> folders = new TreeSet<>(Leftovers.foldersIn(roots));
    folders.addAll(Leftovers.foldersIn(compilation.roots()));
    Set<Path> recorded = new TreeSet<>();
    folders.forEach(folder -> recorded.addAll(logIn(folder).roots()));
    folders.addAll(Leftovers.foldersIn(List.copyOf(recorded)));
    folders.forEach(this::logIn);
    return folders;
  }

  private void plan() {
    boolean allWritten = logs.values().stream().anyMatch(ReplacementLog::hasRemovals);
    Set<Path> seen = new HashSet<>();
    List<InputFile> untranslated = new ArrayList<>();
    for (InputFile input : compilation.inputs()) {
      if (seen.add(Replacement.identityOf(input.path()))) {
        Replacement written = allWritten ? logOf(input.path()).written(input.path()) : null;
        if (written == null) {
          untranslated.add(input);
        } else {
          replacements.add(written);
        }
      }
    }
    List<Path> gone = logs.values().stream().flatMap(log -> log.removedSyntax().stream()).toList();
    if (!gone.isEmpty()) {
      // A module of the same name on the class path would silently take a removed one's place.
      compilation.report(
          untranslated.stream()
              .map(input -> InterruptedRun.changedSince(input.path(), gone))
              .toList());
      untranslated.clear();
    }
    Translations translations = new Translations(compilation);
    List<Replacement> translated = translations.of(untranslated);
    translated.forEach(this::checkTarget);
    replacements.addAll(translated);
    if (!compilation.hasErrors()) {
      translations.checkOtherSources(replacements);
    }
  }

  /** Reports a file that is in the way of the Java, unless nothing is lost by replacing it. */
  private void checkTarget(Replacement replacement) {
    Path target = replacement.target();
    if (replacement.java() == null || !Files.exists(target, NOFOLLOW_LINKS)) {
      return;
    }
    String problem = target + " already exists; move or delete that file";
    try {
      if (Files.isRegularFile(target, NOFOLLOW_LINKS)) {
        byte[] present = Files.readAllBytes(target);
        if (Arrays.equals(present, replacement.java())
            || logOf(target).wrote(replacement.source(), present)
            || earlier.isUneditedOutput(Replacement.identityOf(target), present)) {
          return;
        }
      }
    } catch (IOException e) {
      problem = "cannot read " + target + ": " + CompilerMessages.reason(e);
    }
    compilation.report(List.of(CompilerMessages.error(replacement.source().toString(), problem)));
  }

  /** Takes the first three steps; returns false if one failed, and they were undone. */
  private boolean replace(List<Path> roots) {
    try {
      writeLogs(roots);
      at(Path.of(""), transaction::sync);
      writeJava(roots);
      at(Path.of(""), transaction::sync);
      removeSources();
      at(Path.of(""), transaction::sync);
      return true;
    } catch (FileSystemException e) {
      error(String.valueOf(e.getFile()), e.getReason());
    }
    try {
      transaction.undo();
    } catch (IOException e) {
      error(
          "",
          "cannot undo the changes: "
              + CompilerMessages.reason(e)
              + "; every source is whole, as its .xjava or its .java, and running the command"
              + " again will finish");
    }
    return false;
  }

  private void writeLogs(List<Path> roots) throws FileSystemException {
    Map<ReplacementLog, Path> changed = new LinkedHashMap<>();
    for (Replacement one : replacements) {
      if (!one.isWritten()) {
        if (one.java() != null && Files.exists(one.target(), NOFOLLOW_LINKS)) {
          at(one.target(), () -> transaction.remove(one.target()));
        }
        logOf(one.source()).add(one);
        changed.putIfAbsent(logOf(one.source()), one.source());
      }
    }
    for (Map.Entry<ReplacementLog, Path> entry : changed.entrySet()) {
      ReplacementLog log = entry.getKey();
      log.addRoots(roots);
      at(entry.getValue(), () -> transaction.overwrite(log.file(), log.content()));
    }
  }

  private void writeJava(List<Path> roots) throws FileSystemException {
    for (Replacement one : replacements) {
      byte[] java = one.java();
      if (java != null && !one.isWritten()) {
        at(one.source(), () -> transaction.create(one.target(), java, one.source()));
      }
    }
    Set<Path> sources = new HashSet<>();
    Set<Path> targets = new HashSet<>();
    for (Replacement one : replacements) {
      sources.add(Replacement.identityOf(one.source()));
      if (one.java() != null) {
        targets.add(Replacement.identityOf(one.target()));
      }
    }
    List<Path> folders = roots.stream().filter(Files::isDirectory).toList();
    for (Map.Entry<Path, byte[]> state :
        earlier.statesWithout(sources, targets, folders).entrySet()) {
      Path file = state.getKey();
      byte[] content = state.getValue();
      at(
          file,
          content.length == 0
              ? () -> transaction.remove(file)
              : () -> transaction.overwrite(file, content));
    }
  }

  private void removeSources() throws FileSystemException {
    // A link goes before what it leads to, because a dangling link is not found as a source.
    List<Replacement> ordered = new ArrayList<>(replacements);
    ordered.sort(Comparator.comparingInt(one -> -linksBefore(one.source())));
    for (Replacement one : ordered) {
      at(
          one.source(),
          () -> {
            if (!Arrays.equals(Files.readAllBytes(one.source()), one.original())) {
              throw new IOException("it changed while it was being translated");
            }
            transaction.remove(one.source());
          });
    }
  }

  /** How many links lead from a name to the file itself. */
  private static int linksBefore(Path file) {
    int count = 0;
    try {
      for (Path next = file; Files.isSymbolicLink(next) && Files.exists(next); count++) {
        next = next.resolveSibling(Files.readSymbolicLink(next));
      }
    } catch (IOException reportedWhenRemoved) {
      return count;
    }
    return count;
  }

  private void cleanUp() {
    Set<Path> folders = new TreeSet<>(logs.keySet());
    folders.addAll(transaction.changedFolders());
    for (Path folder : folders) {
      try {
        transaction.sweep(folder);
        ReplacementLog log = logIn(folder);
        // If an interrupted run had more sources than this one, their entries are still needed.
        if (log.isComplete()) {
          disk.delete(log.file());
        }
      } catch (IOException e) {
        compilation.report(
            List.of(
                new CompilerMessage(
                    MessageSeverity.WARNING,
                    "cannot delete the files named "
                        + ReplacementLog.FILE
                        + "*, which are no longer needed: "
                        + CompilerMessages.reason(e),
                    MessagePosition.of(folder.toString()),
                    List.of())));
      }
    }
  }

  private ReplacementLog logOf(Path file) {
    return logIn(Replacement.folderOf(file));
  }

  private ReplacementLog logIn(Path folder) {
    return logs.computeIfAbsent(folder, ReplacementLog::read);
  }

  /** Runs an action, and blames a failure on a file that the user knows. */
  private static void at(Path file, FileAction action) throws FileSystemException {
    try {
      action.run();
    } catch (IOException e) {
      String what = file.toString().isEmpty() ? "store the changes" : "replace the file";
      throw new FileSystemException(
          file.toString(), null, "cannot " + what + ": " + CompilerMessages.reason(e));
    }
  }

  private void error(String file, String message) {
    compilation.report(List.of(CompilerMessages.error(file, message)));
  }
}
