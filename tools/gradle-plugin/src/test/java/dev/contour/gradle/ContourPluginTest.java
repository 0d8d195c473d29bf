package dev.contour.gradle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.file.FileCollection;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.testfixtures.ProjectBuilder;
import org.junit.jupiter.api.Test;

/** The plugin under Gradle 8's API. */
class ContourPluginTest {
  @Test
  void everySourceSetGetsATaskThatFeedsItsCompilerAndItsJar() throws IOException {
    Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "project");
    Project project = ProjectBuilder.builder().withProjectDir(folder.toFile()).build();
    project.getPluginManager().apply("dev.contour");
    project
        .getExtensions()
        .getByType(SourceSetContainer.class)
        .create("extra")
        .getJava()
        .srcDir("more");
    Files.writeString(
        Files.createDirectory(folder.resolve("more")).resolve("A.xjava"), "syntax m {} class A {}");

    TranslateTask translate = (TranslateTask) project.getTasks().getByName("translateExtraContour");
    translate.translate();

    assertThat(translate.getInputs().getFiles().getFiles())
        .extracting(File::getName)
        .containsExactly("A.xjava");
    Task compile = project.getTasks().getByName("compileExtraJava");
    assertThat(List.<Task>copyOf(compile.getTaskDependencies().getDependencies(compile)))
        .contains(translate);
    assertThat(compile.getInputs().getSourceFiles().getFiles())
        .extracting(File::getName)
        .containsExactly("A.java");
    FileCollection output =
        project
            .getExtensions()
            .getByType(SourceSetContainer.class)
            .getByName("extra")
            .getOutput()
            .getDirs();
    assertThat(List.<Task>copyOf(output.getBuildDependencies().getDependencies(null)))
        .contains(translate);
    assertThat(output.getAsFileTree().getFiles())
        .extracting(File::getName)
        .containsExactly("A.xjava");
  }
}
