package dev.contour.lsp.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.contour.compiler.internal.builds.SourceSetModel;
import dev.contour.compiler.internal.options.JdkHome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Source sets by the conventions of Maven and Gradle, for projects that no build has described. */
final class UsualLayout {
  private static final List<String> GRADLE_FILES =
      List.of("build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts");

  private UsualLayout() {}

  /** A set for each {@code src/NAME/java} of a folder. */
  static List<SourceSet> in(Path project) {
    List<String> names =
        Folders.list(project.resolve("src")).stream()
            .filter(folder -> Files.isDirectory(folder.resolve("java")))
            .map(folder -> String.valueOf(folder.getFileName()))
            .toList();
    // The first test may not have been saved yet.
    return Stream.concat(
            names.stream(), names.contains("main") ? Stream.of("test") : Stream.empty())
        .distinct()
        .map(name -> named(name, project))
        .toList();
  }

  /** The set of files that are in no project. */
  static SourceSet loose(Path root) {
    return new SourceSet(model("main", root, List.of()), root, true, null);
  }

  private static SourceSet named(String name, Path project) {
    boolean maven = Files.isRegularFile(project.resolve("pom.xml"));
    boolean gradle =
        Stream.iterate(project, Objects::nonNull, Path::getParent)
            .limit(3)
            .anyMatch(folder ->
                GRADLE_FILES.stream().map(folder::resolve).anyMatch(Files::isRegularFile));
    Path classes =
        project.resolve(
            maven
                ? "target/" + (name.equals("main") ? "" : name + "-") + "classes"
                : "build/classes/java/" + name);
    return new SourceSet(
        model(name, project.resolve("src").resolve(name).resolve("java"), List.of(classes)),
        project,
        true,
        maven ? "mvn test-compile" : gradle ? "gradle testClasses" : null);
  }

  private static SourceSetModel model(String name, Path root, List<Path> outputs) {
    return new SourceSetModel(
        name,
        List.of(root),
        root,
        outputs,
        List.of(),
        List.of(),
        JdkHome.running(),
        0,
        UTF_8,
        Map.of());
  }
}
