package dev.contour.compiler.internal.operations;

import dev.contour.compiler.internal.diagnostics.CompilerMessage;
import dev.contour.compiler.internal.diagnostics.MessagePosition;
import dev.contour.compiler.internal.diagnostics.MessageSeverity;
import dev.contour.compiler.internal.incremental.IncrementalBuild;
import dev.contour.compiler.internal.javac.Javac;
import dev.contour.compiler.internal.options.ArgumentFiles;
import dev.contour.compiler.internal.options.JavacOptions;
import dev.contour.compiler.internal.options.Settings;
import dev.contour.compiler.internal.sources.InputFile;
import dev.contour.compiler.internal.translate.Compilation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Translates, checks or compiles a list of source files and folders. */
public final class BatchOperations {
  private BatchOperations() {}

  /** Brings the output folder up to date with the sources. */
  public static BatchResult translate(Settings settings, List<Path> sources, Path outputFolder) {
    try (Compilation compilation = new Compilation(settings, sources)) {
      warnOfEmptyFolders(compilation, false);
      IncrementalBuild build = new IncrementalBuild(compilation, outputFolder);
      int translated = build.run();
      return new BatchResult(compilation.diagnostics(), translated, build.changedOutput());
    }
  }

  /** Reports what {@link #translate} would in either layout, and writes nothing. */
  public static BatchResult check(Settings settings, List<Path> sources) {
    Settings thorough = settings.copy();
    thorough.buildsEveryTree = true;
    try (Compilation compilation = new Compilation(thorough, sources)) {
      warnOfEmptyFolders(compilation, false);
      compilation.forEach(
          compilation.inputs(),
          compilation::translate,
          translation -> compilation.report(translation.diagnostics()));
      return new BatchResult(compilation.diagnostics(), compilation.inputs().size(), false);
    }
  }

  /**
   * Translates, and has javac compile the result with the {@code .java} files among the sources.
   *
   * @throws IllegalArgumentException if javac does not accept the options
   */
  public static BatchResult compile(
      Settings settings, List<Path> sources, Path classFolder, List<String> javacOptions) {
    List<String> options = ArgumentFiles.expand(javacOptions);
    List<Path> all = new ArrayList<>(sources);
    for (String listed : new JavacOptions(options).sourceFiles()) {
      if (!javacOptions.contains(listed)) {
        options.remove(listed);
        all.add(Path.of(listed));
      }
    }
    try (Compilation compilation = new Compilation(Javac.settingsFor(settings, options), all)) {
      warnOfEmptyFolders(compilation, true);
      new Javac(compilation).compile(classFolder, options);
      return new BatchResult(compilation.diagnostics(), compilation.inputs().size(), false);
    }
  }

  private static void warnOfEmptyFolders(Compilation compilation, boolean takesPlainJava) {
    if (!compilation.settings().warnsOfEmptyFolders) {
      return;
    }
    for (Path folder : InputFile.foldersWithout(compilation.inputs(), compilation.arguments())) {
      boolean hasPlainJava = !InputFile.find(List.of(folder), ".java", unreadable -> {}).isEmpty();
      if (!(hasPlainJava && takesPlainJava)) {
        String message =
            "there is no .xjava source in this folder or below it; "
                + (hasPlainJava
                    ? "rename a .java file to .xjava to use syntax in it"
                    : "name the folder that holds the sources");
        compilation.report(
            List.of(
                new CompilerMessage(
                    MessageSeverity.WARNING,
                    message,
                    MessagePosition.of(folder.toString()),
                    List.of())));
      }
    }
  }
}
