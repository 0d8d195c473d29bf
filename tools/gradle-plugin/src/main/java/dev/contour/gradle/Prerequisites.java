package dev.contour.gradle;

import java.io.File;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.component.ProjectComponentIdentifier;
import org.gradle.api.file.FileCollection;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.TaskDependency;
import org.gradle.api.tasks.compile.JavaCompile;
import org.jspecify.annotations.Nullable;

/**
 * Works out what a translation waits for: all that its compile task does, such as other generators,
 * and the projects on its run-time class path, whose jars may hold modules. Any of those that
 * themselves wait for the translation are left out, so that the plugin never makes a cycle. The
 * answers are computed when Gradle plans the build.
 */
final class Prerequisites {
  private final Project project;
  private final SourceSet sourceSet;
  private final JavaCompile compile;
  private final Task translate;
  private @Nullable Set<Task> tasks;
  private final Set<Task> later = new HashSet<>();
  private @Nullable FileCollection libraries;
  private @Nullable FileCollection compileLibraries;
  private @Nullable Set<Task> neededToCompile;

  Prerequisites(Project project, SourceSet sourceSet, JavaCompile compile, Task translate) {
    this.project = project;
    this.sourceSet = sourceSet;
    this.compile = compile;
    this.translate = translate;
  }

  Set<Task> tasks() {
    if (tasks == null) {
      // A search that comes back here, from another translation's search, finds no more.
      tasks = Set.of();
      Set<Task> before =
          new LinkedHashSet<>(compile.getTaskDependencies().getDependencies(compile));
      before.stream().filter(this::isLater).forEach(later::add);
      before.removeAll(later);
      tasks = before;
    }
    return tasks;
  }

  /**
   * Whether a source root is complete before the translation. One that a later task makes can hold
   * no {@code .xjava} file.
   */
  boolean isReady(File root) {
    tasks();
    return later.stream()
        .flatMap(task -> task.getOutputs().getFiles().getFiles().stream())
        .noneMatch(output ->
            output.toPath().startsWith(root.toPath()) || root.toPath().startsWith(output.toPath()));
  }

  /**
   * The compile task's class path, or the most of it that needs no translation. Kotlin's classes,
   * for one, are compiled against that.
   */
  FileCollection compileLibraries() {
    if (compileLibraries == null) {
      compileLibraries = project.files();
      compileLibraries =
          Stream.of(
                  compile.getClasspath(),
                  sourceSet.getCompileClasspath(),
                  project
                      .getConfigurations()
                      .getByName(sourceSet.getCompileClasspathConfigurationName()))
              .filter(path ->
                  path.getBuildDependencies().getDependencies(translate).stream()
                      .noneMatch(this::isLater))
              .findFirst()
              .orElse(project.files());
    }
    return compileLibraries;
  }

  /**
   * What a task that may read the generated folder runs after: the translation, unless compiling
   * needs that task.
   */
  Set<Task> orderFor(Task reader) {
    if (neededToCompile == null) {
      neededToCompile = new HashSet<>();
      Deque<Task> open = new ArrayDeque<>(List.of(compile));
      while (!open.isEmpty()) {
        Task task = open.pop();
        // What a translation waits for, its compile task does too, or else is left out if it closes
        // a cycle.
        if (!(task instanceof TranslateTask)) {
          task.getTaskDependencies().getDependencies(task).stream()
              .filter(neededToCompile::add)
              .forEach(open::add);
        }
      }
    }
    return neededToCompile.contains(reader) ? Set.of() : Set.of(translate);
  }

  private boolean isLater(Task task) {
    return task.equals(translate)
        || (task.getProject().equals(project) && waitsForTranslation(task, true));
  }

  FileCollection runtimeLibraries() {
    if (libraries == null) {
      libraries = project.files();
      Configuration runtime =
          project.getConfigurations().getByName(sourceSet.getRuntimeClasspathConfigurationName());
      Set<String> cyclic =
          view(runtime, Set.of()).getBuildDependencies().getDependencies(translate).stream()
              .filter(task -> waitsForTranslation(task, false))
              .map(task -> task.getProject().getPath())
              .collect(Collectors.toSet());
      libraries = view(runtime, cyclic);
    }
    return libraries;
  }

  /** A library that cannot be found is left out, since compiling does not need it. */
  private static FileCollection view(Configuration configuration, Set<String> withoutProjects) {
    return configuration
        .getIncoming()
        .artifactView(view ->
            view.lenient(true)
                .componentFilter(id ->
                    !(id instanceof ProjectComponentIdentifier other
                        && withoutProjects.contains(other.getProjectPath()))))
        .getFiles();
  }

  private boolean waitsForTranslation(Task start, boolean inThisProject) {
    Set<Task> seen = new HashSet<>(Set.of(start));
    Deque<Task> open = new ArrayDeque<>(seen);
    while (!open.isEmpty() && !seen.contains(translate)) {
      Task task = open.pop();
      for (TaskDependency kind : List.of(task.getTaskDependencies(), task.getMustRunAfter())) {
        kind.getDependencies(task).stream()
            .filter(other -> !inThisProject || other.getProject().equals(project))
            .filter(seen::add)
            .forEach(open::add);
      }
    }
    return seen.contains(translate);
  }
}
