package dev.contour.lsp.project;

import dev.contour.compiler.internal.builds.ModelFile;
import dev.contour.compiler.internal.builds.SourceSetModel;
import dev.contour.compiler.internal.diagnostics.CompilerMessages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The source sets of a workspace, as the last builds described them or else by convention. It
 * starts no build tool.
 */
public final class WorkspaceLayout {
  private static final int DEEPEST_PROJECT = 6;
  private static final List<String> BUILD_FOLDERS = List.of("target", "build");
  private static final Set<String> NO_PROJECTS = Set.of("src", "target", "build", "node_modules");

  private final Set<Path> searched = new HashSet<>();
  private final List<SourceSet> sets = new ArrayList<>();
  private final List<String> damagedModels = new ArrayList<>();

  public WorkspaceLayout(List<Path> folders) {
    folders.forEach(folder -> search(folder, DEEPEST_PROJECT));
  }

  /** The sets that have been found so far. */
  public List<SourceSet> sets() {
    return List.copyOf(sets);
  }

  /** A message for each model that could not be read. */
  public List<String> damagedModels() {
    return damagedModels;
  }

  /**
   * The set of a file, which need not be in a workspace folder.
   *
   * @param root gives the source root that its package implies, for a file that is in no project
   */
  public SourceSet setOf(Path file, Supplier<Path> root) {
    for (Path folder = file.getParent();
        folder != null && holding(file).isEmpty();
        folder = folder.getParent()) {
      search(folder, 0);
    }
    return holding(file).orElseGet(() -> UsualLayout.loose(root.get()));
  }

  /** The sets whose sources one can use: itself first. */
  public List<SourceSet> visibleFrom(SourceSet own) {
    List<Path> path =
        Stream.concat(own.model().classPath().stream(), own.model().modulePath().stream()).toList();
    Predicate<SourceSet> isVisible =
        own.isGuessed()
            ? other ->
                other.model().name().equals("main")
                    && (other.project().equals(own.project())
                        || (own.buildCommand() != null && other.buildCommand() != null))
            : other -> path.stream().anyMatch(other::isBuiltInto);
    return Stream.concat(
            Stream.of(own),
            sets.stream()
                .filter(isVisible)
                .sorted(Comparator.comparing(other -> !other.project().equals(own.project()))))
        .distinct()
        .toList();
  }

  private Optional<SourceSet> holding(Path file) {
    return sets.stream().filter(set -> set.holds(file)).findFirst();
  }

  private void search(Path folder, int depth) {
    if (searched.add(folder)) {
      add(folder);
    }
    for (Path entry : depth == 0 ? List.<Path>of() : Folders.list(folder)) {
      String name = String.valueOf(entry.getFileName());
      if (!name.startsWith(".")
          && !NO_PROJECTS.contains(name)
          && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
        search(entry, depth - 1);
      }
    }
  }

  private void add(Path project) {
    List<Path> models =
        BUILD_FOLDERS.stream()
            .flatMap(build -> Folders.list(project.resolve(build).resolve("contour")).stream())
            .filter(file -> file.toString().endsWith(ModelFile.EXTENSION))
            .sorted(Comparator.comparingLong(file -> -Folders.modified(file)))
            .toList();
    List<SourceSet> described = new ArrayList<>();
    for (Path file : models) {
      try {
        SourceSetModel model = ModelFile.read(file);
        // A project that was moved or copied has the paths of its old place.
        if (model.generatedSources().startsWith(project)
            || model.roots().stream().anyMatch(root -> root.startsWith(project))) {
          described.add(new SourceSet(model, project, false, null));
        }
      } catch (IOException e) {
        damagedModels.add(
            "cannot read "
                + file
                + ": "
                + CompilerMessages.reason(e)
                + "; build the project again");
      }
    }
    described.sort(Comparator.comparing(set -> set.model().name()));
    sets.addAll(described);
    UsualLayout.in(project).stream()
        .filter(usual -> described.stream().noneMatch(set -> set.holds(usual.roots().get(0))))
        .forEach(sets::add);
  }
}
