package dev.contour.gradle;

import static java.util.Objects.requireNonNull;

import dev.contour.compiler.internal.builds.ModelFile;
import java.io.IOException;
import org.gradle.api.DefaultTask;
import org.gradle.api.tasks.TaskAction;
import org.jspecify.annotations.Nullable;

/** Writes the model of a source set, for the language server. It is internal. */
public class ModelTask extends DefaultTask {
  private @Nullable Wiring wiring;

  /** Writes the file, if it would change. */
  @TaskAction
  public void write() throws IOException {
    ModelFile.write(requireNonNull(wiring).model(), wiring.records.get().getAsFile().toPath());
  }

  void wire(Wiring given) {
    wiring = given;
  }
}
