package dev.contour.gradle;

import static java.util.Objects.requireNonNullElse;

import dev.contour.compiler.internal.options.JavacOptions;
import dev.contour.compiler.internal.options.JdkHome;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gradle.api.tasks.compile.CompileOptions;
import org.gradle.api.tasks.compile.JavaCompile;

/**
 * How a compile task runs javac. It is not a record, because Gradle 9's configuration cache fails
 * to load it as one.
 */
final class CompilerSetup {
  final String encoding;
  final File jdk;
  final List<String> options;

  private CompilerSetup(String encoding, File jdk, List<String> options) {
    this.encoding = encoding;
    this.jdk = jdk;
    this.options = options;
  }

  static CompilerSetup of(JavaCompile task) {
    CompileOptions given = task.getOptions();
    List<String> options = new ArrayList<>();
    if (given.getRelease().isPresent()) {
      options.addAll(List.of("--release", given.getRelease().get().toString()));
    }
    // A build script may put any object here, such as a Groovy string.
    List<?> arguments = given.getCompilerArgs();
    arguments.forEach(argument -> options.add(argument.toString()));
    Path system = new JavacOptions(options).system();
    return new CompilerSetup(
        requireNonNullElse(given.getEncoding(), "UTF-8"),
        (system != null ? system : jdkOf(task)).toFile(),
        options);
  }

  private static Path jdkOf(JavaCompile task) {
    CompileOptions options = task.getOptions();
    String executable = options.getForkOptions().getExecutable();
    if (options.isFork() && executable != null) {
      return requireNonNullElse(JdkHome.ofJavac(executable), JdkHome.running());
    }
    return task.getJavaCompiler().isPresent()
        ? task.getJavaCompiler().get().getMetadata().getInstallationPath().getAsFile().toPath()
        : JdkHome.running();
  }
}
