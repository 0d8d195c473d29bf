package dev.contour.earley;

import static java.util.Objects.requireNonNull;

import dev.contour.earley.Subject.PegResult;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Matches parsing-expression rules, with the bounded left recursion of Medeiros, Mascarenhas and
 * Ierusalimschy (2014). It reads the same {@link Rule}s as the chart and builds the same {@link
 * Match}es.
 *
 * <p>With {@code E = E "+" "n" | "n"}, over {@code n+n}:
 *
 * <pre>
 * bound 1   the inner E fails        E takes n
 * bound 2   the inner E takes n      E takes n+n
 * bound 3   the inner E takes n+n    E takes n, which is shorter: bound 2 stands
 * </pre>
 */
public final class PegMatcher {
  /** A result that took fewer calls than this is cheaper to match again than to memoize. */
  private static final int MEMO_THRESHOLD = 64;

  private record Key(
      Symbol symbol, int position, Environment environment, @Nullable Attachment arguments) {}

  /** A call of a named rule, in progress or done. */
  private static final class Call {
    final Key key;
    final int depth;

    /** Its caller, if that started at the same position. Only then can it be left-recursive. */
    @Nullable Call leftCaller;

    /** A bit for the hash of its symbol, and of each of its left callers'. */
    final long symbolBits;

    @Nullable Match result;
    boolean done;
    boolean recursed;

    /** Whether it was put in the memo table while in progress, which most calls need not be. */
    boolean listed;

    /** The depth of the outermost unfinished call whose provisional result this call has used. */
    int dependsOnDepth = Integer.MAX_VALUE;

    /**
     * Whether it involved mutual left recursion, so that its result depends on which rule of the
     * cycle is entered first.
     */
    boolean inMutualRecursion;

    Call(Key key, @Nullable Call caller) {
      Call left = caller != null && caller.key.position == key.position ? caller : null;
      this.key = key;
      this.depth = caller == null ? 0 : caller.depth + 1;
      this.leftCaller = left;
      this.symbolBits = bitOf(key.symbol) | (left == null ? 0 : left.symbolBits);
    }

    boolean mayBeLeftRecursive() {
      return leftCaller != null && (leftCaller.symbolBits & bitOf(key.symbol)) != 0;
    }

    private static long bitOf(Symbol symbol) {
      return 1L << (symbol.hash & 63);
    }
  }

  private final Subject subject;
  private final int memoThreshold;
  private Map<Key, Call> calls = new HashMap<>();

  /** The table has no call that starts after this position. */
  private int furthestListed = -1;

  private @Nullable Call current;
  private int negations;
  private long work;

  public PegMatcher(Subject subject) {
    this(subject, MEMO_THRESHOLD);
  }

  PegMatcher(Subject subject, int memoThreshold) {
    this.subject = subject;
    this.memoThreshold = memoThreshold;
  }

  /** The match of a symbol at a position, whatever follows it. */
  public @Nullable PegResult match(
      Symbol symbol, int position, Environment environment, @Nullable Attachment arguments) {
    return call(symbol.goal(), position, environment, arguments);
  }

  /** Clears the memo table, unless a match is in progress. */
  public void clearMemo() {
    if (current == null && !calls.isEmpty()) {
      calls = new HashMap<>();
      furthestListed = -1;
    }
  }

  /**
   * A quick test: false if the rules' first elements show that the symbol cannot match here.
   *
   * @param depth through how many nested calls to look
   */
  public boolean mayMatch(Symbol symbol, int position, Grammar grammar, int depth) {
    List<Rule> rules = grammar.orderedChoice(symbol);
    for (int i = 0; i < rules.size(); i++) {
      Dot first = rules.get(i).first;
      boolean excluded =
          first.element instanceof Element.Atom atom
              ? atom.match(subject, position) == null
              : depth > 0
                  && first.element instanceof Element.Call call
                  && call.goal().symbol.peg
                  && !mayMatch(call.goal().symbol, position, grammar, depth - 1);
      if (first.optional || !excluded) {
        return true;
      }
    }
    return false;
  }

  private @Nullable PegResult call(
      Goal goal, int position, Environment environment, @Nullable Attachment arguments) {
    Symbol symbol = goal.symbol;
    work += symbol.peg ? 1 : memoThreshold;
    if (!symbol.peg) {
      return subject.matchOrdinary(goal, position, environment, arguments);
    }
    subject.countCall(1, position);
    Match match;
    if (symbol.form == Symbol.Form.REPETITION) {
      match = repeat(symbol, position, environment, arguments);
    } else {
      match =
          symbol.named
              ? callMemoized(new Key(symbol, position, environment, arguments))
              : choose(symbol, position, environment, arguments);
    }
    subject.countCall(-1, position);
    return match == null ? null : new PegResult(match, match.end(), match.environment());
  }

  private @Nullable Match callMemoized(Key key) {
    Call caller = current;
    Call call = new Call(key, caller);
    if (call.mayBeLeftRecursive()) {
      for (Call open = caller; open != null && !open.listed; open = open.leftCaller) {
        open.listed = true;
        list(open);
      }
    }
    Call known = key.position <= furthestListed ? calls.get(key) : null;
    if (known != null && !known.done) {
      known.recursed = true;
      requireNonNull(caller).dependsOnDepth = Math.min(caller.dependsOnDepth, known.depth);
      return known.result;
    }
    if (known != null && !(known.inMutualRecursion && call.leftCaller != null)) {
      return known.result;
    }
    current = call;
    long workBefore = work;
    try {
      grow(call, key);
    } finally {
      current = caller;
      finish(call, known, work - workBefore >= memoThreshold);
    }
    return call.result;
  }

