package dev.contour.meta.model;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/**
 * What a match of a rule can begin with, or end with. A rule for expressions is an operator if an
 * expression is among these.
 */
public final class Operands {
  private final Set<String> nonTerminals = new HashSet<>();
  private final BitSet parameters = new BitSet();

  /** The names of the non-terminals. */
  public Set<String> nonTerminals() {
    return nonTerminals;
  }

  /** The indexes of the rule's own parameters. */
  public BitSet parameters() {
    return parameters;
  }

  /** Adds the others, and says whether any was new. */
  public boolean addAll(Operands others) {
    int before = parameters.cardinality();
    parameters.or(others.parameters);
    boolean grew = nonTerminals.addAll(others.nonTerminals);
    return grew || parameters.cardinality() > before;
  }
}
