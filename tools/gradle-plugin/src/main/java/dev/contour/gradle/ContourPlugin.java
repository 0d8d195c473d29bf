package dev.contour.gradle;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.util.List;
import java.util.concurrent.Callable;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.file.Directory;
import org.gradle.api.file.FileCollection;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.compile.JavaCompile;

/** Gives each source set a task that translates the {@code .xjava} files among its Java sources. */
public final class ContourPlugin implements Plugin<Project> {
  @Override
  public void apply(Project project) {
    project.getPluginManager().apply("java");
    ((SourceSetContainer) requireNonNull(project.property("sourceSets")))
        .all(sourceSet -> configure(project, sourceSet));
  }

  private static void configure(Project project, SourceSet sourceSet) {
    Provider<Directory> sources =
        project
            .getLayout()
            .getBuildDirectory()
            .dir("generated/sources/contour/" + sourceSet.getName());
    Provider<Directory> modules =
        project
            .getLayout()
            .getBuildDirectory()
            .dir("generated/resources/contour/" + sourceSet.getName());
    Callable<List<File>> roots =
        () ->
            sourceSet.getJava().getSrcDirs().stream()
                .filter(root -> !root.equals(sources.get().getAsFile()))
                .toList();
    Callable<FileCollection> compileClassPath = sourceSet::getCompileClasspath;
    // A library of the same build is on the compile class path without its resources, and so
    // without its modules.
    FileCollection classPath =
        project.files(
            compileClassPath,
            project
                .getConfigurations()
                .getByName(sourceSet.getRuntimeClasspathConfigurationName()));
    Provider<String> encoding =
        project.provider(
            () ->
                requireNonNullElse(
                    ((JavaCompile) project.getTasks().getByName(sourceSet.getCompileJavaTaskName()))
                        .getOptions()
                        .getEncoding(),
                    "UTF-8"));

    TranslateTask task =
        project
            .getTasks()
            .create(sourceSet.getTaskName("translate", "Contour"), TranslateTask.class);
    task.setDescription(
        "Translates the .xjava files of the " + sourceSet.getName() + " source set.");
    task.wire(
        new TranslateTask.Wiring(
            project.files(roots), classPath, project.files(), encoding, sources, modules));
    sourceSet.getJava().srcDir(project.files(sources).builtBy(task));
    sourceSet.getResources().srcDir(project.files(modules).builtBy(task));
  }
}
