package dev.contour.meta.declare;

import static dev.contour.meta.ast.MetaPart.ITEMS;
import static dev.contour.meta.ast.MetaPart.NAME;
import static dev.contour.meta.ast.MetaPart.PARENTS;

import dev.contour.meta.ast.MetaKind;
import dev.contour.meta.expand.FileContext;
import dev.contour.meta.model.Declaration;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.SyntaxEnvironment;
import dev.contour.meta.model.SyntaxModule;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.value.Tree;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Compiles a named declaration, {@code syntax name extends … { … }}. */
public final class ModuleCompiler {
  private ModuleCompiler() {}

  /**
   * Compiles a {@link MetaKind#MODULE} under the environment where it stands. Its errors are its
   * faults.
   */
  public static SyntaxModule compile(Tree tree, SyntaxEnvironment outer, FileContext context) {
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
