package dev.contour.cli;

import dev.contour.lsp.Server;
import java.io.PrintStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code contour lsp}. */
@Command(name = "lsp", description = "Runs the language server, on standard input and output.")
final class LspCommand extends Subcommand {
  @Option(names = "--stdio", hidden = true) // Some clients add it.
  boolean stdio;

  @Override
  public Integer call() {
    PrintStream protocol = System.out;
    // Whatever a meta-function or an annotation processor prints must stay out of the protocol.
    System.setOut(System.err);
    return Server.serve(settings(), System.in, protocol) ? Main.DONE : Main.ERRORS;
  }
}
