package dev.contour.gradle;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.contour.compiler.internal.options.JavacOptions;
import dev.contour.compiler.internal.options.JdkHome;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gradle.api.tasks.compile.CompileOptions;
import org.gradle.api.tasks.compile.JavaCompile;
import org.gradle.util.GradleVersion;

/**
 * How a compile task runs javac. It is not a record, because the configuration cache of some Gradle
 * versions cannot store records.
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
    if (isAtLeast("6.6") && given.getRelease().isPresent()) {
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

  @SuppressWarnings("deprecation") // From Gradle 8, the task's compiler follows javaHome.
  private static Path jdkOf(JavaCompile task) {
    CompileOptions options = task.getOptions();
    File home = isAtLeast("8.0") ? null : options.getForkOptions().getJavaHome();
    String executable = options.getForkOptions().getExecutable();
    if (options.isFork() && (home != null || executable != null)) {
      return home != null
          ? home.toPath()
          : requireNonNullElse(JdkHome.ofJavac(requireNonNull(executable)), JdkHome.running());
    }
    return isAtLeast("6.7") && task.getJavaCompiler().isPresent()
        ? task.getJavaCompiler().get().getMetadata().getInstallationPath().getAsFile().toPath()
        : JdkHome.running();
  }

  static boolean isAtLeast(String version) {
    return GradleVersion.current().getBaseVersion().compareTo(GradleVersion.version(version)) >= 0;
  }
}
