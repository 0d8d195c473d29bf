package dev.contour.earley;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pcollections.ConsPStack;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.pcollections.PStack;

/**
 * The declarations in force: an immutable value that shares its parts with the grammar it extends.
 *
 * <p>Most added rules are <em>anchored</em>: they begin with a fixed word or punctuation mark.
 * Those are indexed by that word and leave the {@link Tables} as they are, so n grammar changes
 * cost O(n log n) and the cached tables stay valid across them.
 */
public final class Grammar {
  /** The scope of a declaration that was written in place rather than imported. */
  public static final int IN_PLACE = -1;

  /**
   * What a grammar says about one word: the added rules that begin with it, and any reservation.
   */
  static final class Word {
    static final Word ORDINARY = new Word(ConsPStack.empty(), false);

    final PStack<Rule> rules;
    final boolean reserved;
    final Cache<Lookahead> lookaheads = new Cache<>();

    Word(PStack<Rule> rules, boolean reserved) {
      this.rules = rules;
      this.reserved = reserved;
    }
  }

  /**
   * When a declaration came into force, a higher age being later, and in which scope it was
   * imported.
   */
  private record Layer(int age, int scope) {}

  private static final Layer NOT_IN_FORCE = new Layer(0, IN_PLACE);

  private final PMap<RuleSet, Layer> layers;
  private final PMap<Symbol, PStack<Rule>> additions;
  private final PMap<String, Word> words;
  private final Tables tables;
  private final int age;
  private final Cache<List<Rule>> orderedChoices = new Cache<>();

  /** A grammar in which every symbol has just its own rules. */
  public Grammar() {
    this(HashTreePMap.empty(), HashTreePMap.empty(), HashTreePMap.empty(), new Tables(), 0);
  }

  private Grammar(
      PMap<RuleSet, Layer> layers,
      PMap<Symbol, PStack<Rule>> additions,
      PMap<String, Word> words,
      Tables tables,
      int age) {
    this.layers = layers;
    this.additions = additions;
    this.words = words;
    this.tables = tables;
    this.age = age;
  }

  /**
   * This grammar with a declaration in force, preferred to all before it.
   *
   * @param scope identifies the scope of an import, or is {@link #IN_PLACE}
   * @param arena how long the result is needed; null if for as long as this grammar
   */
  public Grammar with(RuleSet rules, int scope, @Nullable Arena arena) {
    PMap<RuleSet, Layer> newLayers = layers.plus(rules, new Layer(age + 1, scope));
    if (layers.containsKey(rules)) {
      return new Grammar(newLayers, additions, words, tables, age + 1);
    }
    PMap<Symbol, PStack<Rule>> newAdditions = additions;
    PMap<String, Word> newWords = words;
    for (Symbol symbol : rules.replaced) {
      newWords = withoutRules(newWords, additions.getOrDefault(symbol, ConsPStack.empty()));
      newAdditions = newAdditions.minus(symbol);
    }
    for (Rule rule : rules.additions) {
      PStack<Rule> older = newAdditions.getOrDefault(rule.symbol, ConsPStack.empty());
      newAdditions = newAdditions.plus(rule.symbol, older.plus(rule));
      String anchor = rule.anchor();
      if (anchor != null) {
        Word word = newWords.getOrDefault(anchor, Word.ORDINARY);
        newWords = newWords.plus(anchor, new Word(word.rules.plus(rule), word.reserved));
      }
    }
    for (String text : rules.reserved) {
      newWords =
          newWords.plus(text, new Word(newWords.getOrDefault(text, Word.ORDINARY).rules, true));
    }
    return new Grammar(
        newLayers,
        newAdditions,
        newWords,
        tables.with(rules, arena != null ? arena : tables.arena),
        age + 1);
  }

