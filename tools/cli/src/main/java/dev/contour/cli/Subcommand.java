package dev.contour.cli;

import dev.contour.compiler.MetaFunction;
import dev.contour.compiler.internal.diagnostics.CompilerMessage;
import dev.contour.compiler.internal.options.FunctionPath;
import dev.contour.compiler.internal.options.PathLists;
import dev.contour.compiler.internal.options.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** The options that all commands share. */
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
abstract class Subcommand implements Callable<Integer> {
  /** When diagnostics are coloured. */
  enum Color {
    AUTO,
    ALWAYS,
    NEVER
  }

  @Option(
      names = "--syntax-path",
      paramLabel = "PATH",
      description = "Folders and jars that hold modules.")
  private List<String> syntaxPath = new ArrayList<>();

  @Option(
      names = {"--class-path", "-cp"},
      paramLabel = "PATH",
      description = "The class path, which is searched for modules too.")
  private List<String> classPath = new ArrayList<>();

  @Option(
      names = "--functions",
      paramLabel = "PATH",
      description = "Folders and jars that hold meta-functions written in Java.")
  private List<String> functions = new ArrayList<>();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of sources and output (default: UTF-8).")
  private String encoding = "UTF-8";

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "How many files to translate at once (default: one for each processor).")
  private @Nullable Integer jobs;

  @Option(names = "--color", paramLabel = "WHEN", description = "auto (default), always or never.")
  private Color color = Color.AUTO;

  @Option(
      names = "--limit",
      paramLabel = "NAME=N",
      description = "Raises a limit; an error names the one that it met.")
  private Map<String, Integer> limits = new LinkedHashMap<>();

  @ParentCommand private Main main;
  @Spec private CommandLine.Model.CommandSpec spec;

  Console console() {
    return main.console();
  }

  Settings settings() {
    Settings settings = new Settings();
    settings.syntaxPath = split(syntaxPath);
    settings.classPath = split(classPath);
    settings.functions =
        new FunctionPath<>(
            split(functions), MetaFunction.class, MetaFunction::name, MetaFunction::apply);
    settings.progress =
        console().isTerminal() ? new ProgressLine(console().err(), System::nanoTime) : null;
    settings.warnsOfEmptyFolders = true;
    try {
      settings.encoding = Settings.encodingNamed(encoding);
      limits.forEach(settings::setLimit);
      if (jobs != null) {
        settings.setJobs(jobs);
      }
    } catch (IllegalArgumentException e) {
      throw usageError(String.valueOf(e.getMessage()));
    }
    return settings;
  }

  /**
   * Returns the sources after checking that each exists, and is a folder or has the right
   * extension.
   */
  List<Path> existing(List<Path> sources, boolean plainJavaToo) {
    for (Path source : sources) {
      if (!Files.exists(source)) {
        throw usageError(source + ": no such file or folder");
      }
      if (!Files.isDirectory(source)
          && !source.toString().endsWith(".xjava")
          && !(plainJavaToo && source.toString().endsWith(".java"))) {
        throw usageError(source + ": a source file's name must end in .xjava");
      }
    }
    return sources;
  }

  /** As {@link #existing}, for a single source that must not be a folder. */
  List<Path> existingFile(Path source) {
    if (Files.isDirectory(source)) {
      throw usageError(source + " is a folder; name one .xjava file");
    }
    return existing(List.of(source), false);
  }

  /** Prints diagnostics, and gives the exit status that goes with them. */
  int report(List<CompilerMessage> diagnostics) {
    boolean colored = color == Color.ALWAYS || (color == Color.AUTO && console().wantsColor());
    int status = Main.DONE;
    for (CompilerMessage diagnostic : diagnostics) {
      console().err().println(diagnostic.format(colored));
      status = diagnostic.isError() ? Main.ERRORS : status;
    }
    return status;
  }

  CommandLine.ParameterException usageError(String message) {
    return new CommandLine.ParameterException(spec.commandLine(), message);
  }

  List<String> originalArguments() {
    return spec.commandLine().getParseResult().originalArgs();
  }

  private static List<Path> split(List<String> paths) {
    List<Path> entries = new ArrayList<>();
    for (String path : paths) {
      entries.addAll(PathLists.split(path));
    }
    return entries;
  }
}
