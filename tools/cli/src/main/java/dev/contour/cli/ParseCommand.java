package dev.contour.cli;

import dev.contour.compiler.internal.operations.ModuleOperations;
import dev.contour.compiler.internal.options.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code contour parse}. */
@Command(
    name = "parse",
    description = "Uses a module as a parser for any text, and prints the meaning.")
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class ParseCommand extends Subcommand {
  @Option(
      names = "--module",
      required = true,
      paramLabel = "M",
      description =
          "The module, found from the current folder, the file's folder or the syntax path.")
  private String module;

  @Option(
      names = "--start",
      required = true,
      paramLabel = "NT",
      description = "The non-terminal that the whole text must be.")
  private String start;

  @Parameters(paramLabel = "FILE", description = "The text.")
  private Path file;

  @Override
  public Integer call() {
    if (!Files.exists(file) || Files.isDirectory(file)) {
      throw usageError(file + ": no such file");
    }
    Settings settings = settings();
    settings.syntaxPath =
        Stream.concat(settings.syntaxPath.stream(), Stream.ofNullable(file.getParent())).toList();
    try (ModuleOperations tools = new ModuleOperations(settings)) {
      console().out().print(tools.parse(module, start, file));
      return report(tools.diagnostics());
    }
  }
}
