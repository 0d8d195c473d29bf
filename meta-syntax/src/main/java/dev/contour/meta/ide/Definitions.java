package dev.contour.meta.ide;

import static dev.contour.meta.ast.MetaPart.CALLEE;
import static dev.contour.meta.ast.MetaPart.ENVIRONMENT;

import dev.contour.earley.Match;
import dev.contour.meta.ast.MetaKind;
import dev.contour.meta.driver.FileDriver;
import dev.contour.meta.expand.FileContext;
import dev.contour.meta.host.MetaGrammar;
import dev.contour.meta.model.Closure;
import dev.contour.meta.model.Declaration;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.Production;
import dev.contour.meta.model.SyntaxEnvironment;
import dev.contour.meta.model.SyntaxModule;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.Tree;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the declaration of what is used at a place. */
final class Definitions {

  private Definitions() {}

  static @Nullable Span at(int offset, Baseline baseline) {
    Deque<Match> path = Derivations.pathTo(offset, baseline.result().derivation());
    FileDriver driver = baseline.driver();
    for (Match match : path) {
      Production production = Production.of(match.rule());
      if (!production.declaration().isBuiltIn() && !production.isAnonymous()) {
        return production.tree().span();
      }
      if (production.target().name().equals(MetaGrammar.MODULE_NAME) && !production.isAnonymous()) {
        return module(match, driver);
      }
      if (production.target().name().equals(MetaGrammar.ITEM)) {
        return named(offset, driver.context());
      }
      if (driver.context().language().roles().hostCode().contains(production.target().name())) {
        return null; // Plain host code, even if a construct holds it.
      }
    }
    return null;
  }

  private static @Nullable Span module(Match name, FileDriver driver) {
    try {
      return driver.context().evaluator().meaningOf(driver.newInput(), name, name.rule().symbol())
              instanceof Tree tree
          ? place(driver.context().modules().resolve(tree, (SyntaxEnvironment) name.environment()))
          : null;
    } catch (ProblemException notFound) {
      return null;
    }
  }

  private static @Nullable Span place(SyntaxModule module) {
    List<Declaration> declarations = module.declarations();
    return declarations.isEmpty() ? null : declarations.getLast().span();
  }

  /** What a word in a declaration names. */
  private static @Nullable Span named(int offset, FileContext context) {
    for (Declaration declaration : context.evaluator().declarations()) {
      Tree item = holding(offset, declaration.items());
      if (item != null) {
        return namedIn(item, offset, declaration, context);
      }
    }
    return null;
  }

  private static @Nullable Span namedIn(
      Tree item, int offset, Declaration declaration, FileContext context) {
    SyntaxModule module = null;
    boolean called = false;
    Tree tree = item;
    while (tree != null && tree.kind() != CommonKind.NAME) {
      if (tree.kind() == MetaKind.BIND && tree.has(ENVIRONMENT)) {
        module = moduleIn(tree.tree(ENVIRONMENT), declaration, context);
      }
      Tree inner = holding(offset, tree.subtrees());
      called = tree.kind() == MetaKind.CALL ? inner == tree.tree(CALLEE) : called;
      tree = inner;
    }
    if (tree == null) {
      return null;
    }
    NonTerminal found = module == null ? null : module.nonTerminal(tree.spelling());
    found = found != null ? found : declaration.nonTerminal(tree.spelling());
    Closure function = declaration.function(tree.spelling());
    if (function != null && (called || found == null)) {
      return function.body().span();
    }
    return found == null ? null : found.span();
  }

  /**
   * The module that the {@code env} of {@code <x:p:env>} names; null if it is a variable or a call.
   */
  private static @Nullable SyntaxModule moduleIn(
      Tree environment, Declaration declaration, FileContext context) {
    try {
      return environment.kind() == MetaKind.MODULE_NAME
          ? context.modules().resolve(environment, declaration.outer())
          : null;
    } catch (ProblemException notAModule) {
      return null;
    }
  }

  private static @Nullable Tree holding(int offset, List<Tree> trees) {
    return trees.stream()
        .filter(
            tree -> tree.source().mark() == null && tree.start() <= offset && offset < tree.end())
        .findFirst()
        .orElse(null);
  }
}
