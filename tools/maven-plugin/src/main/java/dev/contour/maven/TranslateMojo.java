package dev.contour.maven;

import dev.contour.compiler.MetaFunction;
import dev.contour.compiler.internal.operations.BatchOperations;
import dev.contour.compiler.internal.operations.BatchResult;
import dev.contour.compiler.internal.options.FunctionPath;
import dev.contour.compiler.internal.options.Settings;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.inject.Inject;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.build.incremental.BuildContext;

/** The parameters and the work of the {@code generate} and {@code generate-test} goals. */
@SuppressWarnings("NullAway.Init") // Maven fills in the fields.
abstract class TranslateMojo extends AbstractMojo {
  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  /** The encoding of the sources and of what is generated. */
  @Parameter(defaultValue = "${project.build.sourceEncoding}")
  @Nullable String encoding;

  /** Limits to raise, by name. */
  @Parameter Map<String, String> limits = Map.of();

  /** Folders and jars that hold meta-functions written in Java. */
  @Parameter List<File> functions = List.of();

  @Inject BuildContext context;

  /** Gives the class path of a scope. */
  interface ClassPath {
    List<String> elements() throws DependencyResolutionRequiredException;
  }

  /**
   * Translates the sources of one scope.
   *
   * @param classes where the scope's classes go, and with them its modules
   * @return the folder of generated sources
   */
  Path translate(List<String> roots, ClassPath classPath, String classes, String generated)
      throws MojoExecutionException, MojoFailureException {
    Path output = Path.of(project.getBuild().getDirectory(), generated, "contour");
    List<Path> sources =
        roots.stream()
            .map(Path::of)
            .filter(root -> Files.isDirectory(root) && !root.equals(output))
            .toList();
    BatchResult report =
        BatchOperations.translate(settings(classPath, Path.of(classes)), sources, output);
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
    new MavenReporter(getLog(), context).show(report.diagnostics(), sources);
    if (!report.succeeded()) {
      throw new MojoFailureException(
          "Translation failed:" + MavenReporter.errors(report.diagnostics()));
    }
    return output;
  }

  private Settings settings(ClassPath classPath, Path classes) throws MojoExecutionException {
    try {
      // The output folder is left out. It holds copies of this project's modules, and a copy must
      // not be found after its source is deleted.
      List<Path> path =
          classPath.elements().stream()
              .map(Path::of)
              .filter(entry -> !entry.equals(classes))
              .toList();
      Map<String, Integer> raised = new HashMap<>();
      limits.forEach((name, value) -> raised.put(name, Integer.valueOf(value)));
      Settings settings = Settings.forBuild(encoding, path, raised, classes);
      settings.functions =
          new FunctionPath<>(
              functions.stream().map(File::toPath).toList(),
              MetaFunction.class,
              MetaFunction::name,
              MetaFunction::apply);
      return settings;
    } catch (DependencyResolutionRequiredException | IllegalArgumentException e) {
      throw new MojoExecutionException("Contour's configuration is wrong: " + e.getMessage(), e);
    }
  }
}
