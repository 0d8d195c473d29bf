package dev.contour.compiler;

import dev.contour.compiler.internal.operations.BatchResult;
import java.util.List;

/** What a run did. Instances are immutable. */
public final class Report {
  private final List<Diagnostic> diagnostics;
  private final int translated;
  private final boolean changedOutput;

  Report(BatchResult result) {
    this.diagnostics = result.diagnostics().stream().map(Diagnostic::new).toList();
    this.translated = result.translated();
    this.changedOutput = result.changedOutput();
  }

  /** Whether there was no error. */
  public boolean succeeded() {
    return diagnostics.stream()
        .noneMatch(diagnostic -> diagnostic.severity() == Diagnostic.Severity.ERROR);
  }

  /** The errors and warnings, by file in the order given, and then by position. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** How many files were translated, as opposed to found up to date. */
  public int translated() {
    return translated;
  }

  /** Whether {@link Translator#translate} wrote or removed any {@code .java} file. */
  public boolean changedOutput() {
    return changedOutput;
  }
}
