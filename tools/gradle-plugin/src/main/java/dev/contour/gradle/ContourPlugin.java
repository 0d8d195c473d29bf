package dev.contour.gradle;

import java.util.ArrayList;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.file.Directory;
import org.gradle.api.file.FileCollection;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.AbstractCopyTask;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.compile.JavaCompile;
import org.gradle.language.jvm.tasks.ProcessResources;

/** Gives each source set a task that translates the {@code .xjava} files among its Java sources. */
public final class ContourPlugin implements Plugin<Project> {
  @Override
  public void apply(Project project) {
    project.getPluginManager().apply("java");
    project
        .getExtensions()
        .getByType(SourceSetContainer.class)
        .all(sourceSet -> configure(project, sourceSet));
  }

  private static void configure(Project project, SourceSet sourceSet) {
    JavaCompile compile =
        (JavaCompile) project.getTasks().getByName(sourceSet.getCompileJavaTaskName());
    TranslateTask translate =
        project
            .getTasks()
            .create(sourceSet.getTaskName("translate", "Contour"), TranslateTask.class);
    translate.setDescription(
        "Translates the .xjava files of the " + sourceSet.getName() + " source set.");
    Prerequisites prerequisites = new Prerequisites(project, sourceSet, compile, translate);
    Wiring wiring = new Wiring(project, sourceSet, compile, translate, prerequisites);
    translate.wire(wiring);

    // The model has absolute paths, which would keep the translation from being cached.
    ModelTask model =
        project.getTasks().create(sourceSet.getTaskName("write", "ContourModel"), ModelTask.class);
    model.wire(wiring);
    model.dependsOn(wiring.classPath);
    translate.dependsOn(model, (Callable<Set<Task>>) prerequisites::tasks);

    addSources(project, sourceSet, compile, project.files(wiring.sources).builtBy(translate));
    addModules(project, sourceSet, wiring, translate);
    // A task that copies from `srcDirs` has no dependency on what is generated there, which Gradle
    // refuses if both run.
    project
        .getTasks()
        .withType(AbstractCopyTask.class)
        .configureEach(copy ->
            copy.mustRunAfter(
                (Callable<Set<Task>>)
                    () -> isUsual(copy) ? Set.of() : prerequisites.orderFor(copy)));

    JavacMessagesTask messages =
        project
            .getTasks()
            .create(sourceSet.getTaskName("report", "ContourErrors"), JavacMessagesTask.class);
    messages.follow(compile, wiring);
    Provider<Boolean> renames = project.provider(translate::isRenameSourceFiles);
    compile.getInputs().property("contour.renameSourceFiles", (Callable<Boolean>) renames::get);
    compile.doLast(new RenameSourceFiles(wiring.sources, renames));
  }

  private static boolean isUsual(Task copy) {
    return copy instanceof ProcessResources || copy.getName().equals("jar");
  }

  private static void addSources(
      Project project, SourceSet sourceSet, JavaCompile compile, FileCollection generated) {
    // The folder joins the source set only after the script has run, as that may replace the set's
    // folders.
    if (project.getState().getExecuted()) {
      sourceSet.getJava().srcDir(generated);
    } else {
      project.afterEvaluate(evaluated -> sourceSet.getJava().srcDir(generated));
    }
    // The script may do that later still.
    compile.source(
        (Callable<FileCollection>)
            () ->
                sourceSet.getJava().getSrcDirs().containsAll(generated.getFiles())
                    ? project.files()
                    : generated);
  }

  private static void addModules(
      Project project, SourceSet sourceSet, Wiring wiring, Task translate) {
    // They are no resources, which a build may filter, and which a sources jar would hold twice.
    sourceSet.getOutput().dir(Map.of("builtBy", translate), wiring.modules);
    sourceSet
        .getResources()
        .exclude(
            new ExtendedSources(
                project.provider(() -> new ArrayList<>(sourceSet.getJava().getSrcDirs()))));
    // Other projects of the build compile against this variant of a library, and not against its
    // jar.
    project
        .getConfigurations()
        .matching(configuration ->
            configuration.getName().equals(sourceSet.getApiElementsConfigurationName()))
        .all(api ->
            api.getOutgoing()
                .getVariants()
                .matching(variant -> variant.getName().equals("classes"))
                .all(classes ->
                    classes.artifact(
                        wiring.modules.map(Directory::getAsFile),
                        artifact -> {
                          artifact.setType("java-classes-directory");
                          artifact.builtBy(translate);
                        })));
  }
}
