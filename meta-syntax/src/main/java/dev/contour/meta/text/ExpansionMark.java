package dev.contour.meta.text;

import org.jspecify.annotations.Nullable;

/**
 * One run of one rule's code. Names that its templates introduce carry it as their mark, and
 * following {@link #use} from run to run gives the chain of expansions.
 */
public final class ExpansionMark {
  private final String construct;
  private final Span rule;
  private final int depth;
  private final boolean anonymous;
  private Span use;
  private @Nullable ExpansionMark user;

  /**
   * Starts a run.
   *
   * @param construct what messages call the rule, such as {@code 'unless'}
   */
  public ExpansionMark(String construct, Span rule, Span use) {
    this(construct, rule, use, false);
  }

  private ExpansionMark(String construct, Span rule, Span use, boolean anonymous) {
    ExpansionMark outer = use.source().mark();
    this.construct = construct;
    this.rule = rule;
    this.use = use;
    this.depth = outer == null ? 0 : outer.depth + 1;
    this.anonymous = anonymous;
  }

  /** A mark for one name that no other can equal. */
  public ExpansionMark freshMark() {
    return new ExpansionMark(construct, rule, use, true);
  }

  /** Whether this is a {@link #freshMark}, whose name has yet to be given a spelling. */
  public boolean isAnonymous() {
    return anonymous;
  }

  public String construct() {
    return construct;
  }

  /** Where the rule is declared. */
  public Span rule() {
    return rule;
  }

  /** The text that the rule matched. */
  public Span use() {
    return use;
  }

  /** How many expansions lie between the user's text and this use. */
  public int depth() {
    return depth;
  }

  /** Notes that the rule has read on, since an inline action began the run. */
  public void extendTo(int end) {
    use = new Span(use.source(), use.start(), end);
  }

  /** Notes that another run's rule used this one's as a helper. */
  public void setCaller(ExpansionMark other) {
    if (other != this && !other.isHelperOf(this)) {
      user = other;
    }
  }

  /** Whether this run is a helper of the other, directly or not. */
  public boolean isHelperOf(ExpansionMark other) {
    for (ExpansionMark run = user; run != null; run = run.user) {
      if (run == other) {
        return true;
      }
    }
    return false;
  }
}
