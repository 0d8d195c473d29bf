package dev.contour.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contour.compiler.SampleBuild;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real Maven, outside the checkout: the one that runs this build, and 3.9. */
class MavenIT {
  private static final Charset LATIN = StandardCharsets.ISO_8859_1;

  @TempDir Path folder;
  private SampleBuild build;

  @BeforeEach
  void writeProjects() throws IOException {
    build = new SampleBuild(folder.resolve("a project")).withSources(LATIN);
    for (String name : List.of("pom.xml", "lib/pom.xml", "app/pom.xml", "settings.xml")) {
      build.write(
          name,
          Files.readString(Path.of("src/test/resources/sample", name))
              .replace("@version@", System.getProperty("contour.version"))
              .replace(
                  "@repository@",
                  Path.of(System.getProperty("user.repository")).toUri().toString()));
    }
  }

  @Test
  void anApplicationFollowsAPublishedModule() throws Exception {
    String maven = System.getProperty("maven.home");
    run(maven, "", "install", "-pl", "lib", "-am").success();
    assertThat(run(maven, "app", "test").success()).contains("Translated 1 file", "said hEllo3");
    build.assertCoverage("app/target/site/jacoco/jacoco.xml");
    build.greeting("bye", LATIN);
    run(maven, "lib", "install").success();
    build.write("app/fail", "");
    assertThat(run(maven, "app", "test").failure())
        .contains(
            "said bye3",
            "Nothing to translate",
            "app.Person.greet(Person.java:9)",
            "app.PersonTest.greets(PersonTest.java:8)");
  }

  @Test
  void aParallelBuildTranslatesNothingTheSecondTime() throws Exception {
    String maven = Path.of("target/apache-maven-3.9.16").toAbsolutePath().toString();
    assertThat(run(maven, "", "-T2", "test").success()).contains("said hEllo3");
    assertThat(run(maven, "", "-T2", "test-compile").success())
        .doesNotContain("Translated", "Recompiling");
    Files.delete(build.folder().resolve("lib/src/main/java/lib/words.xjava"));
    assertThat(run(maven, "", "-T2", "compile").failure())
        .containsPattern("\\[ERROR] .*Person.xjava:\\[2,15] cannot find the module lib.words");
  }

  private SampleBuild.BuildOutput run(String maven, String below, String... arguments)
      throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                "sh",
                maven + "/bin/mvn",
                "-B",
                "-ntp",
                "-s",
                build.folder().resolve("settings.xml").toString(),
                "-Dmaven.repo.local=" + System.getProperty("test.repository")));
    command.addAll(List.of(arguments));
    return build.run(below, command);
  }
}
