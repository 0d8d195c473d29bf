package dev.contour.earley;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Earley's predictor, computed once for a set of goals. The predicted states are never made: a
 * {@link Frame} points here, and an {@link Item} is made only when a rule's first element has
 * matched.
 *
 * <p>With {@code S = A "x"} and {@code A = "y"}, predicting {@code S} indexes {@code S = · A "x"}
 * under the symbol {@code A}, and {@code A = · "y"} under the text {@code y}.
 */
final class Prediction extends Cache.Key {

  /** The goals that explicit states wait for. */
  final Set<Goal> roots;

  /** The roots, and every goal that is predicted from them. */
  final Set<Goal> goals = new LinkedHashSet<>();

  final Map<String, List<Dot>> beforeTexts = new HashMap<>();
  final List<Dot> beforeOtherTerminals = new ArrayList<>();

  /**
   * The dots that need an explicit state at once: they run code, open a scope, or may match empty
   * text.
   */
  final List<Dot> eager = new ArrayList<>();

  private final Map<Symbol, List<Dot>> beforeSymbols = new HashMap<>();
  private final Cache<Prediction> larger = new Cache<>();
  private final Tables tables;

  Prediction(Tables tables, Set<Goal> roots) {
    this.tables = tables;
    this.roots = roots;
    Set<Rule> predicted = new HashSet<>();
    Deque<Goal> open = new ArrayDeque<>(roots);
    goals.addAll(roots);
    while (!open.isEmpty()) {
      Goal goal = open.poll();
      for (Rule rule : tables.rules(goal.symbol)) {
        if (goal.admits(rule.symbol, rule.operator) && predicted.add(rule)) {
          predict(rule, open);
        }
      }
    }
  }

  /** This prediction and one more goal. */
  Prediction with(Goal goal) {
    Prediction known = larger.get(goal);
    if (known != null) {
      return known;
    }
    Set<Goal> more = new LinkedHashSet<>(roots);
    more.add(goal);
    return larger.put(goal, tables.prediction(more));
  }

  void forget() {
    larger.clear();
  }

  /** The predicted dots that a match of this symbol and operator advances. */
  List<Dot> waitingFor(Symbol symbol, @Nullable Operator operator) {
    List<Dot> waiting = new ArrayList<>();
    for (Dot dot : beforeSymbols.getOrDefault(symbol, List.of())) {
      if (dot.element instanceof Element.Call call && call.goal().admits(symbol, operator)) {
        waiting.add(dot);
      }
    }
    return waiting;
  }

  static boolean anyAdmits(Set<Goal> goals, Symbol symbol, @Nullable Operator operator) {
    for (Goal goal : goals) {
      if (goal.admits(symbol, operator)) {
        return true;
      }
    }
    return false;
  }

  private void predict(Rule rule, Deque<Goal> open) {
    for (Dot dot = rule.first; ; dot = dot.next()) {
      if (dot.element instanceof Terminal terminal) {
        String text = terminal.firstText();
        (text == null
                ? beforeOtherTerminals
                : beforeTexts.computeIfAbsent(text, _ -> new ArrayList<>(2)))
            .add(dot);
      } else if (dot.element instanceof Element.Call call
          && !call.scoped()
          && (dot.optional || !tables.mayBeEmpty(call.goal().symbol))) {
        beforeSymbols.computeIfAbsent(call.goal().symbol, symbol -> new ArrayList<>()).add(dot);
        if (goals.add(call.goal())) {
          open.add(call.goal());
        }
      } else {
        eager.add(dot);
        return;
      }
      if (!dot.optional) {
        return;
      }
    }
  }
}
