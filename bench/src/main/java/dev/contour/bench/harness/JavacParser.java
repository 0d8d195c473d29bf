package dev.contour.bench.harness;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import dev.contour.meta.value.Kind;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;
import java.util.function.Supplier;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Runs javac's parser alone, as the reference for correctness and for speed. */
public final class JavacParser {
  /** A file's tree, and the lines of its syntax errors. */
  public record Parsed(CompilationUnitTree tree, List<Long> errorLines) {}

  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
  private static final StandardJavaFileManager FILES =
      JAVAC.getStandardFileManager(null, null, null);

  private JavacParser() {}

  public static Parsed parse(String text) {
    DiagnosticCollector<JavaFileObject> problems = new DiagnosticCollector<>();
    CompilationUnitTree tree = parse(List.of(source(() -> text)), problems).iterator().next();
    return new Parsed(
        tree,
        problems.getDiagnostics().stream()
            .filter(found -> found.getKind() == Diagnostic.Kind.ERROR)
            .map(Diagnostic::getLineNumber)
            .toList());
  }

  public static Iterable<? extends CompilationUnitTree> parse(
      List<JavaFileObject> sources, DiagnosticCollector<JavaFileObject> problems) {
    try {
      return ((JavacTask)
              JAVAC.getTask(null, FILES, problems, List.of("-proc:none"), null, sources))
          .parse();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static JavaFileObject source(Supplier<String> text) {
    return new SimpleJavaFileObject(
        URI.create("memory:///Source.java"), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreErrors) {
        return text.get();
      }

      @Override
      public boolean isNameCompatible(String name, Kind kind) {
        return true;
      }
    };
  }
}
