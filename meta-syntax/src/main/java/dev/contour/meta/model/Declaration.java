package dev.contour.meta.model;

import static dev.contour.meta.ast.MetaPart.NAME;

import dev.contour.earley.Arena;
import dev.contour.earley.Attachment;
import dev.contour.earley.Grammar;
import dev.contour.earley.Operator;
import dev.contour.earley.Rule;
import dev.contour.earley.RuleSet;
import dev.contour.meta.ast.MetaCode;
import dev.contour.meta.ast.MetaKind;
import dev.contour.meta.host.MetaGrammar;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.Tree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * One {@code syntax} declaration: what it declares, and the environment in which it was written.
 * The compilers in {@code declare} fill in its tables, and nothing changes them once it is in
 * force.
 */
public final class Declaration implements Attachment {
  /**
   * What quoted rules, {@code syntax( … )}, close over.
   *
   * @param declaration the one in whose code they are written
   * @param creator the mark of the code that evaluated them
   */
  public record Enclosure(Declaration declaration, Variables variables, ExpansionMark creator) {}

  private record Copy(SyntaxEnvironment original, SyntaxEnvironment copy) {}

  private final RuleSet rules;
  private final @Nullable Arena arena;

  /** Every {@code compile} looks here, and a persistent map is slow to ask. */
  private final Map<String, Optional<NonTerminal>> outerNonTerminals = new ConcurrentHashMap<>();

  private final Map<Span, Tree> holeCode = new ConcurrentHashMap<>();
  private final SyntaxEnvironment outer;
  private final Span span;
  private final boolean module;

  /**
   * For a built-in declaration, the non-terminals of the earlier ones, public or not; otherwise
   * null.
   */
  private final @Nullable Map<String, NonTerminal> earlierBuiltIns;

  private final @Nullable Enclosure enclosure;
  private final Map<String, NonTerminal> declared = new LinkedHashMap<>();
  private final Map<String, Closure> functions = new LinkedHashMap<>();
  private final Map<String, Closure> offeredFunctions = new LinkedHashMap<>();
  private final Map<String, List<Operator>> operators = new LinkedHashMap<>();
  private final Map<NonTerminal, NonTerminal> supers = new LinkedHashMap<>();
  private final List<OnRule> onRules = new ArrayList<>();
  private final List<Tree> items = new ArrayList<>();
  private final ReferenceGraph references = new ReferenceGraph();
  private int commentsStart;
  private boolean broken;
  private boolean hasOnRules;
  private boolean readsDollarBrace;
  private @Nullable SyntaxEnvironment applied;
  private volatile @Nullable SyntaxEnvironment inside;

  /** The last copy that {@link #forTemplates} made, kept so that its parses are. */
  private volatile @Nullable Copy lastCopy;

  private Declaration(
      String name,
      @Nullable Arena arena,
      SyntaxEnvironment outer,
      Span span,
      boolean module,
      @Nullable Map<String, NonTerminal> earlierBuiltIns,
      @Nullable Enclosure enclosure) {
    this.rules = new RuleSet(name);
    this.arena = arena;
    this.outer = outer;
    this.span = span;
    this.commentsStart = span.start();
    this.module = module;
    this.earlierBuiltIns = earlierBuiltIns;
    this.enclosure = enclosure;
  }

  public static Declaration builtIn(
      String name, SyntaxEnvironment outer, Map<String, NonTerminal> earlier, Span span) {
    return new Declaration(name, null, outer, span, false, earlier, null);
  }

  public static Declaration ofModule(String name, Arena arena, SyntaxEnvironment outer, Span span) {
    Declaration declaration = new Declaration(name, arena, outer, span, true, null, null);
    outer.imported().forEach(foundation -> declaration.rules.buildOn(foundation.rules));
    return declaration;
  }

  public static Declaration inPlace(
      Arena arena, SyntaxEnvironment outer, Span span, @Nullable Enclosure enclosure) {
    return new Declaration("syntax", arena, outer, span, false, null, enclosure);
  }

  /**
   * An environment, fit to read this declaration's templates: a permanent grammar would keep the
   * holes' symbols for ever.
   */
  public SyntaxEnvironment forTemplates(SyntaxEnvironment environment) {
    if (!environment.grammar().isPermanent()) {
      return environment;
    }
    Copy known = lastCopy;
    if (known == null || known.original != environment) {
      known = new Copy(environment, environment.copyFor(arena != null ? arena : new Arena()));
      lastCopy = known;
    }
    return known.copy;
  }

  public String name() {
    return rules.name();
  }

  public RuleSet rules() {
    return rules;
  }

  public Span span() {
    return span;
  }

  public boolean isBuiltIn() {
    return earlierBuiltIns != null;
  }

  /**
   * Whether errors were found in it. Its code then does not run, so that uses add no further
   * errors.
   */
  public boolean isBroken() {
    return broken;
  }

  public void markBroken() {
    broken = true;
  }

  public boolean isModule() {
    return module;
  }

  public @Nullable Enclosure enclosure() {
    return enclosure;
  }

  public Variables captured() {
    return enclosure == null ? Variables.NONE : enclosure.variables;
  }

  /** Its rules, functions and reserved words, as they were parsed. */
  public List<Tree> items() {
    return Collections.unmodifiableList(items);
  }

  public void addItem(Tree item) {
    items.add(item);
    hasOnRules |= MetaCode.isOnRule(item);
    readsDollarBrace |= !isBuiltIn() && MetaCode.readsDollarBrace(item);
  }

