package dev.contour.maven;

import dev.contour.compiler.MetaFunction;
import dev.contour.compiler.internal.builds.GeneratedSources;
import dev.contour.compiler.internal.builds.ModelFile;
import dev.contour.compiler.internal.builds.SourceSetModel;
import dev.contour.compiler.internal.operations.BatchOperations;
import dev.contour.compiler.internal.operations.BatchResult;
import dev.contour.compiler.internal.options.FunctionPath;
import dev.contour.compiler.internal.options.Settings;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.apache.maven.toolchain.ToolchainManager;
import org.codehaus.plexus.PlexusContainer;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.build.incremental.BuildContext;

/** The parameters and the work of the {@code generate} and {@code generate-test} goals. */
@SuppressWarnings("NullAway.Init") // Maven fills in the fields.
abstract class TranslateMojo extends AbstractMojo {
  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  MavenSession session;

  /** The encoding of the sources and of what is generated. By default, the compiler's. */
  @Parameter @Nullable String encoding;

  /** Limits to raise, by name. */
  @Parameter Map<String, String> limits = Map.of();

  /** Folders and jars that hold meta-functions written in Java. */
  @Parameter List<File> functions = List.of();

  /** Whether to do nothing, so that no {@code .xjava} file is compiled. */
  @Parameter(property = "contour.skip")
  boolean skip;

  /**
   * Whether class files name {@code Foo.xjava} as their source, and not the generated {@code
   * Foo.java}.
   */
  @Parameter(property = "contour.renameSourceFiles", defaultValue = "true")
  boolean renameSourceFiles;

  @Inject BuildContext context;
  @Inject ProjectDependenciesResolver resolver;
  @Inject ToolchainManager toolchains;
  @Inject PlexusContainer container;

  /**
   * Translates the project's roots of one scope, and those of each compiler execution that names
   * its own.
   */
  void translate(Scope scope) throws MojoExecutionException, MojoFailureException {

    if (skip) {
      getLog().info("Not translating, as 'skip' is set");
      return;
    }
    SourceSets sets = new SourceSets(scope, project, session, toolchains);
    scope.addRoot(project, sets.generatedSources());
    CompilerListener.install(container);
    try {
      Map<String, Integer> raised = new HashMap<>();
      limits.forEach((name, value) -> raised.put(name, Integer.valueOf(value)));
      List<Path> libraries = new Dependencies(resolver, session).classPath(project, scope);
      for (SourceSets.SourceSet set : sets.all(libraries, encoding, raised)) {
        Settings settings = settingsOf(set);
        ModelFile.write(set.model(), contourFolder());
        translate(set.model(), settings);
        for (CompilerExecution execution : set.executions()) {

          CompilerHooks.register(
              execution,
              new TranslatedSources(
                  execution,
                  set.model(),
                  settings,
                  new GeneratedSources(set.model(), settings),
                  execution.columns(toolchains),
                  renameSourceFiles));
        }
      }
    } catch (IllegalArgumentException e) {
      throw new MojoExecutionException("Contour's configuration is wrong: " + e.getMessage(), e);
    } catch (IOException e) {
      throw new MojoExecutionException("Contour cannot write the project's model: " + e, e);
    }
  }

  private void translate(SourceSetModel model, Settings settings) throws MojoFailureException {
    Path output = model.generatedSources();
    BatchResult report = BatchOperations.translate(settings, model.existingRoots(), output);
    if (report.translated() > 0) {
      getLog()
          .info(
              "Translated "
                  + report.translated()
                  + (report.translated() == 1 ? " file" : " files")
                  + " to "
                  + project.getBasedir().toPath().relativize(output));
    } else {
      getLog().info("Nothing to translate");
    }
    // In an IDE a refresh starts another build, so refreshing when nothing changed would loop.
    if (report.changedOutput()) {
      context.refresh(output.toFile());
    }
    new MavenReporter(getLog(), context).show(report.diagnostics(), model.existingRoots());
    if (!report.succeeded()) {
      throw new MojoFailureException(
          "Translation failed:" + MavenReporter.errors(report.diagnostics()));
    }
  }

  private Settings settingsOf(SourceSets.SourceSet set) {
    Settings settings = set.model().settings();
    settings.isIncluded =
        file ->
            set.executions().isEmpty()
                || set.model().roots().stream()
                    .filter(file::startsWith)
                    .anyMatch(root ->
                        set.executions().stream()
                            .anyMatch(execution -> !execution.excludes(root.relativize(file))));
    settings.moduleFolder = set.model().outputs().get(0);
    settings.stateFile = contourFolder().resolve(set.model().name() + ".state");
    settings.functions =
        new FunctionPath<>(
            functions.stream().map(File::toPath).toList(),
            MetaFunction.class,
            MetaFunction::name,
            MetaFunction::apply);
    return settings;
  }

  private Path contourFolder() {
    return Scope.pathIn(project, project.getBuild().getDirectory()).resolve("contour");
  }
}
