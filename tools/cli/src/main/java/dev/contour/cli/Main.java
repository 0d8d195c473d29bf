package dev.contour.cli;

import dev.contour.compiler.internal.ToolVersion;
import dev.contour.compiler.internal.translate.Compilation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code contour} command. */
@Command(
    name = "contour",
    description = "Translates Java with user-defined syntax (.xjava) to plain Java.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.VersionProvider.class,
    scope = CommandLine.ScopeType.INHERIT)
public final class Main {
  static final int DONE = 0;
  static final int ERRORS = 1;
  static final int USAGE_ERROR = 2;

  /** Gives the text of {@code --version}. */
  static final class VersionProvider implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"contour " + ToolVersion.version()};
    }
  }

  private static final List<Class<? extends Subcommand>> COMMANDS =
      List.of(
          TranslateCommand.class,
          ExpandCommand.class,
          CheckCommand.class,
          CompileCommand.class,
          RunCommand.class,
          ParseCommand.class,
          GrammarCommand.class,
          LeaveCommand.class,
          LspCommand.class);

  private final Console console;

  private Main(Console console) {
    this.console = console;
  }

  /** Runs the command, and exits with its status. */
  public static void main(String[] arguments) {
    // The grammar loads while picocli reads the options, which takes about as long.
    Compilation.prepareInBackground();
    Console console = Console.system();
    int status = run(console, arguments);
    if (!console.hasProgramStarted()) {
      System.exit(status);
    }
    // A user's program is running. As with `java`, the JVM lives until the program's threads end,
    // so exiting with a failure status must wait for them.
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
        commandLine(console, arguments.length == 0 ? "" : arguments[0])
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setOut(console.out())
            .setErr(console.err())
            .setParameterExceptionHandler(Main::reportUsageError)
            .setExecutionExceptionHandler((e, failed, parsed) -> {
              console.err().println("error: internal error, which is a fault in Contour: " + e);
              return ERRORS;
            });
    if (command.getSubcommands().containsKey("run")) {
      command.getSubcommands().get("run").setStopAtPositional(true);
    }
    int status = command.execute(arguments);
    console.out().flush();
    console.err().flush();
    return status;
  }

  /**
   * Builds picocli's model. A subcommand takes some 10 ms to set up, so if the first argument names
   * one, the others are left out.
   */
  static CommandLine commandLine(Console console, String firstWord) {
    CommandLine command = new CommandLine(new Main(console));
    List<Class<? extends Subcommand>> named = new ArrayList<>();
    for (Class<? extends Subcommand> subcommand : COMMANDS) {
      if (subcommand.getSimpleName().toLowerCase(Locale.ROOT).equals(firstWord + "command")) {
        named.add(subcommand);
      }
    }
    (named.isEmpty() ? COMMANDS : named).forEach(command::addSubcommand);
    return command;
  }

  Console console() {
    return console;
  }

  private static int reportUsageError(CommandLine.ParameterException e, String[] arguments) {
    CommandLine command = e.getCommandLine();
    command.getErr().println("error: " + e.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(e, command.getErr());
    if (arguments.length == 0) {
      command.usage(command.getErr());
    } else {
      command.getErr().println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
    }
    return USAGE_ERROR;
  }
}
