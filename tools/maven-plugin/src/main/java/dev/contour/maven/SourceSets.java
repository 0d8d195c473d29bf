package dev.contour.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.contour.compiler.internal.builds.SourceSetModel;
import dev.contour.compiler.internal.options.Settings;
import dev.contour.compiler.internal.sources.InputFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.ToolchainManager;
import org.jspecify.annotations.Nullable;

/**
 * Sorts a scope's sources into those that are translated together: the project's roots, and each
 * compiler execution's other roots.
 */
record SourceSets(
    Scope scope, MavenProject project, MavenSession session, ToolchainManager toolchains) {
  /** Some sources, and the executions that compile them. */
  record SourceSet(SourceSetModel model, List<CompilerExecution> executions) {}

  /** Where the translations of the project's roots go. */
  Path generatedSources() {
    return Scope.pathIn(project, project.getBuild().getDirectory())
        .resolve(scope.generatedFolder)
        .resolve("contour");
  }

  /**
   * The source sets, with the project's own first.
   *
   * @param encoding null for that of the compiler
   */
  List<SourceSet> all(
      List<Path> libraries, @Nullable String encoding, Map<String, Integer> limits) {
    List<CompilerExecution> executions = CompilerExecution.of(scope, project, session);
    List<Path> roots =
        scope.roots(project).stream().filter(root -> !root.equals(generatedSources())).toList();
    List<Path> classPath = scope == Scope.MAIN ? libraries : concat(mainCode(), libraries);
    List<CompilerExecution> usual =
        executions.stream().filter(execution -> compilesTheProject(execution, roots)).toList();
    List<SourceSet> sets = new ArrayList<>();
    CompilerExecution first = usual.isEmpty() ? executions.get(0) : usual.get(0);
    String name = scope.name().toLowerCase(Locale.ROOT);
    sets.add(
        new SourceSet(
            model(
                name,
                roots,
                generatedSources(),
                scope.classFolder(project),
                classPath,
                first,
                encoding,
                limits),
            usual));
    for (CompilerExecution execution : executions) {
      String suffix = "-" + execution.id().replaceAll("[^\\w.-]", "_");
      Path generated = generatedSources().resolveSibling("contour" + suffix);
      List<Path> own =
          execution.ownRoots().stream().filter(root -> !root.equals(generatedSources())).toList();
      if (!usual.contains(execution) && (Files.exists(generated) || hasExtendedSources(own))) {
        // Such an execution compiles against the project's classes, which do not exist yet.
        SourceSetModel model =
            model(
                name + suffix,
                own,
                generated,
                execution.classFolder(),
                concat(roots, classPath),
                execution,
                encoding,
                limits);
        sets.add(new SourceSet(model, List.of(execution)));
      }
    }
    return sets;
  }

  /**
   * Whether the {@code .xjava} files that an execution would compile are just those of the
   * project's roots.
   */
  private boolean compilesTheProject(CompilerExecution execution, List<Path> roots) {
    List<Path> own = execution.ownRoots();
    return own.isEmpty()
        || (own.contains(generatedSources())
            && !hasExtendedSources(own.stream().filter(root -> !roots.contains(root)).toList()))
        || Set.copyOf(own).equals(Set.copyOf(roots));
  }

  private SourceSetModel model(
      String name,
      List<Path> roots,
      Path generated,
      Path classFolder,
      List<Path> classPath,
      CompilerExecution execution,
      @Nullable String encoding,
      Map<String, Integer> limits) {
    String charset = encoding == null || encoding.isEmpty() ? execution.encoding() : encoding;
    Path jar =
        Scope.pathIn(project, project.getBuild().getDirectory())
            .resolve(
                project.getBuild().getFinalName() + (scope == Scope.MAIN ? ".jar" : "-tests.jar"));
    return new SourceSetModel(
        name,
        roots,
        generated,
        generated.equals(generatedSources()) ? List.of(classFolder, jar) : List.of(classFolder),
        classPath,
        SourceSetModel.modulePathOf(
            concat(roots, Scope.MAIN.roots(project)), classPath, execution.options()),
        execution.jdk(toolchains),
        execution.options().apiRelease(),
        charset.isEmpty() ? UTF_8 : Settings.encodingNamed(charset),
        limits);
  }

  /** The main classes and modules, and the main sources if they have not been compiled. */
  private List<Path> mainCode() {
    List<Path> classes = List.of(Scope.MAIN.classFolder(project));
    return project.getArtifact() != null && project.getArtifact().getFile() != null
        ? classes
        : concat(classes, Scope.MAIN.roots(project));
  }

  static boolean hasExtendedSources(List<Path> roots) {
    return !InputFile.find(
            roots.stream().filter(Files::isDirectory).toList(),
            InputFile.EXTENSION,
            unreadable -> {})
        .isEmpty();
  }

  private static List<Path> concat(List<Path> first, List<Path> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }
}
