package dev.contour.earley;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Walks the leaves of a derivation. */
public final class Leaves {
  private Leaves() {}

  /** Gives each token to the consumer, from left to right. It recurses, except along a list. */
  public static void of(@Nullable Node node, Consumer<Node> consumer) {
    if (!(node instanceof Match match)) {
      if (node != null && node.end() > node.start()) {
        consumer.accept(node);
      }
    } else if (match.rule.symbol.form != Symbol.Form.REPETITION) {
      ofChildren(match, 0, consumer);
    } else {
      Match[] steps = match.repetitionSteps();
      for (int i = 0; i < steps.length; i++) {
        ofChildren(steps[i], i == 0 ? 0 : 1, consumer);
      }
    }
  }

  private static void ofChildren(Match match, int from, Consumer<Node> consumer) {
    for (int i = from; i < match.size(); i++) {
      of(match.child(i), consumer);
    }
  }
}
