package dev.contour.compiler.internal.javac;

import dev.contour.compiler.internal.translate.Compilation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.tools.FileObject;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Keeps javac's class files in memory, in the order written, for {@code contour run} and the
 * language server.
 */
final class InMemoryFileManager extends TranslatingFileManager {
  /** A class, and the source that declared it. */
  record CompiledClass(ByteArrayOutputStream bytes, @Nullable FileObject source) {}

  private final Map<String, CompiledClass> classes = new LinkedHashMap<>();

  InMemoryFileManager(StandardJavaFileManager standard, Compilation compilation) {
    super(standard, compilation);
  }

  Map<String, CompiledClass> classes() {
    return classes;
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String className, JavaFileObject.Kind kind, @Nullable FileObject sibling) {
    return new SimpleJavaFileObject(
        URI.create("memory:///" + classes.size() + kind.extension), kind) {
      @Override
      public OutputStream openOutputStream() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        classes.put(className, new CompiledClass(bytes, sibling));
        return bytes;
      }
    };
  }

  /**
   * Hides {@code module-info}, because the program runs on the class path even if its sources
   * declare a module.
   */
  @Override
  public @Nullable JavaFileObject getJavaFileForInput(
      Location location, String className, JavaFileObject.Kind kind) throws IOException {
    return location == StandardLocation.SOURCE_PATH && className.equals("module-info")
        ? null
        : super.getJavaFileForInput(location, className, kind);
  }
}
