package dev.contour.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contour.compiler.SampleBuild;
import dev.contour.compiler.internal.builds.ModelFile;
import dev.contour.compiler.internal.builds.SourceSetModel;
import dev.contour.lsp.SampleSession;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real Maven, outside the checkout: the one that runs this build. */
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
    run("", "install", "-pl", "lib", "-am").success();
    assertThat(run("app", "test").success()).contains("Translated 1 file", "said hEllo3");
    build.assertCoverage("app/target/site/jacoco/jacoco.xml");
    build.greeting("bye", LATIN);
    run("lib", "install").success();
    build.write("app/fail", "");
    assertThat(run("app", "test").failure())
        .contains(
            "said bye3",
            "Nothing to translate",
            "app.Person.greet(Person.xjava:9)",
            "app.PersonTest.greets(PersonTest.xjava:8)");
  }

  @Test
  void aParallelBuildTranslatesNothingTheSecondTime() throws Exception {
    assertThat(run("", "-T2", "test").success()).contains("said hEllo3");
    assertThat(run("", "-T2", "test-compile").success())
        .doesNotContain("Translated", "Recompiling");
    SampleSession.assertWorksIn(build.folder());
    Files.delete(build.folder().resolve("lib/src/main/java/lib/words.xjava"));
    assertThat(run("", "-T2", "compile").failure())
        .containsPattern("\\[ERROR] .*Person.xjava:\\[2,15] cannot find the module lib.words");
  }

  @Test
  void fitsIntoUsualSetUps() throws Exception {
    Path home = folder.resolve("setups");
    String settings = Files.readString(build.folder().resolve("settings.xml"));
    build =
        new SampleBuild(home)
            .copy(
                Path.of("src/test/resources/setups"),
                Map.of(
                    "@version@",
                    System.getProperty("contour.version"),
                    "@older-jdk@",
                    SampleBuild.olderJdk().toString()));
    build.write("settings.xml", settings);

    run("", "generate-sources", "source:jar").success();
    assertThat(build.filesIn("app/target/app-1-SNAPSHOT-sources.jar"))
        .filteredOn(name -> !name.startsWith("META-INF"))
        .containsExactlyInAnyOrder("app/Main.xjava", "app/Main.java");

    run("", "test-compile").success();
    assertThat(build.runMain("app/target/classes")).isEqualTo("1");
    assertThat(build.runMain("lib/target/test-classes")).isEqualTo("1");
    assertThat(home.resolve("multi-release/target/classes/META-INF/versions/17/app/Main.class"))
        .content(LATIN)
        .contains("Main.xjava");
    assertThat(home.resolve("modular/target/classes/module-info.class")).exists();
    assertThat(home.resolve("lib/target/classes/acme/say.xjava"))
        .content(StandardCharsets.UTF_8)
        .contains("é");
    SourceSetModel model = ModelFile.read(home.resolve("app/target/contour/main.model"));
    assertThat(model.classPath()).containsExactly(home.resolve("lib/target/classes"));
    assertThat(List.of(model.release(), model.encoding())).containsExactly(17, LATIN);

    String wrong =
        "syntax { expr = \"bad\" == [[ 1 + 2 * true ]]; }\n"
            + "class Wrong {\n"
            + "\tint a = bad, b = oops;\n"
            + "}";
    build.write("app/src/main/java/Wrong.xjava", wrong);
    build.write("other-jdk/src/main/java/Wrong.xjava", wrong);
    build.write("lib/src/test/java/Broken.xjava", "class {");
    String output = run("", "test-compile", "--fail-at-end", "-Dmaven.test.skip").failure();
    assertThat(output).doesNotContain("Wrong.java", "Broken");
    for (String project : List.of("app", "other-jdk")) {
      String file = home.resolve(project + "/src/main/java/Wrong.xjava").toString();
      assertThat(output)
          .contains(
              file + ":[3,10] ",
              file + ":[1,33] in the expansion of 'bad'",
              file + ":[3,19] cannot find symbol");
    }
    assertThat(run("lib", "generate-test-sources", "-Dcontour.skip").success())
        .contains("Not translating");
  }

  private SampleBuild.BuildOutput run(String below, String... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                "sh",
                System.getProperty("maven.home") + "/bin/mvn",
                "-B",
                "-ntp",
                "-s",
                build.folder().resolve("settings.xml").toString(),
                "-Dmaven.repo.local=" + System.getProperty("test.repository")));
    command.addAll(List.of(arguments));
    return build.run(below, command);
  }
}
