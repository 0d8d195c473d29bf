package dev.contour.compiler.internal.translate;

import dev.contour.compiler.internal.diagnostics.CompilerMessage;
import dev.contour.compiler.internal.diagnostics.CompilerMessages;
import dev.contour.compiler.internal.diagnostics.MessagePosition;
import dev.contour.compiler.internal.diagnostics.MessageSeverity;
import dev.contour.compiler.internal.options.Settings;
import dev.contour.compiler.internal.sources.InputFile;
import dev.contour.compiler.internal.sources.SearchPath;
import dev.contour.compiler.internal.sources.SourceFinder;
import dev.contour.compiler.internal.types.ProjectTypeIndex;
import dev.contour.java.JavaLanguage;
import dev.contour.java.JavaUnit;
import dev.contour.java.print.SourceMap;
import dev.contour.meta.driver.Workspace;
import dev.contour.meta.limits.LargeStack;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.SourceFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One run over some sources. It translates each file, and holds what they share: the settings, the
 * loaded modules, the type index and the diagnostics so far.
 */
public final class Compilation implements AutoCloseable {

  private final Settings settings;
  private final List<Path> arguments;
  private final Set<CompilerMessage> diagnostics = new LinkedHashSet<>();
  private final List<InputFile> inputs;
  private final SourceFinder sources;
  private final ProjectTypeIndex types;
  private final LoadedFunctions functions;
  private final TypedReader typedReader;
  private @Nullable Workspace workspace;
  private @Nullable List<Path> roots;

  public Compilation(Settings settings, List<Path> arguments) {
    this(settings, arguments, arguments);
  }

  /**
   * Makes a compilation.
   *
   * @param compiledTogether the files and folders that javac will be given, in which it finds types
   *     whose files have other names
   */
  private Compilation(Settings settings, List<Path> arguments, List<Path> compiledTogether) {
    this.settings = settings;
    this.arguments = arguments;
    this.inputs =
        InputFile.find(arguments, InputFile.EXTENSION, diagnostics::add).stream()
            .filter(input -> settings.isIncluded.test(input.path()))
            .toList();
    this.sources = new SourceFinder(settings, arguments, this::roots);
    this.types = new ProjectTypeIndex(sources, settings, compiledTogether, this::workspace);
    this.functions = new LoadedFunctions(settings.functions, diagnostics::add);
    this.typedReader = new TypedReader(this, compiledTogether);
  }

  /** Loads the grammar and fills the tables that most files need, on another thread. */
  public static void prepareInBackground() {
    LargeStack.newThread(JavaLanguage::warmUp).start();
  }

  /** The {@code .xjava} files among the arguments. */
  public List<InputFile> inputs() {
    return inputs;
  }

  /**
   * The diagnostics so far, without duplicates: every file that imports a faulty module reports the
   * module's error.
   */
  public List<CompilerMessage> diagnostics() {
    return List.copyOf(diagnostics);
  }

  public void report(List<CompilerMessage> more) {
    diagnostics.addAll(more);
  }

  public boolean hasErrors() {
    return CompilerMessages.hasErrors(diagnostics());
  }

  /** Translates one file. Any thread may call this. */
  public Translation translate(InputFile input) {
    return guarded(input, () -> translate(input, sources.read(SearchPath.file(input.path()))));
  }

  /**
   * Applies a function to the items in parallel, and passes the results to the consumer one at a
   * time, in the items' order. If it reads a file that asks for types, it is stopped there, and
   * applied again once the files that were stopped have shared their rounds.
   */
  public <T, R> void forEach(List<T> items, Function<T, R> work, Consumer<R> consumer) {
    Jobs jobs = new Jobs(settings.jobs());
    AtomicInteger done = new AtomicInteger();
    Consumer<R> deliver =
        result -> {
          consumer.accept(result);
          if (settings.progress != null) {
            settings.progress.done(done.incrementAndGet(), items.size());
          }
        };
    for (int from = 0; from < items.size(); ) {
      List<Supplier<R>> later = new ArrayList<>();
      typedReader.setPostponing(true);
      try {
        from +=
            jobs.forEachUntil(
                typedReader::hasEnoughPostponed,
                items.subList(from, items.size()),
                item -> attempt(item, work),
                attempt -> {
                  if (later.isEmpty() && !attempt.postponed) {
                    deliver.accept(attempt.result.get());
                  } else {
                    later.add(attempt.result);
                  }
                });
      } finally {
        typedReader.setPostponing(false);
      }
      if (!later.isEmpty()) {
        typedReader.settle();
        jobs.forEach(later, Supplier::get, deliver);
      }
    }
  }

  private record Attempt<R>(boolean postponed, Supplier<R> result) {}

  private static <T, R> Attempt<R> attempt(T item, Function<T, R> work) {
    try {
      R result = work.apply(item);
      return new Attempt<>(false, () -> result);
    } catch (PostponedException e) {
      return new Attempt<>(true, () -> work.apply(item));
    }
  }

