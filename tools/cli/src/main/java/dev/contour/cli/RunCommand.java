package dev.contour.cli;

import dev.contour.compiler.internal.javac.InMemoryProgram;
import dev.contour.compiler.internal.options.Settings;
import dev.contour.compiler.internal.translate.Compilation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code contour run}. */
@Command(
    name = "run",
    description = "Compiles a file, with the sources that it needs, and runs it.")
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class RunCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "FILE", description = "An .xjava file.")
  private Path file;

  @Parameters(index = "1..*", paramLabel = "ARG", description = "Arguments for the program.")
  private List<String> arguments = new ArrayList<>();

  @Override
  public Integer call() {
    Settings settings = settings();
    InMemoryProgram program;
    try (Compilation compilation = new Compilation(settings, existingFile(file))) {
      program = InMemoryProgram.compile(compilation);
      report(compilation.diagnostics());
    }
    if (program == null) {
      return Main.ERRORS;
    }
    console().markProgramStarted();
    Throwable thrown = program.run(arguments);
    if (thrown == null) {
      return Main.DONE;
    }
    Thread.currentThread()
        .getUncaughtExceptionHandler()
        .uncaughtException(Thread.currentThread(), thrown);
    return Main.ERRORS;
  }

  /** Waits until this is the only thread that keeps the JVM alive. */
  static void awaitOtherThreads() {
    for (boolean waited = true; waited; ) {
      waited = false;
      for (Thread thread : Thread.getAllStackTraces().keySet()) {
        if (!thread.isDaemon()
            && thread != Thread.currentThread()
            && !thread.getName().equals("DestroyJavaVM")) {
          waited = true;
          join(thread);
        }
      }
    }
  }

  @SuppressWarnings("ThreadJoinLoop") // The call is in a retry loop.
  private static void join(Thread thread) {
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException byTheProgram) {
        // The program's main has returned, so an interrupt means nothing. Keep waiting.
      }
    }
  }
}
