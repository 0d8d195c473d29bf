package dev.contour.compiler.internal.incremental;

import dev.contour.compiler.internal.sources.Fingerprint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What earlier builds wrote among the sources, as the build states in and above their folders
 * record it. Files are named by their folders' real paths.
 */
public final class EarlierOutputs {
  private final Map<Path, BuildState> states = new HashMap<>();
  private final Map<Path, String> written = new HashMap<>();

  /** Whether a build wrote exactly this content to a file. */
  public boolean isUneditedOutput(Path file, byte[] content) {
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      stateIn(folder);
    }
    String fingerprint = Fingerprint.of(content);
    return fingerprint.equals(written.get(file)) || fingerprint.equals(OutputFolder.markOf(file));
  }

  /**
   * The build states that must change when these outputs become the user's own files, each with its
   * new content. That is empty if the state has no source left, and should go.
   *
   * @param sources the sources that are about to be removed
   * @param roots the folders whose own state should go if it has no source left
   */
  public Map<Path, byte[]> statesWithout(Set<Path> sources, Set<Path> outputs, List<Path> roots) {
    Set<Path> named = new TreeSet<>();
    roots.forEach(root -> named.add(real(root)));
    Set<Path> folders = new TreeSet<>(named);
    for (Path source : sources) {
      for (Path folder = source.getParent(); folder != null; folder = folder.getParent()) {
        folders.add(folder);
      }
    }
    Map<Path, byte[]> changed = new TreeMap<>();
    for (Path folder : folders) {
      Path file = folder.resolve(BuildState.FILE);
      if (!Files.isRegularFile(file)) {
        continue;
      }
      BuildState rest = new BuildState();
      boolean affected = false;
      boolean hasSources = false;
      for (BuildState.Entry entry : stateIn(folder).entries()) {
        Path source = resolve(folder, entry.source());
        if (entry.output().isEmpty()
            ? sources.contains(source)
            : outputs.contains(resolve(folder, entry.output()))) {
          affected = true;
        } else {
          rest.put(entry);
          hasSources |= Files.exists(source) && !sources.contains(source);
        }
      }
      if (!hasSources && (affected || named.stream().anyMatch(folder::startsWith))) {
        changed.put(file, new byte[0]);
      } else if (affected) {
        changed.put(file, rest.content());
      }
    }
    return changed;
  }

  private BuildState stateIn(Path folder) {
    return states.computeIfAbsent(
        folder,
        key -> {
          BuildState state = BuildState.read(folder.resolve(BuildState.FILE));
          state.entries().stream()
              .filter(entry -> !entry.output().isEmpty())
              .forEach(entry -> written.put(resolve(folder, entry.output()), entry.written()));
          return state;
        });
  }

  private static Path resolve(Path folder, String relative) {
    Path file = folder.resolve(relative).normalize();
    Path parent = file.getParent();
    return parent == null ? file : real(parent).resolve(parent.relativize(file));
  }

  private static Path real(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException gone) {
      return folder.toAbsolutePath();
    }
  }
}
