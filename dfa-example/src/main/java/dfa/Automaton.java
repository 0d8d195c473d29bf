package dfa;

/**
 * A finite automaton over integers. Each {@code automaton} declaration is a class that implements
 * this.
 */
public interface Automaton {
  /**
   * Takes some more input, and runs the action of each transition on the way.
   *
   * @throws IllegalArgumentException if the current state has no transition for a symbol
   */
  void process(int[] input);

  /** The name of the current state. */
  String getState();

  /** Whether the current state is marked {@code accept}. */
  boolean isAccepting();
}
