package dev.contour.compiler;

import dev.contour.compiler.internal.operations.BatchOperations;
import dev.contour.compiler.internal.options.FunctionPath;
import dev.contour.compiler.internal.options.Settings;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Translates {@code .xjava} sources. A translator is immutable: each {@code with} method gives a
 * new one.
 *
 * <pre>{@code
 * Report report = Translator.create().translate(List.of(Path.of("src")), Path.of("out"));
 * report.diagnostics().forEach(System.err::println);
 * }</pre>
 *
 * <p>A source is a file or a folder. Bad input never throws; it gives diagnostics.
 */
public final class Translator {
  private final Settings settings;

  private Translator(Settings settings) {
    this.settings = settings;
  }

  /** A translator with the {@code lines} layout, UTF-8, a job for each processor and no paths. */
  public static Translator create() {
    return new Translator(new Settings());
  }

  /** Sets the layout. */
  public Translator withLayout(Layout layout) {
    return with(copy -> copy.prettyLayout = layout == Layout.PRETTY);
  }

  /** Sets the encoding of the output, and of sources that have no byte-order mark. */
  public Translator withEncoding(Charset encoding) {
    return with(copy -> copy.encoding = encoding);
  }

  /** Sets the folders and jars in which modules are looked for, after the sources. */
  public Translator withSyntaxPath(List<Path> path) {
    return with(copy -> copy.syntaxPath = List.copyOf(path));
  }

  /** Sets the class path, which is searched for modules too. */
  public Translator withClassPath(List<Path> path) {
    return with(copy -> copy.classPath = List.copyOf(path));
  }

  /** Sets the folders and jars from which {@link MetaFunction}s are loaded. */
  public Translator withFunctions(List<Path> path) {
    return with(copy ->
        copy.functions =
            new FunctionPath<>(path, MetaFunction.class, MetaFunction::name, MetaFunction::apply));
  }

  /**
   * Sets how many files are translated at once. It never changes the result.
   *
   * @throws IllegalArgumentException if the number is not positive
   */
  public Translator withJobs(int jobs) {
    return with(copy -> copy.setJobs(jobs));
  }

  /**
   * Sets a limit, as {@code --limit} does.
   *
   * @throws IllegalArgumentException if there is no such limit, or the value is not positive
   */
  public Translator withLimit(String name, int value) {
    return with(copy -> copy.setLimit(name, value));
  }

  /** Writes a {@code .java} file below the folder for each source that has no errors. */
  public Report translate(List<Path> sources, Path outputFolder) {
    return new Report(BatchOperations.translate(settings, sources, outputFolder));
  }

  /** Reports what {@link #translate} would in either layout, and writes nothing. */
  public Report check(List<Path> sources) {
    return new Report(BatchOperations.check(settings, sources));
  }

  /**
   * Translates, and has javac compile the result together with the {@code .java} files among the
   * sources.
   *
   * @throws IllegalArgumentException if javac does not accept the options
   */
  public Report compile(List<Path> sources, Path classFolder, List<String> javacOptions) {
    return new Report(BatchOperations.compile(settings, sources, classFolder, javacOptions));
  }

  private Translator with(Consumer<Settings> change) {
    Settings copy = settings.copy();
    change.accept(copy);
    return new Translator(copy);
  }
}
