package dev.contour.meta.model;

import dev.contour.earley.Arena;
import dev.contour.earley.Attachment;
import dev.contour.earley.Environment;
import dev.contour.earley.Grammar;
import dev.contour.meta.text.Problem;
import dev.contour.meta.value.Value;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pcollections.ConsPStack;
import org.pcollections.HashTreePMap;
import org.pcollections.HashTreePSet;
import org.pcollections.PMap;
import org.pcollections.PSet;
import org.pcollections.PStack;

/**
 * An environment: the grammar and the names in force over a stretch of text, and the values bound
 * there. It is immutable, so a grammar change is a value in a parse state and never a side effect.
 */
public final class SyntaxEnvironment implements Environment, Value.Opaque {
  /**
   * What the declarations in force do beyond the grammar.
   *
   * @param readsDollarBrace whether a user's rule may read <code>${</code>, which is then no hole
   */
  private record Overlay(OnRules onRules, boolean readsDollarBrace) {
    Overlay with(Declaration declaration) {
      return new Overlay(
          onRules.with(declaration), readsDollarBrace || declaration.readsDollarBrace());
    }
  }

  private record ForTemplates(Declaration home, SyntaxEnvironment environment) {}

  private final Grammar grammar;
  private final Overlay overlay;
  private final Names names;
  private final PSet<Declaration> imported;
  private final PMap<String, Value> bindings;
  private final PStack<Problem> faults;

  /**
   * The number of enclosing scopes that hold an import. Two imports with the same number are in the
   * same scope, where neither beats the other.
   */
  private final int scope;

  private final boolean importsInScope;

  /**
   * The result of {@link #inNewScope}, kept because the parser compares environments by identity.
   */
  private volatile @Nullable SyntaxEnvironment inner;

  private volatile @Nullable Attachment templateParses;

  /** The last result of {@link #forTemplateOf}, kept so that its parses are. */
  private volatile @Nullable ForTemplates lastForTemplates;

  /** Kept for the same reason. */
  private volatile @Nullable SyntaxEnvironment withoutOnRules;

  private SyntaxEnvironment(
      Grammar grammar,
      Names names,
      PSet<Declaration> imported,
      PMap<String, Value> bindings,
      PStack<Problem> faults,
      int scope,
      boolean importsInScope,
      Overlay overlay) {
    this.overlay = overlay;
    this.grammar = grammar;
    this.names = names;
    this.imported = imported;
    this.bindings = bindings;
    this.faults = faults;
    this.scope = scope;
    this.importsInScope = importsInScope;
  }

  public static SyntaxEnvironment empty() {
    return new SyntaxEnvironment(
        new Grammar(),
        Names.NONE,
        HashTreePSet.empty(),
        HashTreePMap.empty(),
        ConsPStack.empty(),
        0,
        false,
        new Overlay(OnRules.NONE, false));
  }

  @Override
  public Grammar grammar() {
    return grammar;
  }

  @Override
  public SyntaxEnvironment inNewScope() {
    if (!importsInScope) {
      return this;
    }
    SyntaxEnvironment known = inner;
    return known != null ? known : makeInner();
  }

  private synchronized SyntaxEnvironment makeInner() {
    SyntaxEnvironment known = inner;
    if (known == null) {
      known =
          new SyntaxEnvironment(
              grammar, names, imported, bindings, faults, scope + 1, false, overlay);
      inner = known;
    }
    return known;
  }

  public Names names() {
    return names;
  }

  public OnRules onRules() {
    return overlay.onRules;
  }

  /** Whether a user's rule may read <code>${</code>. */
  public boolean readsDollarBrace() {
    return overlay.readsDollarBrace;
  }

  /**
   * This environment for a template of a declaration, which does not get that declaration's own
   * {@code on} rules.
   */
  public SyntaxEnvironment forTemplateOf(Declaration home) {
    if (!onRules().hasRulesOf(home)) {
      return this;
    }
    ForTemplates known = lastForTemplates;
    if (known == null || known.home != home) {
      known = new ForTemplates(home, withOnRules(onRules().without(home)));
      lastForTemplates = known;
    }
    return known.environment;
  }

