package dev.contour.cli;

import dev.contour.compiler.internal.operations.BatchOperations;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code contour check}. */
@Command(name = "check", description = "Reports errors and warnings, and writes nothing.")
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class CheckCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "SRC", description = "Source files and folders.")
  private List<Path> sources;

  @Mixin private PlatformOptions platform;

  @Override
  public Integer call() {
    return report(
        BatchOperations.check(platform.settingsOf(this), existing(sources, false)).diagnostics());
  }
}
