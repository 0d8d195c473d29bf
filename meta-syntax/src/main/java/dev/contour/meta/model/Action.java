package dev.contour.meta.model;

import dev.contour.meta.value.Kind;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a rule's meaning is made from those of its elements. */
public sealed interface Action {
  /** The meaning of a rule with no action. */
  enum Default implements Action {
    /** That of its only element, or else the list of its elements'. */
    ONLY_OR_LIST,
    /** Always the list, as for one occurrence of {@code (p q)*}. */
    LIST
  }

  /** Meta-code. */
  record Code(Tree expression) implements Action {}

  /**
   * A step in a left-recursive list, whose last element is an item or a list to splice.
   *
   * @param wrapped whether each item is a list of one, as in {@code (p)*}
   */
  record Repetition(boolean wrapped) implements Action {}

  /**
   * An action of the built-in grammar. Nearly all the actions that run are of this kind, so they
   * bypass the interpreter.
   */
  sealed interface Direct extends Action {}

  /** The meaning of one element. */
  record Pick(int index) implements Direct {}

  /** Always the same value. */
  record Fixed(Value value) implements Direct {}

  /** A tree of the kind; if that is null, a list. */
  record Make(@Nullable Kind kind, List<Direct> parts) implements Direct {}
}
