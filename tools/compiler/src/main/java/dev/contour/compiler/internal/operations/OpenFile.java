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

/** A file in an editor, with the modules that it uses as they were when it was opened. */
public final class OpenFile implements AutoCloseable {
  private final Path path;
  private final Compilation compilation;
  private final Document document;
  private final String packageName;

  /** The settings must give its text. It belongs to one thread, which needs a large stack. */
  public OpenFile(Settings settings, Path path, String text) {
    this.path = path;
    this.compilation = new Compilation(settings, List.of(path));
    this.document = new Document(compilation.workspace(), new SourceFile(path.toString(), text));
    this.packageName = compilation.workspace().packageOf(document.file());
  }

  public Document document() {
    return document;
  }

  /** Whether its package is another now, and with that its source root. */
  public boolean hasChangedPackage() {
    return !compilation.workspace().packageOf(document.file()).equals(packageName);
  }

  /** Whether a module that it uses, or looked for in vain, could be in the other file. */
  public boolean mayUse(Path other) {
    return document.lookups().stream().anyMatch(other::endsWith);
  }

  public ExpansionExplainer explain() {
    return new ExpansionExplainer(compilation, document.file());
  }

  /** What translating it and javac find in it. */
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
