package dev.contour.cli;

import dev.contour.compiler.Layout;
import dev.contour.compiler.internal.operations.BatchOperations;
import dev.contour.compiler.internal.options.Settings;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code contour translate}. */
@Command(
    name = "translate",
    description = "Writes a .java file for each .xjava file that has changed.")
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class TranslateCommand extends Subcommand {
  @Option(
      names = "-d",
      required = true,
      paramLabel = "OUT",
      description = "The folder to write to.")
  private Path output;

  @Option(
      names = "--layout",
      paramLabel = "LAYOUT",
      description = "lines (default), which keeps line numbers, or pretty.")
  private Layout layout = Layout.LINES;

  @Parameters(arity = "1..*", paramLabel = "SRC", description = "Source files and folders.")
  private List<Path> sources;

  @Mixin private PlatformOptions platform;

  @Override
  public Integer call() {
    Settings settings = platform.settingsOf(this);
    settings.prettyLayout = layout == Layout.PRETTY;
    return report(
        BatchOperations.translate(settings, existing(sources, false), output).diagnostics());
  }
}
