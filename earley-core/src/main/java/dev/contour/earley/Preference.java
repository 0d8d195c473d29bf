package dev.contour.earley;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Which of two derivations of the same text wins. */
final class Preference {
  private Preference() {}

  /**
   * Whether two states of one set and origin differ only in their derivation, so that one is
   * dropped.
   */
  @SuppressWarnings("ReferenceEquality") // Environments and match keys have identity.
  static boolean compete(Item one, Item other) {
    if (one.dot.atEnd()) {
      return other.dot.atEnd() && one.dot.rule.matchKey() == other.dot.rule.matchKey();
    }
    return one.dot == other.dot
        && one.environment == other.environment
        && (!one.dot.observed || (one.previous == other.previous && one.slot == other.slot));
  }

  static Item winner(Item incumbent, Item challenger, Input input) {
    Rule incumbentRule = incumbent.dot.rule;
    Rule challengerRule = challenger.dot.rule;
    if (input.hasDemerits()) {
      int order =
          input.demerits(incumbentRule, Arrays.asList(incumbent.children()))
              - input.demerits(challengerRule, Arrays.asList(challenger.children()));
      if (order != 0) {
        return order < 0 ? incumbent : challenger;
      }
    }
    if (incumbentRule.claimsFirstWord && beginsWithName(challenger)) {
      return incumbent;
    }
    if (challengerRule.claimsFirstWord && beginsWithName(incumbent)) {
      return challenger;
    }
    if (incumbentRule.symbol.form == Symbol.Form.REPETITION && incumbent.dot.atEnd()) {
      int order = compareRepetitions(incumbent, challenger);
      if (order != 0) {
        return order > 0 ? incumbent : challenger;
      }
    }
    return incumbentRule == challengerRule
        ? byElementLengths(incumbent, challenger)
        : byRule(incumbent, incumbentRule, challenger, challengerRule);
  }

  /**
   * Whether a match of the parse's goal beats an earlier one. There can be several, because matches
   * by different operators do not {@link #compete}.
   */
  static boolean replaces(Node match, Node earlier, Grammar grammar) {
    return match instanceof Match ours
        && earlier instanceof Match theirs
        && grammar.prefers(ours.rule, theirs.rule);
  }

  /** Whether a derivation would not have matched, had its first word been reserved. */
  private static boolean beginsWithName(Item item) {
    @Nullable Node[] children = item.children();
    return beginsWithName(item.dot.rule, i -> children[i]);
  }

  private static boolean beginsWithName(Rule rule, IntFunction<@Nullable Node> children) {
    for (int i = 0; i < rule.length; i++) {
      Node child = children.apply(i);
      if (child instanceof Match match && match.start() < match.end()) {
        return beginsWithName(match.rule, match::child);
      }
      if (child != null && child.start() < child.end()) {
        return child instanceof Token word
            && rule.terms().get(i).element() instanceof Terminal terminal
            && !terminal.mayStartWith(Lexeme.of(word.spelling()), true);
      }
    }
    return false;
  }

  private static Item byRule(
      Item incumbent, Rule incumbentRule, Item challenger, Rule challengerRule) {
    Grammar grammar = incumbent.origin.environment.grammar();
    boolean incumbentWins = grammar.prefers(incumbentRule, challengerRule);
    Item winner = incumbentWins ? incumbent : challenger;
    if (grammar.areRivals(incumbentRule, challengerRule)) {
      winner.rival = incumbentWins ? challengerRule : incumbentRule;
    }
    return winner;
  }

  /**
   * Between two derivations by one rule: the first element whose lengths differ decides, and the
   * longer wins.
   */
  @SuppressWarnings("ReferenceEquality") // The same object cannot differ.
  private static Item byElementLengths(Item incumbent, Item challenger) {
    @Nullable Node[] ours = incumbent.children();
    @Nullable Node[] theirs = challenger.children();
    int end = incumbent.origin.position;
    for (int i = 0; i < ours.length; i++) {
      int ourEnd = endOf(ours[i], end);
      int theirEnd = endOf(theirs[i], end);
      if (ourEnd != theirEnd) {
        return ourEnd > theirEnd ? incumbent : challenger;
      }
      end = ourEnd;
    }
    // All lengths are equal, so the children differ by being holes, or matches by different
    // operators.
    for (int i = 0; i < ours.length; i++) {
      if (ours[i] instanceof Match our && theirs[i] instanceof Match their) {
        if (our.rule != their.rule) {
          return byRule(incumbent, our.rule, challenger, their.rule);
        }
      } else if (ours[i] != theirs[i]) {
        return theirs[i] instanceof Token ? challenger : incumbent;
      }
    }
    return incumbent;
  }

  /**
   * Compares two repetitions at the first element in which they differ; positive if it is longer in
   * the first.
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
