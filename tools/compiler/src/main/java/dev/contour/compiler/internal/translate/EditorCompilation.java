package dev.contour.compiler.internal.translate;

import dev.contour.compiler.internal.attribution.JavaSource;
import dev.contour.compiler.internal.options.Settings;
import dev.contour.compiler.internal.sources.InputFile;
import dev.contour.java.JavaUnit;
import dev.contour.java.print.SourceMap;
import dev.contour.java.typing.Draft;
import dev.contour.java.typing.TypedFile;
import dev.contour.meta.driver.Workspace;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.SourceFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A compilation that lasts while its sources are edited. It belongs to one thread, which needs a
 * large stack.
 */
public final class EditorCompilation implements AutoCloseable {
  /**
   * What translating a text gave.
   *
   * @param file the text, as the spans in the map and the problems know it
   * @param java the translation; null if there are errors
   * @param draft if the errors are of questions that javac could not answer, the draft that showed
   *     it them
   */
  public record Attempt(
      SourceFile file,
      List<Problem> problems,
      @Nullable JavaSource java,
      @Nullable JavaSource draft) {}

  private final Compilation compilation;

  public EditorCompilation(Settings settings, List<Path> roots) {
    try (Compilation empty = new Compilation(settings, List.of())) {
      this.compilation = empty.withRoots(roots);
    }
  }

  public Compilation compilation() {
    return compilation;
  }

  public Workspace workspace() {
    return compilation.workspace();
  }

  /** The source of each top-level type of a package. */
  public Map<String, Path> typesIn(String packageName) {
    return compilation.typedReader().sources().typesIn(packageName);
  }

  /** Translates some text as the file at a path, in the {@code lines} layout. */
  public Attempt translate(Path path, String text) {
    TypedReader.Reading reading =
        compilation.typedReader().read(path, new SourceFile(path.toString(), text));
    TypedFile typed = reading.typed();
    JavaUnit unit =
        JavaUnit.of(
            reading.file(),
            reading.result(),
            workspace(),
            compilation.types(),
            JavaUnit.Building.FOR_LINES);
    String name = new InputFile(path, null).stem();
    if (unit.hasErrors()) {
      Draft draft = typed == null || typed.stuck().isEmpty() ? null : typed.draft();
      return new Attempt(
          reading.file(),
          unit.problems(),
          null,
          draft == null ? null : new JavaSource(name, draft.text(), draft.map()));
    }
    SourceMap map = new SourceMap();
    String java = unit.holdsOnlySyntax() ? "" : unit.lines(map);
    return new Attempt(reading.file(), unit.problems(), new JavaSource(name, java, map), null);
  }

  /** Whether a module has changed since it was loaded. This compilation must then be replaced. */
  public boolean isOutdated() {
    return compilation.sources().hasOutdatedModule();
  }

  /** Forgets a source that has changed, appeared or gone. */
  public void forget(Path file) {
    compilation.types().forget(file);
    compilation.typedReader().forget(file);
  }

  @Override
  public void close() {
    compilation.close();
  }
}
