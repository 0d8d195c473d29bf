package dev.contour.meta.scan;

import dev.contour.earley.Match;
import dev.contour.earley.Node;
import dev.contour.earley.Rule;
import dev.contour.earley.Symbol;
import dev.contour.earley.Token;
import dev.contour.meta.model.Production;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a hole that holds nothing from changing how the text after it is read.
 *
 * <p>An empty list fits any repetition. So in {@code [[ ss yield m; ]]} an empty {@code ss} could
 * be no statements before a {@code yield}, or no modifiers before a declaration of {@code m}, and
 * the longer statement would win. Each phrase that begins with an empty hole therefore gets a
 * demerit, and is chosen only where the hole can stand in no other way.
 */
final class EmptyHoleDemerits {
  private EmptyHoleDemerits() {}

  static int count(Rule rule, List<@Nullable Node> children, HoleTable holes) {
    int demerits = 0;
    int read = 0;
    boolean beginsEmpty = false;
    for (Node child : children) {
      if (child instanceof Match match) {
        demerits += count(match.rule(), childrenOf(match), holes);
      }
      if (child != null && child.start() < child.end() && read++ == 0) {
        beginsEmpty = child instanceof Match first && beginsWithEmptySplice(first, holes);
      }
    }
    return demerits
        + (beginsEmpty && read > 1 && rule.symbol().form() != Symbol.Form.REPETITION ? 1 : 0);
  }

  private static boolean beginsWithEmptySplice(Match match, HoleTable holes) {
    if (match.rule().symbol().form() != Symbol.Form.REPETITION) {
      return false;
    }
    Match first = match.repetitionSteps()[0];
    return Production.of(first.rule()).slot(0).element() instanceof ListSplice
        && first.child(0) instanceof Token hole
        && holes.at(hole).isEmpty();
  }

  private static List<@Nullable Node> childrenOf(Match match) {
    List<@Nullable Node> children = new ArrayList<>();
    for (int i = 0; i < match.size(); i++) {
      children.add(match.child(i));
    }
    return children;
  }
}
