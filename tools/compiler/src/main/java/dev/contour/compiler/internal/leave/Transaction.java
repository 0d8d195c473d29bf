package dev.contour.compiler.internal.leave;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Changes to files that can be undone. A file appears whole or not at all, and one that is removed
 * is only renamed until {@link #sweep}. Undoing passes through the same states in reverse, so a
 * kill is as harmless then as on the way forward.
 */
final class Transaction {
  private static final String SCRATCH_PREFIX = ".contour-leave-";

  private interface Undo {
    void run() throws IOException;
  }

  private final Disk disk;
  private final Deque<Undo> undos = new ArrayDeque<>();
  private final Set<Path> changedFolders = new LinkedHashSet<>();

  Transaction(Disk disk) {
    this.disk = disk;
  }

  /** Writes the file that is to take a source's place, with the source's permissions. */
  void create(Path file, byte[] content, Path source) throws IOException {
    Path draft = draft(file, content, source);
    disk.rename(draft, file);
    undos.push(() -> {
      // Another run, at the same time, may have removed the source.
      if (Files.exists(source, NOFOLLOW_LINKS)) {
        disk.delete(file);
      }
    });
  }

  /** Writes one of Contour's own files, in place of any that is there. */
  void overwrite(Path file, byte[] content) throws IOException {
    byte[] old = Files.exists(file) ? Files.readAllBytes(file) : null;
    disk.replace(draft(file, content, null), file);
    undos.push(() -> {
      if (old == null) {
        disk.delete(file);
      } else {
        disk.replace(draft(file, old, null), file);
      }
    });
  }

  void remove(Path file) throws IOException {
    Path hidden = scratchBeside(file);
    disk.rename(file, hidden);
    undos.push(() -> disk.rename(hidden, file));
  }

  /** Waits until the changes so far are stored, so that no later one can overtake them. */
  void sync() throws IOException {
    Set<Path> folders = Set.copyOf(changedFolders);
    for (Path folder : folders) {
      disk.sync(folder);
    }
    undos.push(() -> {
      for (Path folder : folders) {
        disk.sync(folder);
      }
    });
  }

  /** Undoes everything, last first. It stops at a failure, since earlier steps rely on later. */
  void undo() throws IOException {
    while (!undos.isEmpty()) {
      undos.pop().run();
    }
  }

  /** Deletes a folder's drafts and removed files, also those of a run that was killed. */
  void sweep(Path folder) throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, Transaction::isScratch)) {
      for (Path file : files) {
        disk.delete(file);
      }
    }
  }

  Set<Path> changedFolders() {
    return changedFolders;
  }

  static boolean isScratch(Path file) {
    return String.valueOf(file.getFileName()).startsWith(SCRATCH_PREFIX);
  }

  private Path draft(Path file, byte[] content, @Nullable Path model) throws IOException {
    Path draft = scratchBeside(file);
    undos.push(() -> {
      if (Files.exists(draft)) {
        disk.delete(draft);
      }
    });
    disk.write(draft, content, model);
    return draft;
  }

  private Path scratchBeside(Path file) {
    changedFolders.add(Replacement.folderOf(file));
    return file.resolveSibling(SCRATCH_PREFIX + UUID.randomUUID());
  }
}
