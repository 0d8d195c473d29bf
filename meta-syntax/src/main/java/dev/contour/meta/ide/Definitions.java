package dev.contour.meta.ide;

import dev.contour.earley.Match;
import dev.contour.earley.Node;
import dev.contour.earley.Token;
import dev.contour.meta.driver.FileDriver;
import dev.contour.meta.host.MetaGrammar;
import dev.contour.meta.model.Closure;
import dev.contour.meta.model.Declaration;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.Production;
import dev.contour.meta.model.SyntaxEnvironment;
import dev.contour.meta.model.SyntaxModule;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.Tree;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the declaration of what is used at a place. */
final class Definitions {
  /** What follows a non-terminal's name in {@code <x:name:module>}. */
  private static final Pattern MODULE_AFTER = Pattern.compile("[*+?]?\\s*:\\s*([\\w.]+)\\s*>");

  private Definitions() {}

  static @Nullable Span at(int offset, Baseline baseline) {
    Deque<Match> path = pathTo(offset, baseline.result().derivation());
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
        return named(path.getFirst(), offset, baseline);
      }
      if (driver.context().language().roles().hostCode().contains(production.target().name())) {
        return null; // Plain host code, even if a construct holds it.
      }
    }
    return null;
  }

  /** The matches that hold an offset, the innermost first. */
  private static Deque<Match> pathTo(int offset, @Nullable Node root) {
    Deque<Match> path = new ArrayDeque<>();
    for (Node node = root; node instanceof Match match; node = childAt(offset, match)) {
      path.push(match);
    }
    return path;
  }

  private static @Nullable Node childAt(int offset, Match match) {
    for (int i = 0; i < match.size(); i++) {
      Node child = match.child(i);
      if (child != null && child.start() <= offset && offset < child.end()) {
        return child;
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
    return declarations.isEmpty() ? null : declarations.get(declarations.size() - 1).span();
  }

  /** What a word in a declaration names. */
  private static @Nullable Span named(Match innermost, int offset, Baseline baseline) {
    if (!(childAt(offset, innermost) instanceof Token word)) {
      return null;
    }
    String name = word.spelling().text();
    for (Declaration declaration : baseline.driver().context().evaluator().declarations()) {
      if (declaration.items().stream()
          .anyMatch(item -> item.start() <= offset && offset < item.end())) {
        String text = baseline.file().text();
        Matcher after = MODULE_AFTER.matcher(text).region(word.end(), text.length());
        SyntaxModule module = after.lookingAt() ? declaration.module(after.group(1)) : null;
        NonTerminal found = module == null ? null : module.nonTerminal(name);
        found = found != null ? found : declaration.nonTerminal(name);
        Closure function = declaration.function(name);
        return found != null ? found.span() : function != null ? function.body().span() : null;
      }
    }
    return null;
  }
}
