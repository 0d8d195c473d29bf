package dev.contour.compiler.internal.operations;

import dev.contour.compiler.internal.diagnostics.CompilerMessage;
import dev.contour.compiler.internal.diagnostics.CompilerMessages;
import java.util.List;

/**
 * What one of the {@link BatchOperations} did. The API's {@code Report} is a view of it.
 *
 * @param translated how many files were translated, as opposed to found up to date
 * @param changedOutput whether any {@code .java} file was written or removed
 */
public record BatchResult(
    List<CompilerMessage> diagnostics, int translated, boolean changedOutput) {
  public boolean succeeded() {
    return !CompilerMessages.hasErrors(diagnostics);
  }
}
