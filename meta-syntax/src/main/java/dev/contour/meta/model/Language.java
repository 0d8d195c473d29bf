package dev.contour.meta.model;

import static java.util.Objects.requireNonNull;

import dev.contour.earley.Element;
import dev.contour.earley.Goal;
import dev.contour.earley.Grammar;
import dev.contour.earley.Rule;
import dev.contour.earley.Symbol;
import dev.contour.meta.host.Host;
import dev.contour.meta.host.HostRoles;
import dev.contour.meta.host.MetaGrammar;
import dev.contour.meta.host.Sublanguage;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.CommonPart;
import dev.contour.meta.value.Kind;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A host language with meta-syntax added: its built-in non-terminals, and the kinds of tree that
 * they make. It is immutable, and shared by every file and thread.
 */
public final class Language {
  /** The module that offers the non-terminals marked {@code @part}. */
  public static final String PARTS = "contour.lang.parts";

  /** A sublanguage's statement, and the block that holds any number of them. */
  public record Blocks(Symbol statement, Symbol block) {}

  private record Readings(List<NonTerminal> nonTerminals, List<Goal> goals) {}

  private final Host host;
  private final Map<String, Kind> constructors;
  private final Map<String, Symbol> tokenSorts;
  private final Map<String, NonTerminal> nonTerminals;
  private final SyntaxEnvironment initial;
  private final Map<NonTerminal, Set<Symbol>> variants = new ConcurrentHashMap<>();
  private final Map<Kind, List<Symbol>> sorts = new ConcurrentHashMap<>();
  private final Map<NonTerminal, List<Symbol>> possibleSorts = new ConcurrentHashMap<>();
  private final Map<List<Symbol>, List<NonTerminal>> patternReadings = new ConcurrentHashMap<>();
  private @Nullable Readings readings;
  private @Nullable List<Blocks> blocks;

  /**
   * Makes a language. The maps must not change afterwards.
   *
   * @param constructors the kinds of tree, by the names that a grammar's actions call
   * @param tokenSorts by the names of the token classes, what a hole must stand for to match each
   * @param nonTerminals all the built-in ones, public or not
   * @param initial the environment at the start of a file
   */
  public Language(
      Host host,
      Map<String, Kind> constructors,
      Map<String, Symbol> tokenSorts,
      Map<String, NonTerminal> nonTerminals,
      SyntaxEnvironment initial) {
    this.host = host;
    this.constructors = constructors;
    this.tokenSorts = tokenSorts;
    this.nonTerminals = nonTerminals;
    this.initial = initial;
  }

  public Host host() {
    return host;
  }

  public HostRoles roles() {
    return host.roles();
  }

  /** The host's statement and block, and the meta-language's. */
  public List<Blocks> blocks() {
    List<Blocks> known = blocks;
    if (known == null) {
      known =
          Stream.of(roles().core(), MetaGrammar.CORE)
              .map(core ->
                  new Blocks(
                      nonTerminal(core.statement()).symbol(), nonTerminal(core.block()).symbol()))
              .collect(Collectors.toUnmodifiableList());
      blocks = known;
    }
    return known;
  }

  /** The non-terminals that a template in a hole may be read as, in the order to try. */
  public List<NonTerminal> readings() {
    return knownReadings().nonTerminals;
  }

  /** What the parser looks for, for each of those. */
  public List<Goal> readingGoals() {
    return knownReadings().goals;
  }

  /**
   * What to read a pattern as, for code of some {@link #sortsOf sorts}: first the non-terminals
   * that the code is. The others are tried too, so that a sound pattern for another kind of code
   * fails to match, and is no error.
   */
  public List<NonTerminal> patternReadings(List<Symbol> own) {
    return patternReadings.computeIfAbsent(own, this::findPatternReadings);
  }

  private List<NonTerminal> findPatternReadings(List<Symbol> own) {
    return Stream.of(
            roles().patterns(),
            List.of(MetaGrammar.CORE.expression(), MetaGrammar.CORE.statement()),
            roles().readings())
        .flatMap(names -> nonTerminals(names).stream())
        .distinct()
        .sorted(
            Comparator.comparing(
                sort -> own.isEmpty() || !initial.grammar().includes(sort.symbol(), own.get(0))))
        .toList();
  }

  private Readings knownReadings() {
    Readings known = readings;
    if (known == null) {
      List<NonTerminal> all = nonTerminals(roles().readings());
      known = new Readings(all, all.stream().map(NonTerminal::templateGoal).toList());
      readings = known;
    }
    return known;
  }

  /** The environment at the start of a file. */
  public SyntaxEnvironment initial() {
    return initial;
  }

  /**
   * A new copy of the module {@link #PARTS}. A module remembers where it was imported, so one that
   * the language held would keep every importer from being collected.
   */
  public SyntaxModule parts() {
    return SyntaxModule.offering(
        PARTS, nonTerminals.values().stream().filter(NonTerminal::isPart).toList());
  }

  /** Any of the built-in non-terminals, public or not. */
  public NonTerminal nonTerminal(String name) {
    return requireNonNull(nonTerminals.get(name), name);
  }

