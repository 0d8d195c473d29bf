package dev.contour.compiler.internal.javac;

import dev.contour.compiler.internal.options.JavacOptions;
import dev.contour.meta.limits.LargeStack;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Runs javac only to see its errors. It writes nothing, and runs no annotation processor. */
record TrialCompiler(JavaFileManager files, List<JavaFileObject> units) {
  /** The diagnostics; empty if javac failed for a reason that is not in the sources. */
  Optional<List<Diagnostic<? extends JavaFileObject>>> diagnostics(JavacOptions options) {
    List<String> words = new ArrayList<>(options.without(List.of("-h")).words());
    words.removeIf(word -> word.equals("-Werror") || word.startsWith("-proc:"));
    words.add("-proc:none");
    DiagnosticCollector<JavaFileObject> collector = new DiagnosticCollector<>();
    boolean compiled;
    try {
      compiled =
          LargeStack.call(() ->
              ToolProvider.getSystemJavaCompiler()
                  .getTask(
                      Writer.nullWriter(), new Discarding(files), collector, words, null, units)
                  .call());
    } catch (RuntimeException e) {
      return Optional.empty(); // javac does not take these options together.
    }
    boolean inSources =
        collector.getDiagnostics().stream()
            .anyMatch(
                found -> found.getKind() == Diagnostic.Kind.ERROR && found.getSource() != null);
    return compiled || inSources ? Optional.of(collector.getDiagnostics()) : Optional.empty();
  }

  /** Throws class files away. */
  private static final class Discarding extends ForwardingJavaFileManager<JavaFileManager> {
    Discarding(JavaFileManager files) {
      super(files);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location,
        String className,
        JavaFileObject.Kind kind,
        @Nullable FileObject sibling) {
      return new SimpleJavaFileObject(URI.create("discarded:///class"), kind) {
        @Override
        public OutputStream openOutputStream() {
          return OutputStream.nullOutputStream();
        }
      };
    }
  }
}
