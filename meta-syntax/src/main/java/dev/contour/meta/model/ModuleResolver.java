package dev.contour.meta.model;

import dev.contour.meta.ast.MetaKind;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.Tree;
import java.util.List;

/** Finds the modules that one file names. */
public interface ModuleResolver {
  /**
   * The module that a {@link MetaKind#MODULE_NAME} means under an environment.
   *
   * @throws ProblemException if there is none
   */
  SyntaxModule resolve(Tree name, SyntaxEnvironment environment);

  /** The standard modules that load without errors, for advice on a missing import. */
  List<SyntaxModule> standardModules(Span at);

  /** The full name of a module of the file's own package. */
  String qualify(String simpleName);
}
