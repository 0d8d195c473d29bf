package dev.contour.meta.driver;

import dev.contour.meta.ast.Patterns;
import dev.contour.meta.model.ModuleResolver;
import dev.contour.meta.model.SyntaxEnvironment;
import dev.contour.meta.model.SyntaxModule;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.value.Tree;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Resolves the module names in one file: its own modules, those it has imported, then other files'.
 */
final class FileModules implements ModuleResolver {
  private final ModuleLoader loader;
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
    if (written.equals(simple)
        && Pattern.compile("\\bsyntax\\s+" + Pattern.quote(simple) + "\\s*(\\{|extends\\b)")
            .matcher(file.text())
            .find(name.source().file() == file ? name.end() : 0)) {
      throw new ProblemException(
          name.span(),
          "the module '" + simple + "' is declared further down; use it after its declaration");
    }
    return loader.load(written.equals(simple) ? qualify(simple) : written, name.span(), lookups);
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
    String name =
        file.name()
            .substring(Math.max(file.name().lastIndexOf('/'), file.name().lastIndexOf('\\')) + 1);
    String extension = loader.fileExtension();
    return name.endsWith(extension) ? name.substring(0, name.length() - extension.length()) : name;
  }
}
