package dev.contour.gradle;

import dev.contour.compiler.MetaFunction;
import dev.contour.compiler.internal.builds.SourceSetModel;
import dev.contour.compiler.internal.options.FunctionPath;
import dev.contour.compiler.internal.options.JavacOptions;
import dev.contour.compiler.internal.options.Settings;
import dev.contour.compiler.internal.sources.InputFile;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.Directory;
import org.gradle.api.file.FileCollection;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.compile.JavaCompile;

/**
 * What a source set's tasks share. All of it is evaluated late, and holds nothing that the
 * configuration cache cannot store.
 */
final class Wiring {
  final String name;
  final FileCollection roots;

  /** The files in the roots that the source set does not exclude. */
  final FileCollection files;

  final FileCollection classPath;
  final Provider<CompilerSetup> compiler;

  /**
   * The class folder, and then the jar, if there is one. These are plain files, so that no task
   * waits for them.
   */
  final Provider<List<File>> outputs;

  final ConfigurableFileCollection functions;
  final Provider<Directory> sources;
  final Provider<Directory> modules;

  /** The folder of the build state, the model and javac's output. */
  final Provider<Directory> records;

  final Provider<Map<String, Integer>> limits;

  Wiring(
      Project project,
      SourceSet sourceSet,
      JavaCompile compile,
      TranslateTask task,
      Prerequisites prerequisites) {
    name = sourceSet.getName();
    sources = project.getLayout().getBuildDirectory().dir("generated/sources/contour/" + name);
    modules = project.getLayout().getBuildDirectory().dir("generated/resources/contour/" + name);
    records = project.getLayout().getBuildDirectory().dir("contour");
    Callable<List<File>> folders =
        () -> ownRoots(project, sourceSet).stream().filter(prerequisites::isReady).toList();
    roots = project.files(folders);
    files =
        project.files(
            (Callable<FileCollection>)
                () ->
                    roots
                        .getAsFileTree()
                        .matching(filter -> filter.exclude(excludesOf(sourceSet))));
    classPath =
        project.files(
            (Callable<FileCollection>) prerequisites::compileLibraries,
            (Callable<FileCollection>) prerequisites::runtimeLibraries);
    compiler = project.provider(() -> CompilerSetup.of(compile));
    outputs = project.provider(() -> outputsOf(project, sourceSet));
    functions = project.files();
    limits = project.provider(() -> new TreeMap<>(task.getLimits()));
  }

  SourceSetModel model() {
    CompilerSetup setup = compiler.get();
    JavacOptions options = new JavacOptions(setup.options);
    List<Path> path = paths(classPath);
    return new SourceSetModel(
        name,
        paths(roots),
        sources.get().getAsFile().toPath(),
        Stream.concat(outputs.get().stream(), Stream.of(modules.get().getAsFile()))
            .map(File::toPath)
            .toList(),
        path,
        SourceSetModel.modulePathOf(paths(roots), path, options),
        setup.jdk.toPath(),
        options.apiRelease(),
        Settings.encodingNamed(setup.encoding),
        limits.get());
  }

  Settings settings(SourceSetModel model) {
    Settings settings = model.settings();
    settings.isIncluded = Set.copyOf(paths(files))::contains;
    settings.moduleFolder = modules.get().getAsFile().toPath();
    settings.stateFile = record(".state").toPath();
    settings.functions =
        new FunctionPath<>(
            paths(functions), MetaFunction.class, MetaFunction::name, MetaFunction::apply);
    return settings;
  }

  File record(String extension) {
    return records.get().file(name + extension).getAsFile();
  }

  /**
   * A source set that takes in another has that one's translations, and so must not make them
   * again.
   */
  private Set<File> ownRoots(Project project, SourceSet sourceSet) {
    Set<File> own = new LinkedHashSet<>(sourceSet.getJava().getSrcDirs());
    own.remove(sources.get().getAsFile());
    for (SourceSet other : project.getExtensions().getByType(SourceSetContainer.class)) {
      if (own.contains(new File(sources.get().getAsFile().getParentFile(), other.getName()))) {
        own.removeAll(other.getJava().getSrcDirs());
      }
    }
    return own;
  }

  /** A pattern that excludes a translation excludes its source. */
  private static List<String> excludesOf(SourceSet sourceSet) {
    return sourceSet.getJava().getExcludes().stream()
        .flatMap(
            pattern -> Stream.of(pattern, pattern.replaceFirst("\\.java$", InputFile.EXTENSION)))
        .toList();
  }

  private static List<File> outputsOf(Project project, SourceSet sourceSet) {
    List<File> outputs = new ArrayList<>(sourceSet.getOutput().getClassesDirs().getFiles());
    Task jar = project.getTasks().findByName(sourceSet.getJarTaskName());
    if (jar != null) {
      outputs.addAll(jar.getOutputs().getFiles().getFiles());
    }
    return outputs;
  }

  private static List<Path> paths(FileCollection files) {
    return files.getFiles().stream().map(File::toPath).toList();
  }
}
