package dev.contour.compiler.internal.attribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import dev.contour.compiler.internal.diagnostics.CompilerMessages;
import dev.contour.compiler.internal.options.JdkHome;
import dev.contour.compiler.internal.options.PathLists;
import dev.contour.compiler.internal.options.Settings;
import dev.contour.compiler.internal.options.StandardRuntime;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.tools.Diagnostic;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.eclipse.collections.api.list.MutableList;
import org.eclipse.collections.api.multimap.list.MutableListMultimap;
import org.eclipse.collections.impl.list.mutable.FastList;
import org.jspecify.annotations.Nullable;

/**
 * Has javac attribute sources. Each call is a new task, and they share the open jars. One thread at
 * a time may use it, and needs a large stack.
 *
 * <p>The module path counts as part of the class path, so a type that a module may not use is found
 * all the same, and left to the real compilation.
 */
public final class Attributor implements AutoCloseable {
  /** Says why javac cannot be asked, or did not finish. */
  public static final class UnavailableException extends Exception {
    private static final long serialVersionUID = 1L;

    UnavailableException(String message, @Nullable Throwable cause) {
      super(message, cause);
    }
  }

  /** How far javac goes. */
  public enum Depth {
    /** It makes trees, and resolves nothing. */
    PARSE,
    /** It resolves names and finds types. */
    TYPES,
    /** It also checks the flow of control, and that a file is named after its public class. */
    ALL_CHECKS
  }

  /**
   * Those with -XD are javac's own switches, which it ignores if it does not know them. This one
   * keeps {@code "a" + "b"} as three trees.
   */
  private static final List<String> OPTIONS =
      List.of(
          "-proc:none",
          "-implicit:none",
          "-Xprefer:source",
          "-parameters",
          "-nowarn",
          "-Xlint:none",
          "-Xdiags:verbose",
          "-Xmaxerrs",
          "100000000",
          "-XDallowStringFolding=false");

  private final JavaCompiler compiler;
  private final StandardJavaFileManager standard;
  private final CatalogFileManager files;
  private final List<String> options = new ArrayList<>(OPTIONS);
  private final List<Path> classPath;
  private final List<Path> modulePath;

  /** Opens the class path of the settings. */
  public Attributor(Settings settings, SourceCatalog catalog) throws UnavailableException {
    JavaCompiler system = ToolProvider.getSystemJavaCompiler();
    if (system == null) {
      throw new UnavailableException("this Java has no compiler; set JAVA_HOME to a JDK", null);
    }
    int running = Runtime.version().feature();
    int release =
        settings.release != 0 || settings.jdk == null
            ? settings.release
            : JdkHome.releaseOf(settings.jdk);
    if (release > running) {
      throw new UnavailableException(
          "the code is for Java "
              + release
              + ", but Contour runs on JDK "
              + running
              + "; run the build itself on JDK "
              + release
              + " or later",
          null);
    }
    if (release != 0 && release < running) {
      options.addAll(List.of("--release", Integer.toString(Math.max(release, 8))));
    } else {
      // Whether the build allows preview features is for the real compilation to say.
      options.addAll(List.of("--enable-preview", "-source", Integer.toString(running)));
    }
    this.compiler = system;
    this.standard = system.getStandardFileManager(diagnostic -> {}, Locale.ROOT, UTF_8);
    this.files = new CatalogFileManager(new JdkListingCache(standard), catalog);
    this.classPath = classPathOf(settings);
    this.modulePath = settings.modulePath;
    try {
      standard.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
    } catch (IOException e) {
      throw new UnavailableException(
          "the class path cannot be read: " + CompilerMessages.reason(e), e);
    }
  }

