package dev.contour.gradle;

import static java.util.Objects.requireNonNull;

import dev.contour.compiler.internal.builds.SourceSetModel;
import dev.contour.compiler.internal.diagnostics.CompilerMessage;
import dev.contour.compiler.internal.operations.BatchOperations;
import dev.contour.compiler.internal.operations.BatchResult;
import dev.contour.compiler.internal.options.JavacOptions;
import dev.contour.compiler.internal.options.JdkHome;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.FileCollection;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.LocalState;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.TaskAction;
import org.jspecify.annotations.Nullable;

/**
 * Translates one source set. A build script may set its {@code limits}, {@code functions} and
 * {@code renameSourceFiles}.
 */
@CacheableTask
public class TranslateTask extends DefaultTask {

  private final Map<String, Integer> limits = new TreeMap<>();
  private boolean renameSourceFiles = true;
  private @Nullable Wiring wiring;

  /** Limits to raise, by name. */
  @Input
  public Map<String, Integer> getLimits() {
    return limits;
  }

  /**
   * Whether class files name {@code Foo.xjava} as their source, and not the generated {@code
   * Foo.java}.
   */
  @Internal
  public boolean isRenameSourceFiles() {
    return renameSourceFiles;
  }

  /** See {@link #isRenameSourceFiles}. */
  public void setRenameSourceFiles(boolean rename) {
    renameSourceFiles = rename;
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
    return wiring().files.getAsFileTree();
  }

  /** Where modules and types are looked for. */
  @Classpath
  public FileCollection getClassPath() {
    return wiring().classPath;
  }

  /** The encoding of the source set's compile task. */
  @Input
  public String getEncoding() {
    return wiring().compiler.get().encoding;
  }

  /**
   * The release whose types a template may name: that of javac's {@code --release}, or else of the
   * JDK that compiles.
   */
  @Input
  public int getJavaRelease() {
    CompilerSetup compiler = wiring().compiler.get();
    int release = new JavacOptions(compiler.options).apiRelease();
    return release != 0 ? release : JdkHome.releaseOf(compiler.jdk.toPath());
  }

  /** The modules that the compile task's own options name. */
  @Classpath
  public List<File> getModulePath() {
    return new JavacOptions(wiring().compiler.get().options)
        .pathOf(JavacOptions.MODULE_PATH).stream().map(Path::toFile).toList();
  }

  /** What lets a later run translate only the files that have changed. */
  @LocalState
  public File getStateFile() {
    return wiring().record(".state");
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
    SourceSetModel model = wiring().model();
    BatchResult report =
        BatchOperations.translate(
            wiring().settings(model), model.existingRoots(), model.generatedSources());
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
}