  /** This environment, with a grammar whose tables are dropped with an arena. */
  SyntaxEnvironment copyFor(Arena arena) {
    return new SyntaxEnvironment(
        grammar.copyFor(arena), names, imported, bindings, faults, scope, importsInScope, overlay);
  }

  /** What keeps the parses of templates under this environment, and so goes when it does. */
  public Attachment templateParses(Supplier<Attachment> ifNone) {
    Attachment known = templateParses;
    if (known == null) {
      known = ifNone.get();
      templateParses = known;
    }
    return known;
  }

  public SyntaxEnvironment withoutOnRules() {
    SyntaxEnvironment known = withoutOnRules;
    if (known == null) {
      known = withOnRules(OnRules.NONE);
      withoutOnRules = known;
    }
    return known;
  }

  public SyntaxEnvironment withOnRules(OnRules rules) {
    return rules == onRules()
        ? this
        : new SyntaxEnvironment(
            grammar,
            names,
            imported,
            bindings,
            faults,
            scope,
            importsInScope,
            new Overlay(rules, readsDollarBrace()));
  }

  /** The declarations of the modules in force. */
  public Set<Declaration> imported() {
    return imported;
  }

  /**
   * The errors of grammar changes before this point. A syntax error here probably follows from
   * them, so they are reported instead.
   */
  public List<Problem> faults() {
    return faults;
  }

  public Value lookup(String key) {
    return bindings.getOrDefault(key, Bool.FALSE);
  }

  public SyntaxEnvironment bind(String key, Value value) {
    return new SyntaxEnvironment(
        grammar,
        names,
        imported,
        bindings.plus(key, value),
        faults,
        scope,
        importsInScope,
        overlay);
  }

  public SyntaxEnvironment withFaults(List<Problem> problems) {
    return problems.isEmpty()
        ? this
        : new SyntaxEnvironment(
            grammar,
            names,
            imported,
            bindings,
            faults.plusAll(problems),
            scope,
            importsInScope,
            overlay);
  }

  public SyntaxEnvironment withNames(Names others) {
    return new SyntaxEnvironment(
        grammar, others, imported, bindings, faults, scope, importsInScope, overlay);
  }

  /** This environment with an unnamed {@code syntax} declaration in force. */
  SyntaxEnvironment with(Declaration declaration) {
    Names more = names.with(declaration, NonTerminal.Access.MODULE);
    return new SyntaxEnvironment(
        declaration.applyTo(grammar, Grammar.IN_PLACE),
        more,
        imported,
        bindings,
        faults,
        scope,
        importsInScope,
        overlay.with(declaration));
  }

  public SyntaxEnvironment withBuiltIn(Declaration declaration) {
    return with(declaration).withNames(names.with(declaration, NonTerminal.Access.PUBLIC));
  }

  /**
   * This environment with a module in force.
   *
   * @param least the narrowest access at which the module's non-terminals can be named
   */
  public SyntaxEnvironment importing(SyntaxModule module, NonTerminal.Access least) {
    Grammar rules = grammar;
    Names more = names.with(module);
    PSet<Declaration> all = imported;
    Overlay over = overlay;
    for (Declaration declaration : module.declarations()) {
      rules =
          all.contains(declaration)
              ? rules.with(declaration.rules(), scope, null)
              : declaration.applyTo(rules, scope);
      more = more.with(declaration, least);
      all = all.plus(declaration);
      over = over.with(declaration);
    }
    for (NonTerminal offered : module.nonTerminals(least)) {
      NonTerminal earlier = names.nonTerminals().get(offered.name());
      more = more.with(offered);
      if (importsInScope
          && earlier != null
          && earlier != offered
          && imported.contains(earlier.owner())
          && !module.declarations().contains(earlier.owner())) {
        more =
            more.withClash(
                offered.name(),
                "'"
                    + offered.name()
                    + "' is offered by both "
                    + earlier.owner().name()
                    + " and "
                    + module.name()
                    + "; say which, as in <x:"
                    + offered.name()
                    + ":"
                    + module.name()
                    + ">");
      }
    }
    return new SyntaxEnvironment(rules, more, all, bindings, faults, scope, true, over);
  }

  @Override
  public String description() {
    return "an environment";
  }
}
