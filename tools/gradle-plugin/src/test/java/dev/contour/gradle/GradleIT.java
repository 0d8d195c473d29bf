package dev.contour.gradle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.contour.compiler.SampleBuild;
import dev.contour.compiler.internal.builds.ModelFile;
import dev.contour.compiler.internal.builds.SourceSetModel;
import dev.contour.lsp.SampleSession;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Real builds, outside the checkout, by the Gradle on the PATH. The property {@code gradle.options}
 * gives it more options. The test is skipped if there is no Gradle 9.1 or later, except in CI.
 */
class GradleIT {
  private static final Pattern VERSION = Pattern.compile("(?m)^Gradle (\\d+)\\.(\\d+)");

  /** Gradle's own folder. The builds share it, so that it is set up only once. */
  @TempDir static Path gradleHome;

  @TempDir Path folder;

  @BeforeAll
  static void needsGradle() throws InterruptedException {
    boolean found = hasGradleForJava25();
    assumeTrue(found || System.getenv("CI") != null, "there is no Gradle 9.1 or later on the PATH");
    assertThat(found).as("Gradle 9.1 or later is on the PATH").isTrue();
  }

  private static boolean hasGradleForJava25() throws InterruptedException {
    try {
      Matcher version =
          VERSION.matcher(
              new SampleBuild(gradleHome)
                  .run("", List.of("gradle", "-g", gradleHome.toString(), "--version"))
                  .output());
      return version.find()
          && Integer.parseInt(version.group(1)) * 100 + Integer.parseInt(version.group(2)) >= 901;
    } catch (IOException notInstalled) {
      return false;
    }
  }

  @Test
  void anApplicationFollowsALibrarysModule() throws Exception {
    SampleBuild build = sample("a project");
    assertThat(run(build, "test", "jacocoTestReport").success()).contains("said hEllo3");
    build.assertCoverage("app/build/reports/jacoco/test/jacocoTestReport.xml");
    assertThat(run(build, "testClasses").success())
        .contains(
            ":lib:translateContour UP-TO-DATE",
            ":app:translateContour UP-TO-DATE",
            ":app:translateTestContour UP-TO-DATE");
    SampleSession.assertWorksIn(build.folder());
    assertThat(run(sample("elsewhere"), "classes").success())
        .contains(":lib:translateContour FROM-CACHE", ":app:translateContour FROM-CACHE");

    build.greeting("bye", ISO_8859_1);
    build.write("app/fail", "");
    assertThat(run(build, "test").failure())
        .contains("said bye3", "app.Person.greet(Person.xjava:9)");
    build.write("app/src/main/java/app/Broken.xjava", "class Broken {\n int x = ; }");
    assertThat(run(build, "classes").failure())
        .contains("Broken.xjava:2:10: error: expected an expression, found ';'");
  }

  @Test
  void fitsIntoUsualSetUps() throws Exception {
    SampleBuild build = project("setups", "setups", SampleBuild.olderJdk().toString());
    run(build, "assemble").success();
    assertThat(build.runMain("compile-only/build/classes/java/main")).isEqualTo("v1 ${x}1");
    assertThat(build.runMain("runtime-only/build/libs/runtime-only.jar")).isEqualTo("v1 ${x}1");
    assertThat(build.filesIn("generators/build/libs/generators.jar"))
        .contains("Version.class", "Made.class", "app/Main.class");
    assertThat(build.filesIn("impl/build/libs/impl.jar")).contains("Impl.class");
    assertThat(build.filesIn("moved/build/libs/moved.jar"))
        .containsExactlyInAnyOrder("META-INF/MANIFEST.MF", "app/Main.class", "acme/say.xjava");
    assertThat(build.filesIn("lib/build/libs/lib-sources.jar"))
        .containsExactlyInAnyOrder(
            "META-INF/MANIFEST.MF", "acme/say.xjava", "acme/Library.xjava", "acme/Library.java");
    Path home = build.folder();
    assertThat(home.resolve("compile-only/build/classes/java/main/app/Main.class"))
        .content(ISO_8859_1)
        .contains("Main.xjava");
    assertThat(home.resolve("runtime-only/build/classes/java/main/app/Main.class"))
        .content(ISO_8859_1)
        .doesNotContain("Main.xjava");
    SourceSetModel model = ModelFile.read(home.resolve("compile-only/build/contour/main.model"));
    assertThat(model.roots()).containsExactly(home.resolve("compile-only/src/main/java"));
    assertThat(model.classPath())
        .containsAnyElementsOf(
            ModelFile.read(home.resolve("lib/build/contour/main.model")).outputs());

    build.write(
        "core/src/main/java/Wrong.xjava",
        "syntax { expr = \"bad\" == [[ 1 + nope ]]; }\nclass Wrong {\n\tint a = bad, b = oops;\n}");
    assertThat(run(build, "assemble").failure())
        .contains(
            "Wrong.xjava:3:10: error: cannot find symbol",
            "Wrong.xjava:1:33: note: in the expansion of 'bad'",
            "Wrong.xjava:3:19: error");
  }

  private SampleBuild sample(String name) throws IOException {
    return project(name, "sample", "").withSources(ISO_8859_1);
  }

  private SampleBuild project(String name, String resources, String olderJdk) throws IOException {
    Path repository = Path.of(System.getProperty("test.repository"));
    String version = System.getProperty("contour.version");
    Path marker =
        Files.createDirectories(
            repository.resolve("dev/contour/dev.contour.gradle.plugin/" + version));
    Files.copy(
        Path.of("marker/pom.xml"),
        marker.resolve("dev.contour.gradle.plugin-" + version + ".pom"),
        StandardCopyOption.REPLACE_EXISTING);
    // The build is offline, and only Maven's own repository has the imported POMs.
    String local = Path.of(System.getProperty("local.repository")).toUri().toString();
    return new SampleBuild(folder.resolve(name))
        .copy(
            Path.of("src/test/resources", resources),
            Map.of(
                "@version@",
                version,
                "@local@",
                local,
                "@repository@",
                repository.toUri().toString(),
                "@older-jdk@",
                olderJdk));
  }

  private SampleBuild.BuildOutput run(SampleBuild build, String... tasks) throws Exception {
    List<String> command =
        new ArrayList<>(List.of("gradle", "--no-daemon", "-g", gradleHome.toString()));
    command.addAll(List.of("--offline", "--build-cache", "--console=plain", "--warning-mode=fail"));
    // As in the other tests, the optimising JIT compiler would take a core and repay little.
    command.add("-Dorg.gradle.jvmargs=-Xmx1g -XX:+UseSerialGC -XX:TieredStopAtLevel=1");
    Stream.of(System.getProperty("gradle.options", "").split(" ", -1))
        .filter(option -> !option.isEmpty())
        .forEach(command::add);
    command.addAll(List.of(tasks));
    return build.run("", command);
  }
}
