package dev.contour.meta.model;

import dev.contour.meta.ast.MetaKind;
import dev.contour.meta.value.Tree;

/** Finds the modules that one file names. */
public interface ModuleResolver {
  /**
   * The module that a {@link MetaKind#MODULE_NAME} means under an environment.
   *
   * @throws ProblemException if there is none
   */
  SyntaxModule resolve(Tree name, SyntaxEnvironment environment);

  /** The full name of a module of the file's own package. */
  String qualify(String simpleName);
}
