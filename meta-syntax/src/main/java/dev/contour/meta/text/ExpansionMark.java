package dev.contour.meta.text;

import org.jspecify.annotations.Nullable;

/**
 * Identifies one use of a user's rule, for hygiene and for diagnostics. The rule's guards, inline
 * actions and action share it. Every name that their templates introduce carries it, through its
 * {@link Source}, and so differs from any name of the same spelling that the user or another use
 * wrote. Following {@link #use} from mark to mark gives the chain of expansions that leads back to
 * the user's text.
 */
public final class ExpansionMark {
  private final String ruleLabel;
  private final int depth;
  private final boolean anonymous;
  private Span use;

  /**
   * The mark of the rule that used this one's rule as a helper, or else quoted it in {@code syntax(
   * … )}.
   */
  private @Nullable ExpansionMark caller;

  /**
   * Makes the mark for a use whose code begins to run.
   *
   * @param ruleLabel what messages call the rule, such as {@code 'unless'}
   */
  public ExpansionMark(String ruleLabel, Span use) {
    this(ruleLabel, use, false);
  }

  private ExpansionMark(String ruleLabel, Span use, boolean anonymous) {
    ExpansionMark outer = use.source().mark();
    this.ruleLabel = ruleLabel;
    this.use = use;
    this.depth = outer == null ? 0 : outer.depth + 1;
    this.anonymous = anonymous;
  }

  /** A mark for one name of {@code gensym}, which no other name can equal. */
  public ExpansionMark freshMark() {
    return new ExpansionMark(ruleLabel, use, true);
  }

  /** Whether this is a {@link #freshMark}, whose name has yet to be given a spelling. */
  public boolean isAnonymous() {
    return anonymous;
  }

  /** What messages call the rule. */
  public String ruleLabel() {
    return ruleLabel;
  }

  /** The text that the rule matched. */
  public Span use() {
    return use;
  }

  /** How many expansions lie between the user's text and this use. */
  public int depth() {
    return depth;
  }

  /** Lengthens the use: a guard or inline action made this mark, and the rule has since read on. */
  public void extendTo(int end) {
    use = new Span(use.source(), use.start(), end);
  }

  /** Notes that the other mark's rule used this one's as a helper. */
  public void setCaller(ExpansionMark other) {
    if (other != this && !other.isHelperOf(this)) {
      caller = other;
    }
  }

  /** Whether the other mark is this one's caller, or its caller's, and so on. */
  public boolean isHelperOf(ExpansionMark other) {
    for (ExpansionMark mark = caller; mark != null; mark = mark.caller) {
      if (mark == other) {
        return true;
      }
    }
    return false;
  }
}
