package dev.contour.earley;

import org.jspecify.annotations.Nullable;

/** One element of a rule's right-hand side. */
public sealed interface Element
    permits Terminal,
        Element.Call,
        Element.Computed,
        Element.Step,
        Element.Peek,
        Element.Atom,
        Element.Bracket,
        Element.Close {
  /**
   * A non-terminal.
   *
   * @param scoped whether it is parsed in a new scope, so that its changes to the environment end
   *     with it, as a block's do
   */
  record Call(Goal goal, boolean scoped) implements Element {}

  /**
   * A look-ahead: it consumes no text, and succeeds if {@code target} follows or, when negated, if
   * it does not.
   */
  record Peek(Element target, boolean negated) implements Element {}

  /**
   * An element that is worked out from the state during the parse, such as a call with arguments.
   */
  non-sealed interface Computed extends Element {
    /** What to match, or null if nothing can. */
    @Nullable Target resolve(State state);

    /** The symbol that will be called, if that much is known. */
    @Nullable Symbol expectedSymbol();
  }

  /**
   * What a {@link Computed} element stands for.
   *
   * @param element a {@link Terminal} or a {@link Call}
   */
  record Target(Element element, Environment environment, @Nullable Attachment arguments) {}

  /** Code that runs in mid-parse and matches nothing: a guard, a constraint or an inline action. */
  non-sealed interface Step extends Element {
    /** How the state goes on, or null if the rule has not matched. */
    @Nullable StepResult run(State state);

    /** Whether {@link #run} may give another environment, which no look-ahead can see past. */
    boolean changesEnvironment();
  }

  /**
   * The result of a {@link Step}.
   *
   * @param report kept in the match as an {@link Effect}, so that it counts only if the parse
   *     survives
   */
  record StepResult(
      @Nullable Attachment variables, Environment environment, @Nullable Attachment report) {}

  /** In a {@code peg} rule: reads characters or items directly. */
  non-sealed interface Atom extends Element {
    @Nullable Node match(Subject subject, int position);
  }

  /** In a {@code peg} rule: begins a group of elements that a {@link Close} ends. */
  non-sealed interface Bracket extends Element {
    /**
     * What the group reads: the same subject, or the inside of the item at this position; null if
     * the group cannot match here.
     */
    @Nullable Subject open(Subject subject, int position);

    /**
     * The node for the whole group, which began at {@code start} of the outer subject; null if it
     * may not end here.
     */
    @Nullable Node close(Subject outer, int start, Subject inner, int end);

    /** Whether the match of one of the group's elements must be kept after the group has ended. */
    boolean needs(Rule rule, int index, @Nullable Node matched);
  }

  /** Ends the group of the nearest {@link Bracket}. */
  record Close() implements Element {}
}
