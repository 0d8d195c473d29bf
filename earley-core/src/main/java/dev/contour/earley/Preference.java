package dev.contour.earley;

import org.jspecify.annotations.Nullable;

/** Which of two derivations of the same text wins. */
final class Preference {
  private Preference() {}

  /** Whether two states of one set and origin are the same but for how they got there. */
  static boolean compete(Item one, Item other) {
    if (one.dot.atEnd()) {
      return other.dot.atEnd() && one.dot.rule.category() == other.dot.rule.category();
    }
    return one.dot == other.dot
        && one.environment == other.environment
        && (!one.dot.observed || (one.previous == other.previous && one.slot == other.slot));
  }

  static Item winner(Item held, Item challenger) {
    Rule heldRule = held.dot.rule;
    Rule challengerRule = challenger.dot.rule;
    if (heldRule.symbol.form == Symbol.Form.REPETITION && held.dot.atEnd()) {
      int order = compareRepetitions(held, challenger);
      if (order != 0) {
        return order > 0 ? held : challenger;
      }
    }
    return heldRule == challengerRule
        ? byDivision(held, challenger)
        : byRule(held, heldRule, challenger, challengerRule);
  }

  /** Whether a match of the whole parse beats an earlier one, which another operator made. */
  static boolean replaces(Node match, Node earlier, Grammar grammar) {
    return match instanceof Match ours
        && earlier instanceof Match theirs
        && grammar.prefers(ours.rule, theirs.rule);
  }

  private static Item byRule(Item held, Rule heldRule, Item challenger, Rule challengerRule) {
    Grammar grammar = held.origin.environment.grammar();
    boolean holds = grammar.prefers(heldRule, challengerRule);
    Item winner = holds ? held : challenger;
    if (grammar.areRivals(heldRule, challengerRule)) {
      winner.rival = holds ? challengerRule : heldRule;
    }
    return winner;
  }

  /** From the left, each element takes the longest text. */
  private static Item byDivision(Item held, Item challenger) {
    @Nullable Node[] ours = held.children();
    @Nullable Node[] theirs = challenger.children();
    int end = held.origin.position;
    for (int i = 0; i < ours.length; i++) {
      int ourEnd = endOf(ours[i], end);
      int theirEnd = endOf(theirs[i], end);
      if (ourEnd != theirEnd) {
        return ourEnd > theirEnd ? held : challenger;
      }
      end = ourEnd;
    }
    // The same division: the children are holes, or matches by different operators.
    for (int i = 0; i < ours.length; i++) {
      if (ours[i] instanceof Match our && theirs[i] instanceof Match their) {
        if (our.rule != their.rule) {
          return byRule(held, our.rule, challenger, their.rule);
        }
      } else if (ours[i] != theirs[i]) {
        return theirs[i] instanceof Token ? challenger : held;
      }
    }
    return held;
  }

  /**
   * Finds the first element at which two lists part ways; positive if it is longer in the first.
   */
  private static int compareRepetitions(Item one, Item other) {
    Match ours = Match.shorterRepetition(one.dot.rule, one.children()[0]);
    Match theirs = Match.shorterRepetition(other.dot.rule, other.children()[0]);
    int ourNextEnd = Integer.MAX_VALUE;
    int theirNextEnd = Integer.MAX_VALUE;
    while (ours != theirs) {
      if (ours != null && ours.end() >= endOf(theirs, -1)) {
        ourNextEnd = ours.end();
        ours = ours.shorterRepetition();
      } else if (theirs != null) {
        theirNextEnd = theirs.end();
        theirs = theirs.shorterRepetition();
      }
    }
    return Integer.compare(ourNextEnd, theirNextEnd);
  }

  private static int endOf(@Nullable Node node, int otherwise) {
    return node == null ? otherwise : node.end();
  }
}
