package dev.contour.maven;

import dev.contour.compiler.internal.builds.GeneratedSources;
import dev.contour.compiler.internal.builds.SourceSetModel;
import dev.contour.compiler.internal.diagnostics.CompilerMessage;
import dev.contour.compiler.internal.diagnostics.MessageSeverity;
import java.io.File;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The translations that one execution of the compiler plugin will compile.
 *
 * @param inOwnRoots whether the execution names its source roots, so that the generated folder must
 *     be added to them
 * @param renamesSourceFiles whether its classes are to name the {@code .xjava} files
 */
record TranslatedSources(
    SourceSetModel model,
    GeneratedSources sources,
    Path classFolder,
    boolean inOwnRoots,
    GeneratedSources.Columns columns,
    boolean renamesSourceFiles) {

  /**
   * The text, with each place in a generated file, such as {@code Foo.java:[3,5]}, moved to its
   * {@code .xjava} file.
   */
  String withPlacesMoved(String text) {
    String folder = model.generatedSources() + File.separator;
    // javac's API gives a file by the path of its URI, which differs on Windows.
    Pattern message =
        Pattern.compile(
            "(?m)(?:"
                + Pattern.quote(folder)
                + "|"
                + Pattern.quote(model.generatedSources().toUri().getPath())
                + ")(.*?\\.java):\\[([0-9]{1,9}),([0-9]{1,9})] ((?:.|\\R +)*+)");
    return message
        .matcher(text)
        .replaceAll(
            place -> {
              CompilerMessage moved =
                  sources.move(
                      MessageSeverity.ERROR,
                      place.group(4),
                      model.generatedSources().resolve(place.group(1)),
                      Integer.parseInt(place.group(2)),
                      Integer.parseInt(place.group(3)),
                      columns);
              return Matcher.quoteReplacement(
                  moved == null ? place.group() : MavenReporter.text(moved));
            });
  }
}