  /** The kind of tree that a built-in action makes by calling a name. */
  public Kind constructor(String name) {
    return requireNonNull(constructors.get(name), name);
  }

  /** The symbols that a tree can stand for in a template; the first is what it is. */
  public List<Symbol> sortsOf(Tree tree) {
    if (tree.kind() == CommonKind.WAITING) {
      return sortsOfPlaceholder((NonTerminal) tree.part(CommonPart.SORT));
    }
    List<Symbol> known = sorts.get(tree.kind());
    return known != null ? known : sorts.computeIfAbsent(tree.kind(), this::resolveSorts);
  }

  private List<Symbol> sortsOfPlaceholder(NonTerminal sort) {
    Sublanguage core = roles().core();
    List<String> statement = List.of(core.statement(), core.block());
    List<String> names =
        sort.isExpression() || sort.name().equals(core.primary())
            ? List.of(core.primary())
            : statement.contains(sort.name()) ? statement : List.of(sort.name());
    return nonTerminals(names).stream().map(NonTerminal::symbol).toList();
  }

  /** Whether the tree can stand where the symbol is wanted. */
  public boolean fits(Tree tree, Symbol wanted, Grammar grammar) {
    List<Symbol> own = sortsOf(tree);
    for (int i = 0; i < own.size(); i++) {
      if (grammar.includes(wanted, own.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a tree is itself a match of a non-terminal, and does not just fit where one stands. */
  public boolean isA(Tree tree, NonTerminal wanted) {
    List<Symbol> own = sortsOf(tree);
    if (own.isEmpty() || tree.kind().isTransparent()) {
      return false;
    }
    // A name is part of an expression or a type, but is not one by itself.
    return tree.kind() == CommonKind.NAME
        ? own.get(0) == wanted.symbol()
        : variants
            .computeIfAbsent(wanted, key -> addVariants(key.symbol(), new HashSet<>()))
            .contains(own.get(0));
  }

  /** Adds a symbol, and those whose meaning a rule of it passes on as it is. */
  private Set<Symbol> addVariants(Symbol symbol, Set<Symbol> found) {
    for (Rule rule : found.add(symbol) ? initial.grammar().alternatives(symbol) : List.<Rule>of()) {
      if (rule.terms().size() == 1
          && Production.of(rule).action() instanceof Action.Pick
          && rule.terms().get(0).element() instanceof Element.Call call) {
        addVariants(call.goal().symbol(), found);
      }
    }
    return found;
  }

  public List<NonTerminal> nonTerminals(List<String> names) {
    List<NonTerminal> named = new ArrayList<>(names.size());
    for (String name : names) {
      named.add(nonTerminal(name));
    }
    return named;
  }

  /** Every symbol that a meaning of a built-in non-terminal might stand for. */
  public List<Symbol> possibleSorts(NonTerminal declared) {
    return possibleSorts.computeIfAbsent(declared, this::findPossibleSorts);
  }

  /** Whether a symbol is that of one of the built-in non-terminals. */
  public boolean isBuiltIn(Symbol symbol) {
    NonTerminal named = nonTerminals.get(symbol.name());
    return named != null && named.symbol() == symbol;
  }

  /** What a message calls a value: "a statement", "a string". */
  public String describe(Value value) {
    List<String> names =
        Tree.expanded(value) instanceof Tree tree ? sortNames(tree.kind()) : List.of();
    NonTerminal sort = names.isEmpty() ? null : nonTerminals.get(names.get(0));
    return sort == null ? Tree.expanded(value).description() : sort.readAs().label().text();
  }

  private List<Symbol> findPossibleSorts(NonTerminal declared) {
    Set<Symbol> possible = new LinkedHashSet<>(List.of(declared.symbol()));
    for (Kind kind : new TreeMap<>(constructors).values()) {
      List<Symbol> own = resolveSorts(kind);
      if (kind != CommonKind.WILDCARD
          && kind != CommonKind.BINDER
          && !own.isEmpty()
          && initial.grammar().includes(declared.readAs().symbol(), own.get(0))) {
        possible.addAll(own);
      }
    }
    return List.copyOf(possible);
  }

  private List<Symbol> resolveSorts(Kind kind) {
    List<Symbol> symbols = new ArrayList<>();
    for (String name : sortNames(kind)) {
      NonTerminal sort = nonTerminals.get(name);
      Symbol symbol = sort != null ? sort.symbol() : tokenSorts.get(name);
      if (symbol != null) {
        symbols.add(symbol);
      }
    }
    return List.copyOf(symbols);
  }

  /** What a common kind stands for depends on the host. */
  private List<String> sortNames(Kind kind) {
    if (kind == CommonKind.NAME) {
      return List.of(roles().core().identifier(), MetaGrammar.CORE.identifier(), "id");
    }
    if (kind == CommonKind.WILDCARD || kind == CommonKind.BINDER) {
      return Stream.concat(roles().wildcards().stream(), Stream.of(MetaGrammar.CORE.primary()))
          .toList();
    }
    return kind.sorts();
  }
}
