package dev.contour.gradle;

import dev.contour.compiler.internal.sources.InputFile;
import java.io.File;
import java.util.List;
import org.gradle.api.file.FileTreeElement;
import org.gradle.api.provider.Provider;
import org.gradle.api.specs.Spec;

/**
 * Picks out the {@code .xjava} files in the Java source roots. Like {@code .java} files, they are
 * no resources if a folder serves for both.
 */
final class ExtendedSources implements Spec<FileTreeElement> {
  private final Provider<List<File>> roots;

  ExtendedSources(Provider<List<File>> roots) {
    this.roots = roots;
  }

  @Override
  public boolean isSatisfiedBy(FileTreeElement element) {
    return element.getName().endsWith(InputFile.EXTENSION)
        && roots.get().stream()
            .anyMatch(root -> element.getFile().toPath().startsWith(root.toPath()));
  }
}
