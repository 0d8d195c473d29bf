package dev.contour.earley;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pcollections.ConsPStack;
import org.pcollections.HashTreePMap;
import org.pcollections.HashTreePSet;
import org.pcollections.PMap;
import org.pcollections.PSet;
import org.pcollections.PStack;

/**
 * The facts derived from a grammar's rules: nullability, FIRST sets, predictions and look-ahead.
 * Each is computed on first use and shared by all threads. Added rules that begin with a word are
 * not here but in that word's {@link Lookahead}.
 */
final class Tables extends Cache.Key {
  final @Nullable Arena arena;
  private final PMap<Symbol, PStack<Rule>> additions;
  private final PSet<Symbol> replaced;
  private final Cache<Boolean> nullable = new Cache<>();
  private final Cache<Boolean> wrapping = new Cache<>();
  private final Cache<FirstSet> firstSets = new Cache<>();
  private final Map<Lexeme, Lookahead> lookaheads = new ConcurrentHashMap<>();
  private final Map<Lexeme, Lookahead> reservedLookaheads = new ConcurrentHashMap<>();
  private final Map<Set<Goal>, Prediction> predictions = new ConcurrentHashMap<>();
  private final Map<List<Dot>, Dot[]> dotLists = new ConcurrentHashMap<>();
  private final Map<List<Lookahead.Move>, Lookahead.Move[]> moveLists = new ConcurrentHashMap<>();
  final Prediction emptyPrediction = new Prediction(this, Set.of());

  Tables() {
    this(HashTreePMap.empty(), HashTreePSet.empty(), null);
  }

  private Tables(
      PMap<Symbol, PStack<Rule>> additions, PSet<Symbol> replaced, @Nullable Arena arena) {
    this.arena = arena;
    this.additions = additions;
    this.replaced = replaced;
  }

  /** The tables once a declaration is in force: these same ones, if it changes nothing in them. */
  Tables with(RuleSet rules, @Nullable Arena owner) {
    PMap<Symbol, PStack<Rule>> more = additions.minusAll(rules.replaced);
    boolean changed = !rules.replaced.isEmpty();
    for (Rule rule : rules.additions) {
      if (rule.anchor() == null && !rule.symbol.peg) {
        more =
            more.plus(rule.symbol, more.getOrDefault(rule.symbol, ConsPStack.empty()).plus(rule));
        changed = true;
      }
    }
    Tables result = changed ? new Tables(more, replaced.plusAll(rules.replaced), owner) : this;
    return owner == null ? result : changed ? owner.track(result) : owner.localCopyOf(this);
  }

  /** Empties the caches, which fill again on demand. */
  void forget() {
    List.of(nullable, wrapping, firstSets).forEach(Cache::clear);
    List.of(lookaheads, reservedLookaheads, predictions, dotLists, moveLists).forEach(Map::clear);
    emptyPrediction.forget();
  }

  Tables copyFor(Arena owner) {
    return new Tables(additions, replaced, owner);
  }

  FirstSet firstSet(Symbol symbol) {
    FirstSet known = firstSets.get(symbol);
    return known != null ? known : firstSets.put(symbol, new FirstSet(symbol, this));
  }

  boolean isReplaced(Symbol symbol) {
    return replaced.contains(symbol);
  }

  List<Rule> rules(Symbol symbol) {
    List<Rule> own = isReplaced(symbol) ? List.of() : symbol.rules;
    PStack<Rule> added = additions.get(symbol);
    if (added == null) {
      return own;
    }
    List<Rule> all = new ArrayList<>(added);
    all.addAll(own);
    return all;
  }

  /** The look-ahead for a token with which no added rule begins. */
  Lookahead lookahead(Lexeme lexeme, boolean reserved) {
    Map<Lexeme, Lookahead> made = reserved ? reservedLookaheads : lookaheads;
    Lookahead known = made.get(lexeme);
    return known != null
        ? known
        : intern(made, lexeme, new Lookahead(this, lexeme, reserved, List.of()));
  }

  Prediction prediction(Set<Goal> goals) {
    Prediction known = predictions.get(goals);
    return known != null ? known : intern(predictions, goals, new Prediction(this, goals));
  }