  /**
   * A symbol's rules under this grammar, the preferred first: the newest, but for a {@code peg}
   * rule the oldest.
   */
  public List<Rule> alternatives(Symbol symbol) {
    List<Rule> rules = new ArrayList<>(additions.getOrDefault(symbol, ConsPStack.empty()));
    if (!tables.isReplaced(symbol)) {
      rules.addAll(symbol.rules);
    }
    int direction = symbol.peg ? 1 : -1;
    rules.sort(
        Comparator.comparingInt((Rule rule) -> direction * ageOf(rule))
            .thenComparingInt(rule -> rule.index));
    return rules;
  }

  /** Whether its tables belong to no {@link Arena}, as is true of a built-in grammar. */
  public boolean isPermanent() {
    return tables.arena == null;
  }

  /** The same rules, with tables that are dropped with the arena. */
  public Grammar copyFor(Arena arena) {
    return new Grammar(layers, additions, words, arena.localCopyOf(tables), age);
  }

  public boolean isReserved(String word) {
    return word(word).reserved;
  }

  /** Whether a match of {@code inner} can be, all by itself, a match of {@code outer}. */
  public boolean includes(Symbol outer, Symbol inner) {
    return outer == inner || tables.wraps(outer, inner);
  }

  /** The {@link #alternatives}, cached for the {@code peg} matcher. */
  List<Rule> orderedChoice(Symbol symbol) {
    List<Rule> known = orderedChoices.get(symbol);
    return known != null ? known : orderedChoices.put(symbol, List.copyOf(alternatives(symbol)));
  }

  /** The map's {@code getOrDefault} would search twice for a word that it lacks. */
  private Word word(String text) {
    return requireNonNullElse(words.get(text), Word.ORDINARY);
  }

  /** A symbol's own rules are its oldest, whether or not their declaration is in force. */
  private int ageOf(Rule rule) {
    return rule.symbol.rules.contains(rule) ? 0 : layer(rule).age;
  }

  Tables tables() {
    return tables;
  }

  Lookahead lookahead(Lexeme lexeme) {
    Word word = lexeme.text().isEmpty() ? Word.ORDINARY : word(lexeme.text());
    if (word.rules.isEmpty()) {
      return tables.lookahead(lexeme, word.reserved);
    }
    Lookahead known = word.lookaheads.get(tables);
    return known != null
        ? known
        : word.lookaheads.put(tables, new Lookahead(tables, lexeme, word.reserved, word.rules));
  }

  /** Whether {@code rule} beats {@code other}, another rule of the same symbol. */
  boolean prefers(Rule rule, Rule other) {
    if (rule.declaration == other.declaration) {
      return rule.index < other.index;
    }
    if (importedTogether(rule, other) && areRelated(rule, other)) {
      return rule.declaration.isBuiltOn(other.declaration);
    }
    return layer(rule).age > layer(other).age;
  }

  /** Whether nothing but the order of two imports sets these rules apart. */
  boolean areRivals(Rule rule, Rule other) {
    return rule.declaration != other.declaration
        && importedTogether(rule, other)
        && !areRelated(rule, other);
  }

  /** All anchored rules. No {@link Prediction} includes them. */
  List<Rule> anchoredRules() {
    return words.values().stream().flatMap(word -> word.rules.stream()).toList();
  }

  private boolean importedTogether(Rule rule, Rule other) {
    return layer(rule).scope != IN_PLACE && layer(rule).scope == layer(other).scope;
  }

  private static boolean areRelated(Rule rule, Rule other) {
    return rule.declaration.isBuiltOn(other.declaration)
        || other.declaration.isBuiltOn(rule.declaration);
  }

  private Layer layer(Rule rule) {
    return layers.getOrDefault(rule.declaration, NOT_IN_FORCE);
  }

  private static PMap<String, Word> withoutRules(PMap<String, Word> words, List<Rule> rules) {
    PMap<String, Word> rest = words;
    for (Rule rule : rules) {
      String anchor = rule.anchor();
      if (anchor != null) {
        Word word = rest.getOrDefault(anchor, Word.ORDINARY);
        rest = rest.plus(anchor, new Word(word.rules.minus(rule), word.reserved));
      }
    }
    return rest;
  }
}
