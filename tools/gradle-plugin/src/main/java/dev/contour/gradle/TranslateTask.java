package dev.contour.gradle;

import static java.util.Objects.requireNonNull;

import dev.contour.compiler.MetaFunction;
import dev.contour.compiler.internal.diagnostics.CompilerMessage;
import dev.contour.compiler.internal.operations.BatchOperations;
import dev.contour.compiler.internal.operations.BatchResult;
import dev.contour.compiler.internal.options.FunctionPath;
import dev.contour.compiler.internal.options.Settings;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.Directory;
import org.gradle.api.file.FileCollection;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.TaskAction;
import org.jspecify.annotations.Nullable;

/** Translates one source set. A build script may set its {@code limits} and {@code functions}. */
@CacheableTask
public class TranslateTask extends DefaultTask {
  /**
   * The task's inputs and outputs, as the plugin supplies them. It is not a record, because the
   * configuration cache of some Gradle versions cannot store records.
   */
  static final class Wiring {
    final FileCollection roots;
    final FileCollection classPath;
    final ConfigurableFileCollection functions;
    final Provider<String> encoding;
    final Provider<Directory> sources;
    final Provider<Directory> modules;

    Wiring(
        FileCollection roots,
        FileCollection classPath,
        ConfigurableFileCollection functions,
        Provider<String> encoding,
        Provider<Directory> sources,
        Provider<Directory> modules) {
      this.roots = roots;
      this.classPath = classPath;
      this.functions = functions;
      this.encoding = encoding;
      this.sources = sources;
      this.modules = modules;
    }
  }

  private final Map<String, Integer> limits = new TreeMap<>();
  private @Nullable Wiring wiring;

  /** Limits to raise, by name. */
  @Input
  public Map<String, Integer> getLimits() {
    return limits;
  }

  /** Folders and jars that hold meta-functions written in Java. */
  @Classpath
  public ConfigurableFileCollection getFunctions() {
    return wiring().functions;
  }

  /**
   * All files in the source roots. The {@code .java} files are inputs too, because a template may
   * name their types.
   */
  @InputFiles
  @PathSensitive(PathSensitivity.RELATIVE)
  public FileCollection getSources() {
    return wiring().roots.getAsFileTree();
  }

  /** Where modules and types are looked for. */
  @Classpath
  public FileCollection getClassPath() {
    return wiring().classPath;
  }

  /** The encoding of the source set's compile task. */
  @Input
  public String getEncoding() {
    return wiring().encoding.get();
  }

  /** The JDK's release, whose types a template may name. */
  @Input
  public int getJavaRelease() {
    return Runtime.version().feature();
  }

  /** Where the translations go. */
  @OutputDirectory
  public File getSourceFolder() {
    return wiring().sources.get().getAsFile();
  }

  /** Where the files that declare modules are copied, to be packed into the jar. */
  @OutputDirectory
  public File getModuleFolder() {
    return wiring().modules.get().getAsFile();
  }

  /** Translates what has changed. */
  @TaskAction
  public void translate() {
    Settings settings =
        Settings.forBuild(getEncoding(), paths(getClassPath()), limits, getModuleFolder().toPath());
    settings.functions =
        new FunctionPath<>(
            paths(getFunctions()), MetaFunction.class, MetaFunction::name, MetaFunction::apply);
    List<Path> roots = paths(wiring().roots).stream().filter(Files::isDirectory).toList();
    BatchResult report = BatchOperations.translate(settings, roots, getSourceFolder().toPath());
    getLogger().info("Translated {} files", report.translated());
    for (CompilerMessage diagnostic : report.diagnostics()) {
      if (diagnostic.isError()) {
        getLogger().error("{}", diagnostic);
      } else {
        getLogger().warn("{}", diagnostic);
      }
    }
    if (!report.succeeded()) {
      throw new GradleException("Translation failed; see the error output for details.");
    }
  }

  void wire(Wiring given) {
    wiring = given;
  }

  private Wiring wiring() {
    return requireNonNull(wiring, "only the dev.contour plugin can make this task");
  }

  private static List<Path> paths(FileCollection files) {
    return files.getFiles().stream().map(File::toPath).toList();
  }
}
