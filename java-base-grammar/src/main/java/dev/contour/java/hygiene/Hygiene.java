package dev.contour.java.hygiene;

import com.github.javaparser.ast.CompilationUnit;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.value.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Respells names in a built tree, and only on a real clash. Each name knows the run whose template
 * wrote it, so this is one walk with Java's scopes: a use finds the declaration that it means, and
 * whatever Java would find first instead gets another spelling.
 */
public final class Hygiene {
  private Hygiene() {}

  /**
   * Makes the tree's names safe.
   *
   * @param units gives the meaning of each file in which a template was written
   * @return the clashes that no spelling mends
   */
  public static List<Problem> apply(
      CompilationUnit unit, Function<SourceFile, @Nullable Tree> meaningOf, TypeIndex index) {
    UsedIdentifiers identifiers = new UsedIdentifiers(unit);
    VariableResolver variables = new VariableResolver(identifiers);
    TypeNameResolver types = new TypeNameResolver(unit, meaningOf, index, identifiers, variables);
    new ScopeWalker(variables, types).walk(unit);
    List<Problem> problems = new ArrayList<>(types.respell());
    problems.addAll(variables.respell());
    return problems;
  }
}
