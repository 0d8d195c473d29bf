package dev.contour.cli;

import static java.util.Objects.requireNonNull;

import dev.contour.compiler.internal.Build;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code contour} command. */
@Command(
    name = "contour",
    description = "Translates Java with user-defined syntax (.xjava) to plain Java.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = CommandLine.ScopeType.INHERIT,
    subcommands = {
      TranslateCommand.class,
      ExpandCommand.class,
      CheckCommand.class,
      CompileCommand.class,
      RunCommand.class,
      GrammarCommand.class
    })
public final class Main {
  static final int DONE = 0;
  static final int ERRORS = 1;
  static final int WRONG_USE = 2;

  /** Gives the text of {@code --version}. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"contour " + Build.version()};
    }
  }

  private final Console console;

  private Main(Console console) {
    this.console = console;
  }

  /** Runs the command, and exits with its status. */
  public static void main(String[] arguments) {
    Console console = Console.system();
    int status = run(console, arguments);
    if (!console.isHandedOver()) {
      System.exit(status);
    }
    // As with `java`, this thread ends and the program's others run on. A status has to wait for
    // them.
    if (status != DONE) {
      new Thread(
              () -> {
                RunCommand.awaitOtherThreads();
                System.exit(status);
              })
          .start();
    }
  }

  static int run(Console console, String... arguments) {
    CommandLine command =
        new CommandLine(new Main(console))
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setOut(console.out())
            .setErr(console.err())
            .setParameterExceptionHandler(Main::explainUse)
            .setExecutionExceptionHandler(
                (e, failed, parsed) -> {
                  console.err().println("error: internal error, which is a fault in Contour: " + e);
                  return ERRORS;
                });
    requireNonNull(command.getSubcommands().get("run")).setStopAtPositional(true);
    int status = command.execute(arguments);
    console.out().flush();
    console.err().flush();
    return status;
  }

  Console console() {
    return console;
  }

  private static int explainUse(CommandLine.ParameterException e, String[] arguments) {
    CommandLine command = e.getCommandLine();
    command.getErr().println("error: " + e.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(e, command.getErr());
    if (arguments.length == 0) {
      command.usage(command.getErr());
    } else {
      command.getErr().println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
    }
    return WRONG_USE;
  }
}
