package dev.contour.cli;

import static java.util.Objects.requireNonNull;

import dev.contour.compiler.internal.operations.ExpansionExplainer;
import dev.contour.compiler.internal.options.Settings;
import dev.contour.compiler.internal.sources.Encodings;
import dev.contour.compiler.internal.translate.Compilation;
import dev.contour.compiler.internal.translate.Translation;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code contour expand}. */
@Command(name = "expand", description = "Prints a file's translation, in the pretty layout.")
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class ExpandCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "An .xjava file.")
  private Path file;

  @Option(
      names = "--step",
      description = "Shows each expansion in turn, with the rule that made it.")
  private boolean step;

  @Option(
      names = "--at",
      paramLabel = "LINE",
      description = "Shows only the construct on that line.")
  private @Nullable Integer line;

  @Mixin private PlatformOptions platform;

  @Override
  public Integer call() throws IOException {
    Settings settings = platform.settingsOf(this);
    settings.prettyLayout = true;
    try (Compilation compilation = new Compilation(settings, existingFile(file))) {
      String text = step || line != null ? explain(compilation) : translate(compilation);
      if (text != null) {
        console().write(Encodings.encode(text, settings.encoding));
      }
      return report(compilation.diagnostics());
    }
  }

  private static @Nullable String translate(Compilation compilation) {
    Translation translation = compilation.translate(compilation.inputs().get(0));
    compilation.report(translation.diagnostics());
    return translation.text();
  }

  private @Nullable String explain(Compilation compilation) {
    ExpansionExplainer explainer = ExpansionExplainer.of(compilation).orElse(null);
    if (explainer == null) {
      return null;
    }
    String text = step ? explainer.steps(line) : explainer.translationsAt(requireNonNull(line));
    if (line != null && text.isEmpty()) {
      throw usageError("there is no construct on line " + line + " of " + file);
    }
    return text;
  }
}