  private void list(Call call) {
    calls.put(call.key, call);
    furthestListed = Math.max(furthestListed, call.key.position);
  }

  /**
   * Matches the rule and, if it is left-recursive, matches it again for as long as the result
   * grows.
   */
  private void grow(Call call, Key key) {
    Match longer = choose(key.symbol, key.position, key.environment, key.arguments);
    while (longer != null && (call.result == null || longer.end() > call.result.end())) {
      call.result = longer;
      longer =
          call.recursed ? choose(key.symbol, key.position, key.environment, key.arguments) : null;
    }
  }

  /** Ends a call. Its result is memoized only if matching afresh would give the same. */
  private void finish(Call call, @Nullable Call earlier, boolean wasCostly) {
    boolean provisional = call.dependsOnDepth < call.depth;
    Call leftCaller = call.leftCaller;
    call.done = true;
    call.leftCaller = null;
    if (leftCaller != null) {
      leftCaller.dependsOnDepth =
          provisional
              ? Math.min(leftCaller.dependsOnDepth, call.dependsOnDepth)
              : leftCaller.dependsOnDepth;
      leftCaller.inMutualRecursion |= provisional || call.inMutualRecursion || earlier != null;
    }
    if (earlier != null) {
      list(earlier);
    } else if (wasCostly && !provisional) {
      list(call);
    } else if (call.listed) {
      calls.remove(call.key);
    }
  }

  private @Nullable Match choose(
      Symbol symbol, int position, Environment environment, @Nullable Attachment arguments) {
    List<Rule> rules = symbol.named ? environment.grammar().orderedChoice(symbol) : symbol.rules;
    for (int i = 0; i < rules.size(); i++) {
      Match match = sequence(rules.get(i), null, position, environment, arguments);
      if (match != null) {
        return match;
      }
    }
    return null;
  }

  /** A repetition's rules are {@code L = x} and {@code L = L x}; it takes all that it can. */
  private @Nullable Match repeat(
      Symbol symbol, int position, Environment environment, @Nullable Attachment arguments) {
    Match list = sequence(symbol.rules.get(0), null, position, environment, arguments);
    while (list != null) {
      Match longer = sequence(symbol.rules.get(1), list, position, list.environment(), arguments);
      if (longer == null || longer.end() == list.end()) {
        break;
      }
      list = longer;
    }
    return list;
  }

  private @Nullable Match sequence(
      Rule rule,
      @Nullable Match first,
      int start,
      Environment environment,
      @Nullable Attachment arguments) {
    PegResult opening = first == null ? null : new PegResult(first, first.end(), environment);
    // Most alternatives fail at once, and then need no state.
    if (opening == null
        && !rule.first.optional
        && rule.first.element instanceof Element.Atom atom) {
      opening = takeAtom(atom, start, environment);
      if (opening == null) {
        return null;
      }
    }
    PegState state = new PegState(subject, rule, start, environment, arguments);
    if (opening != null) {
      state.take(0, opening);
    }
    for (Dot dot = opening == null ? rule.first : rule.first.next();
        !dot.atEnd();
        dot = dot.next()) {
      if (!step(dot, state)) {
        return null;
      }
    }
    return new Match(
        rule, start, state.position, state.environment, state.variables, state.children);
  }

  private boolean step(Dot dot, PegState state) {
    Element element = dot.element;
    if (element instanceof Element.Step code) {
      work++;
      return state.run(code, dot.index);
    }
    if (element instanceof Element.Bracket bracket) {
      return state.open(bracket, dot.index);
    }
    PegResult taken =
        element instanceof Element.Close
            ? state.close(dot)
            : state.subject.matcher().take(requireNonNull(element), state, state.environment, null);
    boolean noItems =
        dot.optional
            && taken != null
            && taken.end() == state.position
            && taken.node() instanceof Match list
            && list.rule.symbol.form == Symbol.Form.REPETITION;
    if (taken != null && !noItems) {
      state.take(dot.index, taken);
    }
    return taken != null || dot.optional;
  }

  private @Nullable PegResult take(
      Element element, PegState state, Environment environment, @Nullable Attachment arguments) {
    int position = state.position;
    if (element instanceof Element.Atom atom) {
      return takeAtom(atom, position, state.environment);
    }
    if (element instanceof Element.Call call) {
      PegResult taken =
          call(
              call.goal(),
              position,
              call.scoped() ? environment.inNewScope() : environment,
              arguments);
      return taken == null || !call.scoped()
          ? taken
          : new PegResult(taken.node(), taken.end(), state.environment);
    }
    if (element instanceof Element.Computed computed) {
      Element.Target target = computed.resolve(state);
      return target == null
          ? null
          : take(target.element(), state, target.environment(), target.arguments());
    }
    Element.Peek peek = (Element.Peek) element;
    negations += peek.negated() ? 1 : 0;
    boolean seen = take(peek.target(), state, environment, null) != null;
    negations -= peek.negated() ? 1 : 0;
    return seen == peek.negated() ? null : new PegResult(null, position, state.environment);
  }

  private @Nullable PegResult takeAtom(Element.Atom atom, int position, Environment environment) {
    Node node = atom.match(subject, position);
    work += node == null ? 0 : (node.end() - position) / 16; // One atom may read many characters.
    if (node == null && negations == 0) {
      subject.noteMiss(atom, position);
    }
    return node == null ? null : new PegResult(node, node.end(), environment);
  }
}
