package dev.contour.maven;

import dev.contour.compiler.internal.builds.GeneratedSources;
import dev.contour.compiler.internal.builds.SourceSetModel;
import dev.contour.compiler.internal.diagnostics.CompilerMessage;
import dev.contour.compiler.internal.diagnostics.MessageSeverity;
import dev.contour.compiler.internal.operations.BatchOperations;
import dev.contour.compiler.internal.options.Settings;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.project.MavenProject;

/**
 * The translations that one execution of the compiler plugin will compile.
 *
 * @param renamesSourceFiles whether its classes are to name the {@code .xjava} files
 */
record TranslatedSources(
    CompilerExecution execution,
    SourceSetModel model,
    Settings settings,
    GeneratedSources sources,
    GeneratedSources.Columns columns,
    boolean renamesSourceFiles) {

  Path classFolder() {
    return execution.classFolder();
  }

  /**
   * Whether the execution names its source roots, so that the generated folder must be added to
   * them.
   */
  boolean inOwnRoots() {
    return !execution.ownRoots().isEmpty()
        && !execution.ownRoots().contains(model.generatedSources());
  }

  /**
   * Fails if a plugin that ran after the translation added a root with {@code .xjava} files, which
   * javac would pass over.
   */
  void requireNoLateRoots() throws MojoExecutionException {
    for (Path root :
        execution.ownRoots().isEmpty()
            ? execution.scope().roots(execution.project())
            : List.<Path>of()) {
      if (!model.roots().contains(root) && SourceSets.hasExtendedSources(List.of(root))) {
        throw new MojoExecutionException(
            root
                + " has .xjava files, but became a source root after Contour ran; declare"
                + " contour-maven-plugin after the plugin that adds it");
      }
    }
  }

  /**
   * Writes the modules again, if a source root is a resource folder too. Its files are copied over
   * them in their own encoding.
   */
  void restoreModules() {
    MavenProject project = execution.project();
    boolean overlaps =
        Stream.concat(project.getResources().stream(), project.getTestResources().stream())
            .map(resource -> Scope.pathIn(project, resource.getDirectory()))
            .anyMatch(folder ->
                model.roots().stream()
                    .anyMatch(root -> root.startsWith(folder) || folder.startsWith(root)));
    if (overlaps) {
      BatchOperations.translate(settings, model.existingRoots(), model.generatedSources());
    }
  }

  /**
   * The text, with each place in a generated file, such as {@code Foo.java:[3,5]}, moved to its
   * {@code .xjava} file.
   */
  String withPlacesMoved(String text) {
    String folder = model.generatedSources() + File.separator;
    // javac's API gives a file by the path of its URI, which differs on Windows.
    Pattern message =
        Pattern.compile(
            "(?m)(?:"
                + Pattern.quote(folder)
                + "|"
                + Pattern.quote(model.generatedSources().toUri().getPath())
                + ")(.*?\\.java):\\[([0-9]{1,9}),([0-9]{1,9})] ((?:.|\\R +)*+)");
    return message
        .matcher(text)
        .replaceAll(place -> {
          CompilerMessage moved =
              sources.move(
                  MessageSeverity.ERROR,
                  place.group(4),
                  model.generatedSources().resolve(place.group(1)),
                  Integer.parseInt(place.group(2)),
                  Integer.parseInt(place.group(3)),
                  columns);
          return Matcher.quoteReplacement(
              moved == null ? place.group() : MavenReporter.text(moved));
        });
  }
}
