package dev.contour.cli;

import dev.contour.compiler.Layout;
import dev.contour.compiler.internal.Encodings;
import dev.contour.compiler.internal.Job;
import dev.contour.compiler.internal.Settings;
import dev.contour.compiler.internal.Translation;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code contour expand}. */
@Command(name = "expand", description = "Prints a file's translation, in the pretty layout.")
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class ExpandCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "An .xjava file.")
  private Path file;

  @Override
  public Integer call() throws IOException {
    Settings settings = settings();
    settings.layout = Layout.PRETTY;
    try (Job job = new Job(settings, existingFile(file))) {
      Translation translation = job.translate(job.inputs().get(0));
      job.report(translation.diagnostics());
      if (translation.text() != null) {
        console().write(Encodings.encode(translation.text(), settings.encoding));
      }
      return report(job.diagnostics());
    }
  }
}
