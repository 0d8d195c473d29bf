package dev.contour.meta.peg;

import static java.util.Objects.requireNonNull;

import dev.contour.meta.limits.Budget;
import dev.contour.meta.limits.Limit;
import dev.contour.meta.scan.ParserInput;
import org.jspecify.annotations.Nullable;

/** Bounds how deep and how long {@code peg} rules run in one file. */
public final class PegBudget {
  /** The allowance is capped at what this many characters earn. */
  private static final long BURST = 4_000;

  private final Budget budget;
  private final int maxDepth;
  private final long callsPerCharacter;
  private @Nullable ParserInput current;
  private int furthest;
  private long allowance;
  private int depth;

  public PegBudget(Budget budget) {
    this.budget = budget;
    this.maxDepth = budget.limit(Limit.CHAIN);
    this.callsPerCharacter = budget.limit(Limit.PARSER_WORK);
  }

  /**
   * Counts a call of a rule. In a file or template, each new character that is reached adds to an
   * allowance, and each other call takes from it. In {@code match}, a call is a step of the
   * construct.
   *
   * @param by 1 as the call begins, and -1 as it ends
   */
  @SuppressWarnings("ReferenceEquality") // An equal input is another input.
  void count(int by, ParserInput input, int position) {
    depth += by;
    if (by < 0) {
      return;
    }
    if (input.place() != null) {
      budget.charge(1, requireNonNull(input.place()));
    } else if (input != current || depth == 1 || position > furthest) {
      long most = BURST * callsPerCharacter;
      allowance = depth == 1 ? most : Math.min(allowance + callsPerCharacter, most);
      furthest = position;
      current = input;
    } else if (--allowance < 0) {
      depth = 0;
      throw budget.exceeded(Limit.PARSER_WORK, input.span(position, position));
    }
    budget.tick();
    if (depth > maxDepth) {
      depth = 0;
      throw budget.exceeded(Limit.CHAIN, input.span(position, position));
    }
  }
}
