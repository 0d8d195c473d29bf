package dev.contour.meta;

import static dev.contour.meta.MetaPart.ITEMS;
import static dev.contour.meta.MetaPart.NAME;
import static dev.contour.meta.MetaPart.PARENTS;

import dev.contour.meta.text.Problem;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.value.Tree;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Compiles a named declaration, {@code syntax name extends … { … }}. */
final class ModuleCompiler {
  private ModuleCompiler() {}

  /**
   * Compiles a {@link MetaKind#MODULE} under the environment where it stands. Its errors are its
   * faults.
   */
  static SyntaxModule compile(Tree tree, SyntaxEnvironment outer, FileContext context) {
    String name = context.modules().qualify(tree.text(NAME));
    List<Problem> problems = new ArrayList<>();
    Set<Declaration> declarations = new LinkedHashSet<>();
    SyntaxEnvironment base = outer.inNewScope();
    for (Tree parentName : tree.trees(PARENTS)) {
      try {
        SyntaxModule parent = context.modules().resolve(parentName, outer);
        problems.addAll(parent.faults());
        declarations.addAll(parent.declarations());
        base = base.importing(parent, NonTerminal.Access.MODULE);
      } catch (ProblemException e) {
        problems.add(e.problem());
      }
    }
    Declaration own = Declaration.ofModule(name, context.arena(), base, tree.span());
    if (problems.isEmpty()) {
      problems.addAll(new DeclarationCompiler(own, context).compile(tree.trees(ITEMS)));
    }
    problems.addAll(outer.faults());
    declarations.add(own);
    return SyntaxModule.of(name, List.copyOf(declarations), List.copyOf(problems));
  }
}
