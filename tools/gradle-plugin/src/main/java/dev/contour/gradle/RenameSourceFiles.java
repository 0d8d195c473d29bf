package dev.contour.gradle;

import dev.contour.compiler.internal.builds.SourceFileAttributes;
import java.io.IOException;
import org.gradle.api.Action;
import org.gradle.api.GradleException;
import org.gradle.api.Task;
import org.gradle.api.file.Directory;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.compile.JavaCompile;

/**
 * The last action of a compile task: it makes the classes name the {@code .xjava} files. Gradle
 * cannot cache a task with a lambda.
 */
final class RenameSourceFiles implements Action<Task> {
  private final Provider<Directory> sources;
  private final Provider<Boolean> enabled;

  RenameSourceFiles(Provider<Directory> sources, Provider<Boolean> enabled) {
    this.sources = sources;
    this.enabled = enabled;
  }

  @Override
  public void execute(Task task) {
    try {
      SourceFileAttributes.rename(
          sources.get().getAsFile().toPath(),
          ((JavaCompile) task).getDestinationDirectory().get().getAsFile().toPath(),
          enabled.get());
    } catch (IOException e) {
      throw new GradleException("Contour cannot change the class files: " + e, e);
    }
  }
}
