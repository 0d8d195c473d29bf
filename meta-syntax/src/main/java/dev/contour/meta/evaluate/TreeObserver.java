package dev.contour.meta.evaluate;

import dev.contour.earley.Match;
import dev.contour.meta.model.OnRules;
import dev.contour.meta.value.ErrorValue;
import dev.contour.meta.value.Kind;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;

/**
 * Is shown the host's own trees as they are made, wherever {@code on} rules are in force, and may
 * replace them.
 */
public interface TreeObserver {
  /** Called before the parts of a tree of this kind are evaluated. */
  void beforeParts(Match match, Kind kind);

  /** What is to stand for a new tree; {@link ErrorValue#FAILED} after an error. */
  Value replace(EvaluatorInput input, Match match, Tree tree, OnRules rules);

  /** Called after a match in the user's text that may have changed the environment. */
  void afterDeclaration(Match match);
}
