package dev.contour.gradle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.contour.compiler.SampleBuild;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Gradle on the PATH, outside the checkout. It is skipped if there is none, except in CI. */
class GradleIT {
  @TempDir Path folder;

  @Test
  void anApplicationFollowsALibrarysModule() throws Exception {
    assumeTrue(
        System.getenv("CI") != null
            || Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(place -> Files.isExecutable(Path.of(place, "gradle"))));
    SampleBuild build = project("a project");
    assertThat(run(build, "test", "jacocoTestReport").success()).contains("said hEllo3");
    build.assertCoverage("app/build/reports/jacoco/test/jacocoTestReport.xml");
    assertThat(run(build, "testClasses").success())
        .contains(
            ":lib:translateContour UP-TO-DATE",
            ":app:translateContour UP-TO-DATE",
            ":app:translateTestContour UP-TO-DATE");
    assertThat(run(project("elsewhere"), "classes").success())
        .contains(":lib:translateContour FROM-CACHE", ":app:translateContour FROM-CACHE");

    build.greeting("bye", StandardCharsets.ISO_8859_1);
    build.write("app/fail", "");
    assertThat(run(build, "test").failure())
        .contains("said bye3", "app.Person.greet(Person.java:9)");
    build.write("app/src/main/java/app/Broken.xjava", "class Broken {\n int x = ; }");
    assertThat(run(build, "classes").failure())
        .contains("Broken.xjava:2:10: error: expected an expression, found ';'");
  }

  private SampleBuild project(String name) throws IOException {
    Path repository = Path.of(System.getProperty("test.repository"));
    String version = System.getProperty("contour.version");
    Path marker =
        Files.createDirectories(
            repository.resolve("dev/contour/dev.contour.gradle.plugin/" + version));
    Files.copy(
        Path.of("marker/pom.xml"),
        marker.resolve("dev.contour.gradle.plugin-" + version + ".pom"),
        StandardCopyOption.REPLACE_EXISTING);
    SampleBuild build =
        new SampleBuild(folder.resolve(name)).withSources(StandardCharsets.ISO_8859_1);
    for (String script : List.of("settings.gradle", "build.gradle")) {
      build.write(
          script,
          Files.readString(Path.of("src/test/resources/sample", script))
              .replace("@version@", version)
              // The build is offline, and only Maven's own repository has the imported POMs.
              .replace(
                  "@local@", Path.of(System.getProperty("local.repository")).toUri().toString())
              .replace("@repository@", repository.toUri().toString()));
    }
    return build;
  }

  private SampleBuild.BuildOutput run(SampleBuild build, String... tasks) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                "gradle",
                "--offline",
                "--no-daemon",
                "--build-cache",
                "--console=plain",
                "-g",
                folder.resolve("home").toString()));
    command.addAll(List.of(tasks));
    return build.run("", command);
  }
}
