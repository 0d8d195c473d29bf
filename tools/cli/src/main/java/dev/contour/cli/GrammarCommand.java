package dev.contour.cli;

import dev.contour.compiler.internal.operations.ModuleOperations;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code contour grammar}. */
@Command(
    name = "grammar",
    description = "Lists the non-terminals that a rule can use, with their rules.")
final class GrammarCommand extends Subcommand {
  @Option(
      names = "--module",
      paramLabel = "M",
      description = "A module to list too, found from the current folder or on the syntax path.")
  private @Nullable String module;

  @Override
  public Integer call() {
    try (ModuleOperations tools = new ModuleOperations(settings())) {
      console().out().print(tools.listGrammar(module));
      return report(tools.diagnostics());
    }
  }
}
