package dev.contour.compiler.internal.attribution;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/**
 * Attributes only the sources that a task was given. By itself, javac goes on to each source that
 * it has read for its declarations, and so to all that those name.
 */
final class PartialAnalysis implements TaskListener {
  /** The public API has no other way to stop a task and keep it usable. */
  private static final class DoneException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    DoneException() {
      super(null, null, false, false);
    }
  }

  /** For each given source, how many of its top-level classes javac has yet to begin. */
  private final Map<CompilationUnitTree, Long> remaining = new HashMap<>();

  private PartialAnalysis() {}

  static void attribute(JavacTask task, Iterable<? extends CompilationUnitTree> given)
      throws IOException {
    PartialAnalysis listener = new PartialAnalysis();
    for (CompilationUnitTree unit : given) {
      // A package-info is attributed as one class. For any other file with no class the count never
      // reaches zero, so javac is not stopped early.
      listener.remaining.put(
          unit,
          Math.max(1, unit.getTypeDecls().stream().filter(ClassTree.class::isInstance).count()));
    }
    task.addTaskListener(listener);
    try {
      task.analyze();
    } catch (RuntimeException e) { // javac wraps what a listener throws.
      if (!(e.getCause() instanceof DoneException)) {
        throw e;
      }
    } finally {
      task.removeTaskListener(listener);
    }
  }

  @Override
  public void started(TaskEvent event) {
    if (event.getKind() != TaskEvent.Kind.ANALYZE) {
      return;
    }
    if (remaining.containsKey(event.getCompilationUnit())) {
      remaining.merge(event.getCompilationUnit(), -1L, Long::sum);
    } else if (remaining.values().stream().allMatch(count -> count <= 0)) {
      throw new DoneException();
    }
  }
}
