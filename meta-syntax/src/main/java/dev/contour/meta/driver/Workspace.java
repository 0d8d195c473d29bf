package dev.contour.meta.driver;

import dev.contour.meta.builtins.PluginFunction;
import dev.contour.meta.builtins.StandardLibrary;
import dev.contour.meta.expand.Library;
import dev.contour.meta.host.ModuleFinder;
import dev.contour.meta.limits.LargeStack;
import dev.contour.meta.limits.Limit;
import dev.contour.meta.model.Language;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.trace.ExpansionTrace;
import dev.contour.meta.typing.TypeOracle;
import dev.contour.meta.value.Tree;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The entry to this module, and what the files of one translation share: limits, functions, and the
 * modules loaded so far. Threads may share it.
 */
public final class Workspace {
  private final Language language;
  private final Map<Limit, Integer> limits;
  private final List<PluginFunction> plugins;
  private final ModuleLoader modules;
  private volatile @Nullable Library library;

  public Workspace(
      Language language,
      ModuleFinder finder,
      Map<Limit, Integer> limits,
      List<PluginFunction> plugins) {
    this.language = language;
    this.limits = Map.copyOf(limits);
    this.plugins = List.copyOf(plugins);
    this.modules = new ModuleLoader(this, finder);
  }

  /** A workspace with no modules and the standard limits. */
  public Workspace(Language language) {
    this(language, ModuleFinder.NONE, Map.of(), List.of());
  }

  /**
   * Parses a file and works out its meaning. Deep input needs a thread with a {@link LargeStack}.
   */
  public ReadResult read(SourceFile file) {
    return new FileDriver(this, file).readFile();
  }

  /** As {@link #read(SourceFile)}, with answers for the code that asks for types. */
  public ReadResult read(SourceFile file, TypeOracle oracle) {
    FileDriver driver = new FileDriver(this, file);
    driver.context().questions().answerBy(oracle);
    return driver.readFile();
  }

  /**
   * As {@link #read(SourceFile)}, but the brackets at some offsets count as having no blank before
   * them. A host's grammar may choose by that blank, and find out later from its scopes that it
   * chose wrongly.
   */
  public ReadResult read(SourceFile file, Set<Integer> tightBrackets) {
    FileDriver driver = new FileDriver(this, file);
    driver.context().setTightBrackets(tightBrackets);
    return driver.readFile();
  }

  /** As {@link #read(SourceFile, TypeOracle)}, and records each expansion. */
  public TracedResult readTraced(SourceFile file, TypeOracle oracle) {
    ExpansionTrace trace = new ExpansionTrace(language.host());
    FileDriver driver = new FileDriver(this, file);
    driver.context().evaluator().traceTo(trace);
    driver.context().questions().answerBy(oracle);
    ReadResult result = driver.readFile();
    return new TracedResult(result, trace.of(result.derivation()));
  }

  /** The meaning of a file from which modules were loaded; null for any other. */
  public @Nullable Tree meaningOf(SourceFile file) {
    return modules.meaningOf(file);
  }

  /** The package that a file declares; empty if none. */
  public String packageOf(SourceFile file) {
    return new FileDriver(this, file).packageName();
  }

  /**
   * Lists the non-terminals that a rule can use, with their rules.
   *
   * @param module a module to list as well, or null
   * @throws ProblemException if the module cannot be loaded
   */
  public String listGrammar(@Nullable String module) {
    return GrammarListing.of(this, module);
  }

  public Language language() {
    return language;
  }

  public Map<Limit, Integer> limits() {
    return limits;
  }

  /** The functions that meta-code can call. */
  public Library library() {
    Library known = library;
    if (known == null) {
      known = StandardLibrary.with(plugins);
      library = known;
    }
    return known;
  }

  ModuleLoader modules() {
    return modules;
  }
}
