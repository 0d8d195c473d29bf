package dev.contour.compiler.internal.operations;

import dev.contour.compiler.internal.diagnostics.CompilerMessage;
import dev.contour.compiler.internal.diagnostics.CompilerMessages;
import dev.contour.compiler.internal.options.Settings;
import dev.contour.compiler.internal.sources.SearchPath;
import dev.contour.compiler.internal.translate.Compilation;
import dev.contour.meta.driver.ModuleParser;
import dev.contour.meta.limits.LargeStack;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.SourceFile;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code contour grammar} and {@code contour parse}, which load a module by name. The current
 * folder is searched first.
 */
public final class ModuleOperations implements AutoCloseable {
  private final Compilation compilation;

  public ModuleOperations(Settings given) {
    Settings settings = given.copy();
    settings.syntaxPath = Stream.concat(Stream.of(Path.of("")), given.syntaxPath.stream()).toList();
    this.compilation = new Compilation(settings, List.of());
  }

  /** Lists Java's non-terminals, and a module's if one is named; empty if the module has errors. */
  public String listGrammar(@Nullable String module) {
    return attempt(() -> compilation.workspace().listGrammar(module));
  }

  /**
   * Parses a file as a non-terminal of a module, and prints its meaning on one line; empty if there
   * are errors.
   */
  public String parse(String module, String start, Path path) {
    return attempt(() -> {
      SourceFile file = compilation.sources().read(SearchPath.file(path));
      ModuleParser.Result result = ModuleParser.parse(compilation.workspace(), module, start, file);
      compilation.report(CompilerMessages.of(result.problems(), file));
      return result.meaning() == null ? "" : result.meaning() + System.lineSeparator();
    });
  }

  public List<CompilerMessage> diagnostics() {
    return compilation.diagnostics();
  }

  @Override
  public void close() {
    compilation.close();
  }

  private String attempt(Supplier<String> work) {
    try {
      return LargeStack.call(work);
    } catch (ProblemException e) {
      compilation.report(List.of(CompilerMessages.of(e.problem())));
      return "";
    }
  }
}
