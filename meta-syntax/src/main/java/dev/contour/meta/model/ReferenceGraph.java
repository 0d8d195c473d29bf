package dev.contour.meta.model;

import dev.contour.meta.text.Problem;
import dev.contour.meta.text.Suggestions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Which non-terminals the rules of a declaration mention, for finding those that nothing reaches.
 */
public final class ReferenceGraph {
  private final Map<NonTerminal, Set<NonTerminal>> byRule = new HashMap<>();
  private final Set<NonTerminal> fromAnywhere = ConcurrentHashMap.newKeySet();

  /**
   * Notes that a non-terminal is mentioned.
   *
   * @param from the non-terminal in whose rule; null for meta-code, which counts as reachable
   */
  public void add(@Nullable NonTerminal from, NonTerminal to) {
    if (to.isBuiltIn()) {
      return;
    }
    if (from == null) {
      fromAnywhere.add(to);
    } else {
      byRule.computeIfAbsent(from, _ -> new HashSet<>()).add(to);
    }
  }

  /** A warning for each non-terminal of a file's declarations that no text can ever match. */
  public static List<Problem> unreachable(List<Declaration> declarations) {
    Set<NonTerminal> unreached = new LinkedHashSet<>();
    for (Declaration declaration : declarations) {
      for (NonTerminal own : declaration.declared().values()) {
        if (own.isPrivate() || !declaration.isModule()) {
          unreached.add(own);
        }
      }
    }
    Map<NonTerminal, Set<NonTerminal>> mentions = new HashMap<>();
    Deque<NonTerminal> reached = new ArrayDeque<>();
    for (Declaration declaration : declarations) {
      reached.addAll(declaration.references().fromAnywhere);
      declaration
          .references()
          .byRule
          .forEach((from, to) ->
              (unreached.contains(from)
                      ? mentions.computeIfAbsent(from, _ -> new HashSet<>())
                      : reached)
                  .addAll(to));
    }
    while (!reached.isEmpty()) {
      NonTerminal next = reached.pop();
      if (unreached.remove(next)) {
        reached.addAll(mentions.getOrDefault(next, Set.of()));
      }
    }
    List<Problem> warnings = new ArrayList<>();
    for (NonTerminal unused : unreached) {
      String hint =
          Suggestions.didYouMean(
              unused.name(), unused.owner().outer().names().nonTerminals().keySet());
      warnings.add(
          Problem.warning(
              unused.span(), "nothing can reach the non-terminal '" + unused.name() + "'" + hint));
    }
    return warnings;
  }
}
