package dev.contour.compiler.internal.incremental;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Names each file before a run writes it, in the lines of a {@link BuildState}. The log goes when
 * the state has been saved. So if one is found, a run was interrupted, and it tells what that run
 * left.
 */
final class WriteLog implements AutoCloseable {
  private final Path file;
  private @Nullable OutputStream out;

  WriteLog(Path stateFile) {
    this.file = stateFile.resolveSibling(stateFile.getFileName() + ".log");
  }

  /**
   * Adds to a state what interrupted runs wrote, and deletes their unfinished files. Says whether
   * there were any such runs.
   */
  boolean recover(BuildState state, OutputFolder folder) throws IOException {
    if (!Files.exists(file)) {
      return false;
    }
    Set<Path> folders = new HashSet<>(Set.of(requireNonNull(file.toAbsolutePath().getParent())));
    for (BuildState.Entry entry : BuildState.read(file).entries()) {
      BuildState.Entry old = state.get(entry.source());
      if (entry.output().isEmpty() || entry.written().equals(folder.fingerprint(entry.output()))) {
        if (old != null && !old.output().isEmpty() && !old.output().equals(entry.output())) {
          folder.delete(old.output(), old.written());
        }
        state.put(entry);
      }
      if (!entry.output().isEmpty()) {
        folders.add(requireNonNull(folder.resolve(entry.output()).toAbsolutePath().getParent()));
      }
    }
    for (Path parent : folders) {
      OutputFolder.deleteAbandonedDrafts(parent);
    }
    return true;
  }

  void add(BuildState.Entry entry) throws IOException {
    if (out == null) {
      Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
      out = Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      out.write(new BuildState().content());
    }
    out.write(BuildState.line(entry).getBytes(UTF_8));
  }

  void delete() throws IOException {
    close();
    if (Files.exists(file)) {
      Files.delete(file);
    }
  }

  @Override
  public void close() throws IOException {
    if (out != null) {
      out.close();
    }
  }
}
