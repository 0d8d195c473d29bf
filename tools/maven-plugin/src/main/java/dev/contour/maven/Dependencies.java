package dev.contour.maven;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.DependencyResolutionResult;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.DependencyFilter;
import org.eclipse.aether.graph.DependencyNode;

/**
 * Finds a project's libraries. Maven would do that for the goal, but fails on a project of the same
 * build that has not been compiled, as in {@code mvn generate-sources}. Here its modules and
 * sources stand in for it.
 */
record Dependencies(ProjectDependenciesResolver resolver, MavenSession session) {
  List<Path> classPath(MavenProject project, Scope scope) throws MojoExecutionException {
    IdentityHashMap<DependencyNode, List<Path>> standIns = new IdentityHashMap<>();
    DependencyFilter filter =
        (node, parents) -> {
          if (node.getDependency() == null || !scope.sees(node.getDependency().getScope())) {
            return false;
          }
          standIns.put(node, standIn(node.getArtifact()));
          return requireNonNull(standIns.get(node)).isEmpty();
        };
    DependencyResolutionResult result;
    try {
      result =
          resolver.resolve(
              new DefaultDependencyResolutionRequest(project, session.getRepositorySession())
                  .setResolutionFilter(filter));
    } catch (DependencyResolutionException e) {
      throw new MojoExecutionException(e.getMessage(), e);
    }
    Set<Path> path = new LinkedHashSet<>();
    addAll(result.getDependencyGraph(), standIns, path);
    return List.copyOf(path);
  }

  private static void addAll(
      DependencyNode parent, IdentityHashMap<DependencyNode, List<Path>> standIns, Set<Path> path) {
    for (DependencyNode node : parent.getChildren()) {
      List<Path> standIn = standIns.get(node);
      Path file = node.getArtifact().getPath();
      if (standIn != null && !node.getArtifact().getExtension().equals("pom")) {
        path.addAll(standIn.isEmpty() && file != null ? List.of(file.toAbsolutePath()) : standIn);
      }
      addAll(node, standIns, path);
    }
  }

  /**
   * What stands in for a project of this build that has not made the artifact yet; otherwise
   * nothing.
   */
  private List<Path> standIn(Artifact artifact) {
    for (MavenProject sibling : session.getProjects()) {
      boolean same =
          sibling.getGroupId().equals(artifact.getGroupId())
              && sibling.getArtifactId().equals(artifact.getArtifactId())
              && sibling.getVersion().equals(artifact.getBaseVersion());
      if (same && !artifact.getExtension().equals("pom") && !hasMade(sibling, artifact)) {
        Scope scope = artifact.getClassifier().equals("tests") ? Scope.TEST : Scope.MAIN;
        Stream<Path> resources =
            (scope == Scope.MAIN ? sibling.getResources() : sibling.getTestResources())
                .stream().map(resource -> Scope.pathIn(sibling, resource.getDirectory()));
        return Stream.of(
                Stream.of(scope.classFolder(sibling)), scope.roots(sibling).stream(), resources)
            .flatMap(paths -> paths)
            .toList();
      }
    }
    return List.of();
  }

  private static boolean hasMade(MavenProject sibling, Artifact artifact) {
    return artifact.getClassifier().isEmpty()
        ? sibling.getArtifact().getFile() != null
        : sibling.getAttachedArtifacts().stream()
            .anyMatch(attached -> artifact.getClassifier().equals(attached.getClassifier()));
  }
}
