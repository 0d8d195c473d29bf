package dev.contour.compiler.internal;

import dev.contour.compiler.Diagnostic;
import dev.contour.meta.LargeStack;
import dev.contour.meta.text.ProblemException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works on a module that is named on the command line. The current folder is its source root. */
public final class ModuleTools implements AutoCloseable {
  private final Job job;

  public ModuleTools(Settings given) {
    Settings settings = given.copy();
    settings.syntaxPath = Stream.concat(Stream.of(Path.of("")), given.syntaxPath.stream()).toList();
    this.job = new Job(settings, List.of());
  }

  /** The non-terminals of Java, and of a module if one is named; empty if that has errors. */
  public String listGrammar(@Nullable String module) {
    return attempt(() -> job.workspace().listGrammar(module));
  }

  public List<Diagnostic> diagnostics() {
    return job.diagnostics();
  }

  @Override
  public void close() {
    job.close();
  }

  private String attempt(Supplier<String> work) {
    try {
      return LargeStack.call(work);
    } catch (ProblemException e) {
      job.report(List.of(Diagnostics.of(e.problem())));
      return "";
    }
  }
}