  /** Interns an array of dots, so that the few that are in use stay in the processor's cache. */
  Dot[] sharedDots(List<Dot> dots) {
    Dot[] known = dotLists.get(dots);
    return known != null ? known : intern(dotLists, dots, dots.toArray(new Dot[0]));
  }

  Lookahead.Move[] sharedMoves(List<Lookahead.Move> moves) {
    Lookahead.Move[] known = moveLists.get(moves);
    return known != null ? known : intern(moveLists, moves, moves.toArray(new Lookahead.Move[0]));
  }

  /** Whether the symbol is nullable, assuming that its guards succeed. */
  boolean mayBeEmpty(Symbol symbol) {
    Boolean known = nullable.get(symbol);
    return known != null ? known : findNullable(symbol);
  }

  /** Whether the dot's element may be passed without reading text. */
  boolean mayPass(Dot dot) {
    return mayPass(dot, this::mayBeEmpty);
  }

  private static boolean mayPass(Dot dot, Predicate<Symbol> isNullable) {
    if (dot.optional) {
      return true;
    }
    return dot.element instanceof Element.Call call
        ? isNullable.test(call.goal().symbol)
        : !(dot.element instanceof Terminal);
  }

  /** Whether a match of {@code outer} can hold a match of {@code inner} and no other text. */
  boolean wraps(Symbol outer, Symbol inner) {
    Boolean known = wrapping.get(outer, inner);
    return known != null ? known : wrapping.put(outer, inner, wrapped(outer).contains(inner));
  }

  private Set<Symbol> wrapped(Symbol outer) {
    Set<Symbol> found = new HashSet<>();
    Deque<Symbol> open = new ArrayDeque<>(List.of(outer));
    while (!open.isEmpty()) {
      for (Rule rule : rules(open.pop())) {
        for (Dot dot = rule.first; !dot.atEnd(); dot = dot.next()) {
          Symbol called = calledSymbol(dot);
          if (called != null && othersMayPass(dot) && found.add(called)) {
            open.push(called);
          }
          if (!mayPass(dot)) {
            break;
          }
        }
      }
    }
    return found;
  }

  private boolean othersMayPass(Dot kept) {
    for (Dot dot = kept.next(); !dot.atEnd(); dot = dot.next()) {
      if (!mayPass(dot)) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable Symbol calledSymbol(Dot dot) {
    if (dot.element instanceof Element.Computed computed) {
      return computed.expectedSymbol();
    }
    return dot.element instanceof Element.Call call ? call.goal().symbol : null;
  }

  /**
   * Computes nullability as a least fixed point, over just the symbols that the answer depends on.
   */
  private boolean findNullable(Symbol root) {
    List<Symbol> involved = new ArrayList<>(List.of(root));
    Set<Symbol> seen = new HashSet<>(involved);
    Set<Symbol> empty = new HashSet<>();
    Predicate<Symbol> isNullable =
        symbol -> {
          Boolean known = nullable.get(symbol);
          if (known == null && seen.add(symbol)) {
            involved.add(symbol);
          }
          return known != null ? known : empty.contains(symbol);
        };
    for (boolean grew = true; grew; ) {
      grew = false;
      for (int i = 0; i < involved.size(); i++) {
        Symbol symbol = involved.get(i);
        grew |= !empty.contains(symbol) && hasEmptyRule(symbol, isNullable) && empty.add(symbol);
      }
    }
    for (Symbol symbol : involved) {
      nullable.put(symbol, empty.contains(symbol));
    }
    return empty.contains(root);
  }

  private boolean hasEmptyRule(Symbol symbol, Predicate<Symbol> isNullable) {
    for (Rule rule : rules(symbol)) {
      Dot dot = rule.first;
      while (!dot.atEnd() && mayPass(dot, isNullable)) {
        dot = dot.next();
      }
      if (dot.atEnd()) {
        return true;
      }
    }
    return false;
  }

  private static <K, V> V intern(Map<K, V> map, K key, V value) {
    V earlier = map.putIfAbsent(key, value);
    return earlier != null ? earlier : value;
  }
}
