package dev.contour.lsp.project;

import dev.contour.compiler.internal.builds.SourceSetModel;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sources that are compiled together.
 *
 * @param project the folder of its build file; for loose files, their source root
 * @param isGuessed whether no build has described it, so that its libraries are unknown
 * @param buildCommand what to run in the project so that a build does; null if it has no build file
 */
public record SourceSet(
    SourceSetModel model, Path project, boolean isGuessed, @Nullable String buildCommand) {
  public List<Path> roots() {
    return model.roots();
  }

  public boolean holds(Path file) {
    return roots().stream().anyMatch(file::startsWith);
  }

  /** The folder into which it is compiled; null for loose files. */
  @Nullable Path classFolder() {
    return model.outputs().isEmpty() ? null : model.outputs().get(0);
  }

  /** Whether an entry of a class path holds its classes. */
  boolean isBuiltInto(Path entry) {
    return model.outputs().contains(entry)
        || (isGuessed
            && model.name().equals("main")
            && entry.toString().endsWith(".jar")
            && List.of(project.resolve("target"), project.resolve("build/libs"))
                .contains(entry.resolveSibling("")));
  }
}