  public synchronized Workspace workspace() {
    if (workspace == null) {
      workspace =
          new Workspace(JavaLanguage.get(), sources, settings.limits(), functions.functions());
    }
    return workspace;
  }

  @Override
  public void close() {
    typedReader.close();
    sources.close();
    types.close();
    functions.close();
  }

  public Settings settings() {
    return settings;
  }

  public List<Path> arguments() {
    return arguments;
  }

  public ProjectTypeIndex types() {
    return types;
  }

  public TypedReader typedReader() {
    return typedReader;
  }

  public SourceFinder sources() {
    return sources;
  }

  public Translation translate(InputFile input, SourceFile file) {
    return translate(input, file, unit -> {});
  }

  /** Translates one file, and leaves the translation's map empty. */
  public Translation translateWithoutMap(InputFile input, SourceFile file) {
    return translate(input, file, unit -> {}, SourceMap.unwanted());
  }

  /** Translates one file, and shows it to an inspector if it has no errors. */
  public Translation translate(InputFile input, SourceFile text, Consumer<JavaUnit> inspector) {
    return translate(input, text, inspector, new SourceMap());
  }

  private Translation translate(
      InputFile input, SourceFile text, Consumer<JavaUnit> inspector, SourceMap map) {
    TypedReader.Reading reading = typedReader.read(input.path(), text);
    SourceFile file = reading.file();
    DependencyRecorder dependencies = new DependencyRecorder(this);
    if (reading.typed() != null) {
      dependencies.answers().put(TypedReader.ASKED, "");
    }
    JavaUnit.Building building =
        settings.prettyLayout || settings.buildsEveryTree
            ? JavaUnit.Building.WHOLE
            : JavaUnit.Building.FOR_LINES;
    JavaUnit unit = JavaUnit.of(file, reading.result(), workspace(), dependencies, building);
    List<CompilerMessage> found = CompilerMessages.of(unit.problems(), file);
    if (unit.hasErrors()) {
      return Translation.failed(input, found);
    }
    inspector.accept(unit);
    String java = unit.holdsOnlySyntax() ? null : layOut(unit, map);
    dependencies.recordModuleLookups(unit.outcome().lookups());
    return new Translation(
        input,
        unit.packageName(),
        java,
        map,
        found,
        unit.typeNames(),
        unit.isCompact(),
        unit.outcome().declaresModules(),
        dependencies.answers());
  }

  private String layOut(JavaUnit unit, SourceMap map) {
    if (settings.inPlaceLayout) {
      return unit.inPlace();
    }
    return settings.prettyLayout ? unit.pretty() : unit.lines(map);
  }

  /**
   * Runs a translation on a large stack. Any failure becomes an error in that file, so that the
   * other files go on.
   */
  public static Translation guarded(InputFile input, Supplier<Translation> work) {
    return guarded(input, work, error -> Translation.failed(input, List.of(error)));
  }

  /**
   * Runs work on a file on a large stack. Any failure becomes an error, which {@code onFailure}
   * turns into the result.
   */
  public static <T> T guarded(
      InputFile input, Supplier<T> work, Function<CompilerMessage, T> onFailure) {
    try {
      return LargeStack.call(work);
    } catch (ProblemException e) {
      return onFailure.apply(CompilerMessages.of(e.problem()));
    } catch (PostponedException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      return onFailure.apply(
          new CompilerMessage(
              MessageSeverity.ERROR,
              CompilerMessages.breakdown(e),
              new MessagePosition(input.path().toString(), 1, 1, "", ""),
              List.of()));
    }
  }

  /** A compilation with the same settings and no inputs, that looks in these source roots. */
  public Compilation withRoots(List<Path> given) {
    Compilation other = new Compilation(settings, List.of(), given);
    other.roots = given;
    return other;
  }

  /** The source root that a file's package implies. */
  public Path rootOf(InputFile input) {
    return input.root(packageOf(input));
  }

  /** The source roots: the folder arguments, and the roots that the files' packages imply. */
  public List<Path> roots() {
    if (roots == null) {
      roots = findRoots();
    }
    return roots;
  }

  private List<Path> findRoots() {
    Set<Path> found = new LinkedHashSet<>();
    arguments.stream().filter(Files::isDirectory).forEach(folder -> found.add(folder.normalize()));
    Set<Optional<Path>> folders = new HashSet<>();
    for (InputFile input : inputs) {
      if (folders.add(Optional.ofNullable(input.path().getParent()))) {
        String packageName = packageOf(input);
        if (input.folder() == null || !packageName.isEmpty()) {
          found.add(input.root(packageName));
        }
      }
    }
    return List.copyOf(found);
  }

  private String packageOf(InputFile input) {
    try {
      return workspace().packageOf(sources.read(SearchPath.file(input.path())));
    } catch (ProblemException reportedWhenTranslated) {
      return "";
    }
  }
}
