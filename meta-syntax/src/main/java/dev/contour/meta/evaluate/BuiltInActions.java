package dev.contour.meta.evaluate;

import dev.contour.earley.Match;
import dev.contour.earley.Node;
import dev.contour.meta.limits.Budget;
import dev.contour.meta.limits.Limit;
import dev.contour.meta.model.Action;
import dev.contour.meta.model.OnRules;
import dev.contour.meta.model.Production;
import dev.contour.meta.model.Slot;
import dev.contour.meta.model.SyntaxEnvironment;
import dev.contour.meta.scan.LiteralTerminal;
import dev.contour.meta.value.ErrorValue;
import dev.contour.meta.value.Kind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * Runs the actions of the built-in grammar, which only put meanings together, and so bypass the
 * interpreter.
 */
final class BuiltInActions {
  private final ActionEvaluator evaluator;
  private final Budget budget;
  private final int maxNesting;
  @Nullable TreeObserver observer;

  /**
   * How many of the matches being evaluated enclose the next in brackets; see {@link
   * Limit#NESTING}.
   */
  int nesting;

  BuiltInActions(ActionEvaluator evaluator, Budget budget) {
    this.evaluator = evaluator;
    this.budget = budget;
    this.maxNesting = budget.limit(Limit.NESTING);
  }

  /** Whether so many more levels are within the limit on nesting. */
  boolean mayNest(int levels) {
    return nesting + levels <= maxNesting;
  }

  /** Runs an action, and shows a tree that it makes to the observer. */
  @SuppressWarnings("ReferenceEquality") // Kinds are constants.
  Value runObserved(
      EvaluatorInput input, Match match, Production production, Action.Direct action) {
    Kind kind = action instanceof Action.Make make ? make.kind() : null;
    OnRules rules =
        kind == null ? OnRules.NONE : ((SyntaxEnvironment) match.environment()).onRules();
    if (kind == null || rules == OnRules.NONE || observer == null) {
      return runDirect(input, match, production, action);
    }
    observer.beforeParts(match, kind);
    Value value = runDirect(input, match, production, action);
    return value instanceof Tree tree && tree.kind() == kind
        ? observer.replace(input, match, tree, rules)
        : value;
  }

  /** Runs an action of the built-in grammar, which evaluates just the elements that it names. */
  Value runDirect(EvaluatorInput input, Match match, Production production, Action.Direct action) {
    if (action instanceof Action.Pick pick) {
      return ofElement(input, match, production, pick.index());
    }
    if (!(action instanceof Action.Make make)) {
      return ((Action.Fixed) action).value();
    }
    Value[] parts = new Value[make.parts().size()];
    boolean failed = false;
    for (int i = 0; i < parts.length; i++) {
      parts[i] = runDirect(input, match, production, make.parts().get(i));
      failed |= parts[i] == ErrorValue.FAILED;
    }
    if (failed) {
      return ErrorValue.FAILED;
    }
    return make.kind() == null
        ? ListValue.of(parts)
        : evaluator.statementForms().apply(input.tree(make.kind(), parts, match));
  }

  Value ofElement(EvaluatorInput input, Match match, Production production, int index) {
    Node node = match.child(index);
    // Only what a rule encloses is nested in it; a chain of operators or of `else if` is not.
    if (!(node instanceof Match inner) || index == 0 || !endsInFixedToken(production)) {
      return evaluator.ofSlot(input, node, production.slot(index));
    }
    if (++nesting > maxNesting) {
      throw budget.exceeded(Limit.NESTING, input.span(inner));
    }
    Value value = evaluator.ofMatch(input, inner);
    nesting--;
    return value;
  }

  /** Whether a rule's last element is a token that must be there, as a closing bracket is. */
  private static boolean endsInFixedToken(Production production) {
    Slot last = production.slot(production.size() - 1);
    return last.absent() == null && last.element() instanceof LiteralTerminal;
  }
}
