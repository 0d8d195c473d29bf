package dev.contour.earley;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The oracle: Earley's recogniser with no short cuts, and the rules for which parse wins, read
 * literally.
 */
record Textbook(List<String> rules) {
  private record State(String rule, int dot, int origin) {
    char next() {
      return dot < rule.length() ? rule.charAt(dot) : '$';
    }

    State moved() {
      return new State(rule, dot + 1, origin);
    }
  }

  boolean accepts(String text) {
    List<Set<State>> sets = new ArrayList<>();
    sets.add(new HashSet<>(Set.of(new State("^=S", 2, 0))));
    for (int i = 0; i <= text.length(); i++) {
      Set<State> set = sets.get(i);
      sets.add(new HashSet<>());
      for (int size = -1; size != set.size(); ) {
        size = set.size();
        for (State state : List.copyOf(set)) {
          step(state, i, text, sets);
        }
      }
    }
    return sets.get(text.length()).contains(new State("^=S", 3, 0));
  }

  private void step(State state, int here, String text, List<Set<State>> sets) {
    if (state.next() == '$') {
      List.copyOf(sets.get(state.origin)).stream()
          .filter(waiting -> waiting.next() == state.rule.charAt(0))
          .forEach(waiting -> sets.get(here).add(waiting.moved()));
    } else if (Character.isUpperCase(state.next())) {
      rules.stream()
          .filter(rule -> rule.charAt(0) == state.next())
          .forEach(rule -> sets.get(here).add(new State(rule, 2, here)));
    } else if (here < text.length() && text.charAt(here) == state.next()) {
      sets.get(here + 1).add(state.moved());
    }
  }

  /**
   * The earliest rule, with each element from the left as long as it can be; null if there is no
   * parse.
   */
  String winner(char symbol, String text) {
    return winner(symbol, text, "", new HashMap<>());
  }

  private String winner(
      char symbol, String text, String around, Map<String, Optional<String>> known) {
    if (!Character.isUpperCase(symbol)) {
      return text.equals(String.valueOf(symbol)) ? text : null;
    }
    String key = symbol + ":" + text + ":" + around;
    if (!known.containsKey(key)) {
      String found = null;
      for (int i = 0; i < rules.size() && found == null && around.indexOf(symbol) < 0; i++) {
        String children =
            rules.get(i).charAt(0) == symbol
                ? divide(rules.get(i).substring(2), text, text.length(), around + symbol, known)
                : null;
        found = children == null ? null : "" + symbol + i + "(" + children.strip() + ")";
      }
      known.put(key, Optional.ofNullable(found));
    }
    return known.get(key).orElse(null);
  }

  private String divide(
      String elements, String text, int whole, String around, Map<String, Optional<String>> known) {
    if (elements.isEmpty()) {
      return text.isEmpty() ? "" : null;
    }
    for (int length = text.length(); length >= 0; length--) {
      String first =
          winner(
              elements.charAt(0), text.substring(0, length), length == whole ? around : "", known);
      String rest =
          first == null
              ? null
              : divide(elements.substring(1), text.substring(length), whole, around, known);
      if (rest != null) {
        return first + " " + rest;
      }
    }
    return null;
  }
}
