package dev.contour.maven;

import dev.contour.compiler.internal.diagnostics.CompilerMessage;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.plugin.logging.Log;
import org.sonatype.plexus.build.incremental.BuildContext;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/** Shows diagnostics as the compiler plugin does, and as markers in an IDE. */
record MavenReporter(Log log, BuildContext context) {
  /** The errors, for the summary at the end of a build. */
  static String errors(List<CompilerMessage> diagnostics) {
    return diagnostics.stream()
        .filter(CompilerMessage::isError)
        .map(error -> System.lineSeparator() + text(error))
        .collect(Collectors.joining());
  }

  void show(List<CompilerMessage> diagnostics, List<Path> roots) {
    // Maven's own context would only log each message a second time.
    boolean inIde = !(context instanceof DefaultBuildContext);
    if (inIde) {
      roots.forEach(this::removeMarkers);
    }
    for (CompilerMessage diagnostic : diagnostics) {
      if (diagnostic.isError()) {
        log.error(text(diagnostic));
      } else {
        log.warn(text(diagnostic));
      }
      if (inIde) {
        context.addMessage(
            new File(diagnostic.file()),
            diagnostic.line(),
            diagnostic.column(),
            diagnostic.message(),
            diagnostic.isError() ? BuildContext.SEVERITY_ERROR : BuildContext.SEVERITY_WARNING,
            null);
      }
    }
  }

  private void removeMarkers(Path root) {
    try (Stream<Path> files = Files.walk(root)) {
      files
          .filter(file -> file.toString().endsWith(".xjava"))
          .forEach(file -> context.removeMessages(file.toFile()));
    } catch (IOException | UncheckedIOException e) {
      log.debug(e);
    }
  }

  static String text(CompilerMessage diagnostic) {
    String position =
        diagnostic.line() > 0 ? ":[" + diagnostic.line() + "," + diagnostic.column() + "] " : ": ";
    String notes =
        diagnostic.notes().stream()
            .map(note -> System.lineSeparator() + "  " + text(note))
            .collect(Collectors.joining());
    return diagnostic.file() + position + diagnostic.message() + notes;
  }
}