  /** Its {@code on} rules, in order. They are compiled after its other rules. */
  public List<OnRule> onRules() {
    return onRules;
  }

  boolean hasOnRules() {
    return hasOnRules;
  }

  boolean readsDollarBrace() {
    return readsDollarBrace;
  }

  /** Where the token before it ends, so that any comments up to its start are its own. */
  public int commentsStart() {
    return commentsStart;
  }

  public void setCommentsStart(int offset) {
    commentsStart = offset;
  }

  /**
   * Whether its code may quote rules, which could then add to its private non-terminals: in {@code
   * syntax( … )}, or in a template of a rule that extends the meta-language.
   */
  public boolean mayQuoteRules() {
    return items.stream()
        .anyMatch(item ->
            MetaCode.quotesRules(item)
                || (item.kind() == MetaKind.RULE && MetaGrammar.isMetaCode(item.text(NAME))));
  }

  /** The non-terminals that it introduces. */
  public Map<String, NonTerminal> declared() {
    return declared;
  }

  public Map<String, Closure> functions() {
    return functions;
  }

  /** The functions that are not private. */
  public Map<String, Closure> offeredFunctions() {
    return offeredFunctions;
  }

  /** Its operators, by {@link Names#operatorKey}. */
  public Map<String, List<Operator>> operators() {
    return operators;
  }

  /** The code in a <code>${…}</code> of its templates; null if none has been kept. */
  public @Nullable Tree codeOfHole(Span hole) {
    return holeCode.get(hole);
  }

  public void keepCodeOfHole(Span hole, Tree code) {
    holeCode.put(hole, code);
  }

  public ReferenceGraph references() {
    return references;
  }

  /** The environment just before this declaration. */
  public SyntaxEnvironment outer() {
    return outer;
  }

  /** The environment just after it. */
  public synchronized SyntaxEnvironment applied() {
    if (applied == null) {
      applied = outer.with(this);
    }
    return applied;
  }

  /** The environment under which its templates are parsed. */
  public SyntaxEnvironment inside() {
    SyntaxEnvironment known = inside;
    return known != null ? known : makeInside();
  }

  private synchronized SyntaxEnvironment makeInside() {
    if (inside == null) {
      inside =
          (enclosure == null ? applied() : enclosure.declaration.inside().with(this))
              .forTemplateOf(this);
    }
    return inside;
  }

  /** The non-terminal that a name means here. */
  public @Nullable NonTerminal nonTerminal(String name) {
    return nonTerminalIn(outer, name);
  }

  /** The non-terminal that a name in this declaration means under another environment. */
  public @Nullable NonTerminal nonTerminalIn(SyntaxEnvironment environment, String name) {
    // The declaration's own helpers come first, or a user's names could capture them.
    for (Declaration own = this;
        own != null;
        own = own.enclosure == null ? null : own.enclosure.declaration) {
      if (own.declared.containsKey(name)) {
        return own.declared.get(name);
      }
    }
    NonTerminal found =
        environment == outer
            ? outerNonTerminal(name)
            : environment.names().nonTerminals().get(name);

    if (found == null && enclosure != null) {
      return enclosure.declaration.nonTerminal(name);
    }
    return found == null && earlierBuiltIns != null ? earlierBuiltIns.get(name) : found;
  }

  private @Nullable NonTerminal outerNonTerminal(String name) {
    Optional<NonTerminal> known = outerNonTerminals.get(name);
    if (known == null) {
      known = Optional.ofNullable(outer.names().nonTerminals().get(name));
      outerNonTerminals.put(name, known);
    }
    return known.orElse(null);
  }

  public Set<String> nonTerminalNames() {
    Set<String> names = new HashSet<>(outer.names().nonTerminals().keySet());
    names.addAll(declared.keySet());
    return names;
  }

  public @Nullable Closure function(String name) {
    Closure own = functions.get(name);
    if (own != null) {
      return own;
    }
    return enclosure != null
        ? enclosure.declaration.function(name)
        : outer.names().functions().get(name);
  }

  public @Nullable SyntaxModule module(String name) {
    return enclosure != null
        ? enclosure.declaration.module(name)
        : outer.names().modules().get(name);
  }

  /**
   * Overrides a non-terminal, and gives the one that {@code super} means: it has the replaced
   * alternatives.
   */
  public NonTerminal override(NonTerminal replaced) {
    rules.replace(replaced.symbol());
    return supers.computeIfAbsent(
        replaced,
        key -> new NonTerminal(key.name(), key.arity(), key.symbol().isPeg(), this, key.span()));
  }

  /**
   * The grammar with these rules added. The alternatives of {@code super} are taken from that
   * grammar.
   */
  Grammar applyTo(Grammar grammar, int scope) {
    // A module outlives the files that import it. If such a file has changed its grammar already,
    // the result belongs in that file's arena, and not in this one.
    Arena lifetime = scope == Grammar.IN_PLACE || grammar.isPermanent() ? arena : null;
    Grammar result = grammar;
    if (!supers.isEmpty()) {
      RuleSet kept = new RuleSet(name());
      supers.forEach((replaced, standIn) -> {
        for (Rule rule : grammar.alternatives(replaced.symbol())) {
          kept.add(standIn.symbol(), rule.terms(), null, rule.action());
        }
      });
      result = grammar.with(kept, Grammar.IN_PLACE, lifetime);
    }
    return result.with(rules, scope, lifetime);
  }
}
