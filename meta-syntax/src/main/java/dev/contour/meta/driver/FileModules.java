package dev.contour.meta.driver;

import dev.contour.meta.ast.Patterns;
import dev.contour.meta.model.ModuleResolver;
import dev.contour.meta.model.SyntaxEnvironment;
import dev.contour.meta.model.SyntaxModule;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.Tree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Resolves the module names in one file: its own modules, those it has imported, then other files'.
 */
final class FileModules implements ModuleResolver {
  /** A bare name that was none of the modules so far, and what went wrong in looking for it. */
  private record OutsideUse(String name, Span span, List<Problem> problems) {}

  private final ModuleLoader loader;
  private final List<OutsideUse> outsideUses = new ArrayList<>();
  private final SourceFile file;
  private final Supplier<String> packageName;
  private final Set<String> lookups = new HashSet<>();

  FileModules(ModuleLoader loader, SourceFile file, Supplier<String> packageName) {
    this.loader = loader;
    this.file = file;
    this.packageName = packageName;
  }

  @Override
  public SyntaxModule resolve(Tree name, SyntaxEnvironment environment) {
    String written = Patterns.dottedName(name);
    String simple = written.substring(written.lastIndexOf('.') + 1);
    SyntaxModule own = environment.names().ownModules().get(simple);
    if (own != null
        && (written.equals(simple)
            || written.equals(own.name())
            || written.equals(qualify(stem()) + "." + simple))) {
      return own;
    }
    SyntaxModule imported = environment.names().modules().get(written);
    if (imported != null) {
      return imported;
    }
    if (!written.equals(simple)) {
      return loader.load(written, name.span(), lookups);
    }
    List<Problem> problems = new ArrayList<>();
    outsideUses.add(new OutsideUse(simple, name.span(), problems));
    try {
      SyntaxModule found = loader.load(qualify(simple), name.span(), lookups);
      problems.addAll(found.faults());
      return found;
    } catch (ProblemException e) {
      problems.add(e.problem());
      throw e;
    }
  }

  /**
   * Corrects a file's problems once its own modules are known. A bare name that was looked for in
   * other files is an error if this file declares it further down.
   */
  void explainEarlyUses(List<Problem> problems, Map<String, SyntaxModule> declared) {
    for (OutsideUse use : outsideUses) {
      if (declared.containsKey(use.name) && use.span.source().file() == file) {
        int index = use.problems.isEmpty() ? -1 : problems.indexOf(use.problems.get(0));
        problems.removeAll(use.problems);
        Problem early =
            Problem.error(
                use.span,
                "the module '"
                    + use.name
                    + "' is declared further down; use it after its declaration");
        if (!problems.contains(early)) {
          problems.add(index < 0 ? problems.size() : Math.min(index, problems.size()), early);
        }
      }
    }
  }

  @Override
  public List<SyntaxModule> standardModules(Span at) {
    return loader.loadSound(loader.finder().standardModules(), at);
  }

  @Override
  public String qualify(String simpleName) {
    String prefix = packageName.get();
    return prefix.isEmpty() ? simpleName : prefix + "." + simpleName;
  }

  /** The paths at which modules have been looked for, found or not, directly or not. */
  Set<String> lookups() {
    return lookups;
  }

  /** The file's name without its folder and extension. */
  private String stem() {
    String name = file.simpleName();
    String extension = loader.fileExtension();
    return name.endsWith(extension) ? name.substring(0, name.length() - extension.length()) : name;
  }
}
