package dev.contour.meta.model;

import dev.contour.meta.ast.MetaKind;
import dev.contour.meta.host.CodeParts;
import dev.contour.meta.value.Tree;
import java.util.List;
import java.util.Set;

/** A rule that gives a new meaning to code that already parses. */
public sealed interface OnRule {
  Declaration declaration();

  /** The rule as it was parsed, with its guard and action. */
  Tree tree();

  /** The only kinds of code for which its guard can hold; empty if that is not known. */
  Set<String> kinds();

  default boolean mayHoldFor(Tree code, CodeParts parts) {
    return kinds().isEmpty() || kinds().contains(parts.kindOf(code));
  }

  /** What messages call it. */
  String label();

  /** {@code on target [[ pattern ]]}. */
  record Phrase(
      Declaration declaration, Tree tree, NonTerminal target, Tree pattern, Set<String> kinds)
      implements OnRule {
    @Override
    public String label() {
      return "'on " + target.name() + "'";
    }
  }

  /** {@code on @name}, or {@code on @name, … in}. */
  record Annotation(Declaration declaration, Tree tree, List<String> names, Set<String> kinds)
      implements OnRule {
    /**
     * Whether it applies to the class that holds the annotation, and not to the declaration that
     * bears it.
     */
    public boolean isForHolder() {
      return tree.kind() == MetaKind.ON_HOLDER;
    }

    /** The same rule for one of its names, by which messages then call it. */
    public Annotation forName(String name) {
      return new Annotation(declaration, tree, List.of(name), kinds);
    }

    @Override
    public String label() {
      return "'@" + names.get(0) + "'";
    }
  }
}
