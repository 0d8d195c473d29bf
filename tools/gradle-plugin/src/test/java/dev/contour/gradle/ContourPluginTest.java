package dev.contour.gradle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gradle.api.Project;
import org.gradle.api.Task;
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
    for (Map.Entry<String, String> consumer :
        Map.of("compileExtraJava", "A.java", "processExtraResources", "A.xjava").entrySet()) {
      Task task = project.getTasks().getByName(consumer.getKey());
      assertThat(List.<Task>copyOf(task.getTaskDependencies().getDependencies(task)))
          .contains(translate);
      assertThat(task.getInputs().getSourceFiles().getFiles())
          .extracting(File::getName)
          .containsExactly(consumer.getValue());
    }
  }
}