  /** The jars and folders in which javac finds classes. */
  public static List<Path> classPathOf(Settings settings) {
    return Stream.of(
            settings.modulePatches,
            PathLists.modules(settings.modulePath),
            settings.classPath,
            settings.syntaxPath.stream().filter(Files::isRegularFile).toList(),
            StandardRuntime.path())
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  /**
   * Attributes sources together, errors or not.
   *
   * @param withModules whether one of them has an {@code import module}, for which the module path
   *     must be one
   * @return one for each, in order
   */
  public List<AttributedSource> attribute(List<JavaSource> sources, boolean withModules)
      throws UnavailableException {
    return attribute(sources, withModules, Depth.TYPES);
  }

  /** The same, to any depth. */
  public List<AttributedSource> attribute(
      List<JavaSource> sources, boolean withModules, Depth depth) throws UnavailableException {
    List<MemorySource> given =
        sources.stream()
            .map(source ->
                new MemorySource(source.name(), "", depth != Depth.ALL_CHECKS, source::text))
            .toList();
    MutableList<Diagnostic<? extends JavaFileObject>> errors = FastList.newList();
    List<String> all = new ArrayList<>(options);
    String lastPhase = depth == Depth.ALL_CHECKS ? "FLOW" : "ATTR";
    all.addAll(
        List.of("-XDshould-stop.ifError=" + lastPhase, "-XDshould-stop.ifNoError=" + lastPhase));
    try {
      boolean modular = withModules && !modulePath.isEmpty();
      standard.setLocationFromPaths(StandardLocation.MODULE_PATH, modular ? modulePath : List.of());
      all.addAll(modular ? List.of("--add-modules", "ALL-MODULE-PATH") : List.of());
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  Writer.nullWriter(),
                  files,
                  diagnostic -> {
                    if (diagnostic.getKind() == Diagnostic.Kind.ERROR
                        && diagnostic.getSource() != null) {
                      errors.add(diagnostic);
                    }
                  },
                  all,
                  null,
                  given);
      task.setLocale(Locale.ROOT);
      List<AttributedSource> attributed = new ArrayList<>();
      Iterable<? extends CompilationUnitTree> units = task.parse();
      if (depth == Depth.TYPES) {
        PartialAnalysis.attribute(task, units);
      } else if (depth == Depth.ALL_CHECKS) {
        checkAll(task, errors);
      }
      MutableListMultimap<JavaFileObject, Diagnostic<? extends JavaFileObject>> bySource =
          errors.groupBy(Diagnostic::getSource);
      for (CompilationUnitTree unit : units) {
        int index = attributed.size();
        attributed.add(
            new AttributedSource(sources.get(index), task, unit, bySource.get(given.get(index))));
      }
      boolean needsInternals =
          errors.anySatisfy(error -> error.getCode().equals("compiler.err.package.not.visible"));
      if (needsInternals && !options.contains("--release") && !options.contains("--add-exports")) {
        options.addAll(exportsOfTheJdk());
        return attribute(sources, withModules, depth);
      }
      return attributed;
    } catch (IOException | RuntimeException | AssertionError e) {
      Throwable cause = requireNonNullElse(e.getCause(), e);
      if (cause instanceof OutOfMemoryError memory) {
        throw memory;
      }
      throw new UnavailableException(
          classPath.stream()
              .filter(Attributor::isDamaged)
              .findFirst()
              .map(jar -> jar + " on the class path is no valid jar")
              .orElse("javac failed" + afterLast(errors) + ": " + cause),
          e);
    }
  }

  /** javac can crash as it recovers from an error. Its own command then shows only the errors. */
  private static void checkAll(
      JavacTask task, MutableList<Diagnostic<? extends JavaFileObject>> errors) throws IOException {
    try {
      task.analyze();
    } catch (RuntimeException e) {
      if (errors.isEmpty() || e.getCause() instanceof VirtualMachineError) {
        throw e;
      }
    }
  }

  /** Names the error that javac reported last, which is likely to be what made it crash. */
  private static String afterLast(MutableList<Diagnostic<? extends JavaFileObject>> errors) {
    return errors
        .getLastOptional()
        .flatMap(error -> error.getMessage(Locale.ROOT).lines().findFirst())
        .map(line -> " after its error \"" + line + "\"")
        .orElse("");
  }

  /**
   * Options that show all of the JDK. Whether the build may use its internals is for the real
   * compilation to say.
   */
  private static List<String> exportsOfTheJdk() {
    List<String> exports = new ArrayList<>(List.of("--add-modules", "ALL-SYSTEM"));
    for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
      module
          .descriptor()
          .packages()
          .forEach(name ->
              exports.addAll(
                  List.of(
                      "--add-exports", module.descriptor().name() + "/" + name + "=ALL-UNNAMED")));
    }
    return exports;
  }

  private static boolean isDamaged(Path entry) {
    if (!Files.isRegularFile(entry)) {
      return false;
    }
    try {
      new ZipFile(entry.toFile()).close();
      return false;
    } catch (IOException e) {
      return true;
    }
  }

  /** The packages of the class path in which javac has looked. */
  public Set<String> packagesSearched() {
    return files.packagesSearched();
  }

  @Override
  public void close() {
    try {
      standard.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
