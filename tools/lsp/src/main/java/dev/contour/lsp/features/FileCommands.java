package dev.contour.lsp.features;

import dev.contour.compiler.internal.operations.ExpansionExplainer;
import dev.contour.compiler.internal.options.PathLists;
import dev.contour.compiler.internal.options.Settings;
import dev.contour.lsp.analysis.Analyzer;
import dev.contour.meta.text.Problem;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Contour's own two requests, on which an editor can build commands. */
public final class FileCommands {
  private FileCommands() {}

  /**
   * A file's translation in the {@code pretty} layout; or, if it has errors, those as a comment.
   */
  public static String translation(Path path, Analyzer analyzer) {
    ExpansionExplainer explainer = analyzer.explain(analyzer.read(path));
    String java = explainer.wholeTranslation();
    return java != null
        ? java
        : explainer.problems().stream()
            .filter(Problem::isError)
            .flatMap(error ->
                (error.span().source().file().simpleName()
                        + ":"
                        + error.span().line()
                        + ": "
                        + error.message())
                    .lines())
            .collect(
                Collectors.joining(
                    "\n// ", "// There is no translation while the file has errors.\n// ", "\n"));
  }

  /** The arguments of the {@code contour} command that runs a file with its project's paths. */
  public static List<String> runArguments(Path path, Analyzer analyzer) {
    Settings settings = analyzer.settings();
    List<String> arguments =
        new ArrayList<>(List.of("run", "--encoding", settings.encoding.name()));
    BiConsumer<String, List<Path>> add =
        (option, entries) -> {
          String joined =
              entries.stream()
                  .filter(Files::exists)
                  .map(Path::toString)
                  .collect(Collectors.joining(File.pathSeparator));
          arguments.addAll(joined.isEmpty() ? List.of() : List.of(option, joined));
        };
    add.accept(
        "--class-path",
        Stream.concat(settings.classPath.stream(), PathLists.modules(settings.modulePath).stream())
            .toList());
    add.accept(
        "--syntax-path",
        Stream.concat(analyzer.path().roots().stream(), settings.syntaxPath.stream()).toList());
    arguments.add(path.toString());
    return arguments;
  }
}
