package dev.contour.earley;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a state waits for: a symbol, with a filter on its operator rules. The goal of an operand
 * admits only the operators that bind tightly enough.
 */
public final class Goal extends Cache.Key {
  final Symbol symbol;
  private final Predicate<Operator> admitted;

  public Goal(Symbol symbol, Predicate<Operator> admitted) {
    this.symbol = symbol;
    this.admitted = admitted;
  }

  public Symbol symbol() {
    return symbol;
  }

  boolean admits(Symbol matched, @Nullable Operator operator) {
    return matched == symbol && (operator == null || admitted.test(operator));
  }
}
