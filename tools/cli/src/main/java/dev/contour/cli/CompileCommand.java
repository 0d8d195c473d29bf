package dev.contour.cli;

import dev.contour.compiler.internal.operations.BatchOperations;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code contour compile}. */
@Command(
    name = "compile",
    description = "Translates, then runs javac over the .xjava and .java files together.")
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class CompileCommand extends Subcommand {
  @Option(
      names = "-d",
      required = true,
      paramLabel = "OUT",
      description = "The folder for class files.")
  private Path output;

  @Parameters(
      arity = "1..*",
      paramLabel = "SRC",
      description = "Source files and folders; then, after --, options for javac.")
  private List<String> operands;

  @Override
  public Integer call() {
    List<String> all = originalArguments();
    int firstOption =
        operands.size() - (all.contains("--") ? all.size() - all.indexOf("--") - 1 : 0);
    if (firstOption == 0) {
      throw usageError("no sources come before --");
    }
    try {
      List<Path> sources =
          existing(operands.subList(0, firstOption).stream().map(Path::of).toList(), true);
      return report(
          BatchOperations.compile(
                  settings(), sources, output, operands.subList(firstOption, operands.size()))
              .diagnostics());
    } catch (IllegalArgumentException e) {
      throw usageError(String.valueOf(e.getMessage()).replaceFirst("^error: ", ""));
    }
  }
}
