package dev.contour.earley;

/**
 * The precedence and associativity of a rule that begins or ends with its own non-terminal.
 * Operators are rules of one flat symbol, and each operand is a {@link Goal} that filters them, so
 * there is no chain of unit rules from level to level, and a new level costs nothing.
 *
 * <p>Where nothing says how two operators group, the operand is admitted, so that the client can
 * name both in its error; see {@link #clashesWith}.
 */
public final class Operator extends Cache.Key {
  /** Which way operators of one level group. */
  public enum Associativity {
    LEFT,
    RIGHT,
    NONE
  }

  /** Where the operands stand. */
  public enum Fixity {
    INFIX,
    PREFIX,
    POSTFIX,
    /** A prefix whose operand extends as far as it can, like a lambda's body. */
    GREEDY
  }

  private final String name;
  private final Level level;
  private final Associativity associativity;
  private final Fixity fixity;

  public Operator(String name, Level level, Associativity associativity, Fixity fixity) {
    this.name = name;
    this.level = level;
    this.associativity = associativity;
    this.fixity = fixity;
  }

  public String name() {
    return name;
  }

  public Level level() {
    return level;
  }

  public Fixity fixity() {
    return fixity;
  }

  /** Whether an application of {@code inner} may be the left operand without parentheses. */
  public boolean admitsOnLeft(Operator inner) {
    return switch (inner.level.comparedWith(level)) {
      case LOOSER -> false;
      case TIGHTER, UNRELATED -> inner.fixity != Fixity.GREEDY;
      case SAME ->
          inner.fixity == Fixity.POSTFIX
              || (inner.fixity == Fixity.INFIX && !bothGroup(inner, Associativity.RIGHT));
    };
  }

  /** Whether an application of {@code inner} may be the right operand without parentheses. */
  public boolean admitsOnRight(Operator inner) {
    if (fixity == Fixity.GREEDY || inner.fixity == Fixity.PREFIX) {
      return true;
    }
    return switch (inner.level.comparedWith(level)) {
      case LOOSER -> false;
      case TIGHTER, UNRELATED -> true;
      case SAME ->
          fixity == Fixity.PREFIX
              || inner.fixity == Fixity.GREEDY
              || (inner.fixity == Fixity.INFIX && !bothGroup(inner, Associativity.LEFT));
    };
  }

  /** Whether {@code inner}, as the left or right operand, could as well have been the outer one. */
  public boolean clashesWith(Operator inner, boolean onLeft) {
    boolean facesThis =
        inner.fixity == Fixity.INFIX || inner.fixity == (onLeft ? Fixity.PREFIX : Fixity.POSTFIX);
    if (!facesThis || fixity == Fixity.GREEDY) {
      return false;
    }
    return switch (inner.level.comparedWith(level)) {
      case LOOSER, TIGHTER -> false;
      case UNRELATED -> true;
      case SAME ->
          fixity == Fixity.INFIX
              && (associativity != inner.associativity || associativity == Associativity.NONE);
    };
  }

  private boolean bothGroup(Operator inner, Associativity way) {
    return associativity == way && inner.associativity == way;
  }
}
