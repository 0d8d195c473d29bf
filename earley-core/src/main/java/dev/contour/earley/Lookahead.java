package dev.contour.earley;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The look-ahead table for one grammar and one next token: it says which states can still lead to a
 * parse, so that no others are made (Kolbly 2002, section 4.8.2). Every answer is cached.
 */
final class Lookahead {
  /**
   * A predicted rule whose element at {@code slot} has matched, and which goes on at {@code stop}.
   */
  record Move(int slot, Dot stop) {
    // Written out because a record's generated methods are slow to link on a cold start.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Move that && slot == that.slot && stop == that.stop;
    }

    @Override
    public int hashCode() {
      return stop.hash + slot;
    }
  }

  final Lexeme lexeme;
  final boolean reserved;
  private final Tables tables;

  /** The added rules that begin with this token, which are not in the tables. */
  private final List<Rule> anchored;

  private final boolean prunesNothing;
  private final Cache<Dot[]> stops = new Cache<>();
  private final Cache<Dot[]> scans = new Cache<>();
  private final Cache<Move[]> moves = new Cache<>();

  Lookahead(Tables tables, Lexeme lexeme, boolean reserved, List<Rule> anchored) {
    this(tables, lexeme, reserved, anchored, false);
  }

  private Lookahead(
      Tables tables, Lexeme lexeme, boolean reserved, List<Rule> anchored, boolean prunesNothing) {
    this.tables = tables;
    this.lexeme = lexeme;
    this.reserved = reserved;
    this.anchored = anchored;
    this.prunesNothing = prunesNothing;
  }

  /** The same token, but with no state pruned: for finding out what was expected instead. */
  Lookahead unpruned() {
    return new Lookahead(tables, lexeme, reserved, List.of(), true);
  }

  boolean mayStart(Terminal terminal) {
    return terminal.mayStartWith(lexeme, reserved);
  }

  /**
   * The <em>stops</em> of a dot: the dots at which a state is needed, after skipping optional
   * elements and the look-ahead elements that this token decides. None if the token rules the state
   * out.
   */
  Dot[] stops(Dot from) {
    Dot[] known = from.end != null ? from.end : stops.get(from);
    return known != null ? known : stops.put(from, findStops(from));
  }

  /** The predicted dots whose terminal may match this token. */
  Dot[] scans(Prediction prediction) {
    Dot[] known = scans.get(prediction);
    return known != null ? known : scans.put(prediction, findScans(prediction));
  }

  /**
   * How a match advances the states predicted at its origin, less the moves that this token rules
   * out.
   */
  Move[] moves(Prediction prediction, Symbol symbol, @Nullable Operator operator) {
    Cache.Key matchKey = operator == null ? symbol : operator;
    Move[] known = moves.get(prediction, matchKey);
    return known != null
        ? known
        : moves.put(prediction, matchKey, findMoves(prediction, symbol, operator));
  }

  private Dot[] findStops(Dot from) {
    List<Dot> found = new ArrayList<>();
    for (Dot dot = from; ; dot = dot.next()) {
      if (dot.element instanceof Element.Peek peek
          && peek.target() instanceof Terminal terminal
          && (terminal.isOneToken() || !mayStart(terminal))) {
        if (mayStart(terminal) == peek.negated() && !prunesNothing) {
          break;
        }
        continue;
      }
      if (!prunesNothing
          && dot.element instanceof Element.Peek peek
          && cannotMatch(peek.target())) {
        if (!peek.negated()) {
          break;
        }
        continue;
      }
      if (isWorthAState(dot)) {
        found.add(dot);
      }
      if (!dot.optional) {
        break;
      }
    }
    return tables.sharedDots(found);
  }

  private boolean cannotMatch(Element target) {
    return target instanceof Element.Call call
        && !tables.mayBeEmpty(call.goal().symbol)
        && !mayBegin(call.goal().symbol);
  }

  private boolean isWorthAState(Dot from) {
    if (prunesNothing) {
      return true;
    }
    for (Dot dot = from; !dot.atEnd(); dot = dot.next()) {
      if (mayRead(dot)
          || (dot.element instanceof Element.Call call && mayBegin(call.goal().symbol))) {
        return true;
      }
      if (from.optional || !tables.mayPass(dot)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the element itself, as opposed to a symbol that it calls, may take this token. */
  private boolean mayRead(Dot dot) {
    return dot.hidesWhatFollows()
        || (dot.element instanceof Terminal terminal && mayStart(terminal));
  }

  private boolean mayBegin(Symbol symbol) {
    FirstSet firstSet = tables.firstSet(symbol);
    for (Rule rule : anchored) {
      if (firstSet.symbols.contains(rule.symbol)) {
        return true;
      }
    }
    return firstSet.admits(lexeme, reserved);
  }

  private Dot[] findScans(Prediction prediction) {
    List<Dot> found =
        new ArrayList<>(prediction.beforeTexts.getOrDefault(lexeme.text(), List.of()));
    for (Dot dot : prediction.beforeOtherTerminals) {
      if (mayRead(dot)) {
        found.add(dot);
      }
    }
    for (Rule rule : anchored) {
      if (Prediction.anyAdmits(prediction.goals, rule.symbol, rule.operator)) {
        found.add(rule.first);
      }
    }
    return tables.sharedDots(found);
  }

  private Move[] findMoves(Prediction prediction, Symbol symbol, @Nullable Operator operator) {
    List<Move> found = new ArrayList<>();
    for (Dot dot : prediction.waitingFor(symbol, operator)) {
      for (Dot stop : stops(dot.next())) {
        if (!stop.atEnd() || isWorthCompleting(prediction, stop.rule)) {
          found.add(new Move(dot.index, stop));
        }
      }
    }
    return tables.sharedMoves(found);
  }

  /**
   * Whether completing the rule leads, through further completions, to a state that can take this
   * token or to one that waits explicitly in the frame.
   */
  private boolean isWorthCompleting(Prediction prediction, Rule completed) {
    Set<Rule> seen = new HashSet<>(List.of(completed));
    Deque<Rule> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      Rule rule = open.pop();
      if (Prediction.anyAdmits(prediction.roots, rule.symbol, rule.operator)) {
        return true;
      }
      for (Dot dot : prediction.waitingFor(rule.symbol, rule.operator)) {
        for (Dot stop : stops(dot.next())) {
          if (!stop.atEnd()) {
            return true;
          }
          if (seen.add(stop.rule)) {
            open.push(stop.rule);
          }
        }
      }
    }
    return false;
  }
}
