package dev.contour.meta.model;

import dev.contour.meta.value.Tree;

/** A rule that gives a new meaning to code that already parses. */
public sealed interface OnRule {
  Declaration declaration();

  /** The rule as it was parsed, with its guard and action. */
  Tree tree();

  /** What messages call it. */
  String label();

  /** {@code on target [[ pattern ]]}. */
  record Phrase(Declaration declaration, Tree tree, NonTerminal target, Tree pattern)
      implements OnRule {
    @Override
    public String label() {
      return "'on " + target.name() + "'";
    }
  }

  /** {@code on @name}. */
  record Annotation(Declaration declaration, Tree tree, String name) implements OnRule {
    @Override
    public String label() {
      return "'@" + name + "'";
    }
  }
}
