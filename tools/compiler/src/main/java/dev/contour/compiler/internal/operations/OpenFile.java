package dev.contour.compiler.internal.operations;

import dev.contour.compiler.internal.diagnostics.CompilerMessage;
import dev.contour.compiler.internal.javac.Javac;
import dev.contour.compiler.internal.options.Settings;
import dev.contour.compiler.internal.sources.InputFile;
import dev.contour.compiler.internal.translate.Compilation;
import dev.contour.compiler.internal.translate.Translation;
import dev.contour.meta.ide.Document;
import dev.contour.meta.text.SourceFile;
import java.nio.file.Path;
import java.util.List;

/**
 * A file that is open in an editor. It keeps the modules that it has loaded, so it must be replaced
 * when one of them changes.
 */
public final class OpenFile implements AutoCloseable {
  private final Path path;
  private final Compilation compilation;
  private final Document document;
  private final String packageName;

  /**
   * Parses the text, which {@link Settings#openFiles} must also return for this path. Use the
   * result from one thread only, which needs a large stack.
   */
  public OpenFile(Settings settings, Path path, String text) {
    this.path = path;
    this.compilation = new Compilation(settings, List.of(path));
    this.document = new Document(compilation.workspace(), new SourceFile(path.toString(), text));
    this.packageName = compilation.workspace().packageOf(document.file());
  }

  public Document document() {
    return document;
  }

  /** Whether an edit has changed its package, and so its source root. */
  public boolean hasChangedPackage() {
    return !compilation.workspace().packageOf(document.file()).equals(packageName);
  }

  /** Whether the other file is at a path where this one looked for a module, found or not. */
  public boolean mayUse(Path other) {
    return document.lookups().stream().anyMatch(other::endsWith);
  }

  public ExpansionExplainer explain() {
    if (!document.asksForTypes()) {
      return new ExpansionExplainer(compilation, path, document.file());
    }
    // The answers depend on other files, which may have changed since this one was opened.
    try (Compilation fresh = new Compilation(compilation.settings(), List.of(path))) {
      return new ExpansionExplainer(fresh, path, document.file());
    }
  }

  /**
   * Translates the file afresh and compiles it in memory, and returns the diagnostics of both
   * steps.
   */
  public List<CompilerMessage> compile() {
    Settings settings = compilation.settings().copy();
    settings.prettyLayout = false;
    settings.buildsEveryTree = true;
    try (Compilation fresh = new Compilation(settings, List.of(path))) {
      for (InputFile input : fresh.inputs()) {
        Translation translation = fresh.translate(input);
        fresh.report(translation.diagnostics());
        if (translation.text() != null) {
          new Javac(fresh).compileInMemory(translation);
        }
      }
      return fresh.diagnostics();
    }
  }

  @Override
  public void close() {
    compilation.close();
  }
}
