package dev.contour.compiler.internal.leave;

import dev.contour.compiler.internal.diagnostics.CompilerMessage;
import dev.contour.compiler.internal.diagnostics.CompilerMessages;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The reasons why this run cannot finish an interrupted one, each with its cure. */
final class InterruptedRun {
  private InterruptedRun() {}

  /** Errors for the logs that cannot be read, and for sources that this run would leave behind. */
  static List<CompilerMessage> obstacles(Collection<ReplacementLog> logs, Set<Path> named) {
    List<CompilerMessage> errors = new ArrayList<>();
    for (ReplacementLog log : logs) {
      List<Path> omitted =
          log.remainingSources().stream().filter(source -> !named.contains(source)).toList();
      if (log.damage() != null) {
        errors.add(
            CompilerMessages.error(
                log.file().toString(),
                "cannot read this record of an interrupted run: "
                    + log.damage()
                    + "; restore the sources from version control, delete the files named "
                    + ReplacementLog.FILE
                    + "*, and run the command again"));
      } else if (!omitted.isEmpty()) {
        errors.add(
            CompilerMessages.error(
                omitted.get(0).toString(),
                "an interrupted run was replacing this file too; to finish it, name all that it"
                    + " named"
                    + (log.roots().isEmpty() ? "" : ": " + listed(log.roots(), " "))));
      }
    }
    return errors;
  }

  /** The error for a source that must be translated again, when modules have already gone. */
  static CompilerMessage changedSince(Path source, List<Path> removed) {
    return CompilerMessages.error(
        source.toString(),
        "this file or its Java has changed since an interrupted run removed the syntax in "
            + listed(removed, ", ")
            + "; restore that from version control, or bring "
            + Replacement.targetOf(source).getFileName()
            + " up to date and delete this file; then run the command again");
  }

  private static String listed(Collection<Path> paths, String separator) {
    return paths.stream().map(Path::toString).collect(Collectors.joining(separator));
  }
}
