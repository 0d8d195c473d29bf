package dev.contour.maven;

import java.nio.file.Path;
import java.util.List;
import org.apache.maven.project.MavenProject;

/** Main or test code, and where a project keeps each. */
enum Scope {
  MAIN("compile", "generated-sources"),
  TEST("testCompile", "generated-test-sources");

  /** The compiler plugin's goal. */
  final String goal;

  final String generatedFolder;

  Scope(String goal, String generatedFolder) {
    this.goal = goal;
    this.generatedFolder = generatedFolder;
  }

  List<Path> roots(MavenProject project) {
    return (this == MAIN ? project.getCompileSourceRoots() : project.getTestCompileSourceRoots())
        .stream().map(root -> pathIn(project, root)).toList();
  }

  Path classFolder(MavenProject project) {
    return pathIn(
        project,
        this == MAIN
            ? project.getBuild().getOutputDirectory()
            : project.getBuild().getTestOutputDirectory());
  }

  void addRoot(MavenProject project, Path root) {
    if (this == MAIN) {
      project.addCompileSourceRoot(root.toString());
    } else {
      project.addTestCompileSourceRoot(root.toString());
    }
  }

  /** Whether a dependency of this Maven scope is on the class path. */
  boolean sees(String dependencyScope) {
    return this == TEST || !(dependencyScope.equals("test") || dependencyScope.equals("runtime"));
  }

  static Path pathIn(MavenProject project, String path) {
    return project.getBasedir().toPath().toAbsolutePath().resolve(path).normalize();
  }
}
