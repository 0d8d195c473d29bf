package dev.contour.meta.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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

  /** The declaration that a rule for an annotation was given; null for any other rule. */
  private @Nullable Span subject;

  /** The mark of the code that quoted this one's rule in {@code syntax( … )}. */
  private final @Nullable ExpansionMark creator;

  /** The mark of the rule that used this one's rule as a helper. */
  private @Nullable ExpansionMark caller;

  /** What {@code explain} has said of pieces of its templates. */
  private List<Problem.Note> explanations = List.of();

  private @Nullable InspectedCode inspected;

  /**
   * Makes the mark for a use whose code begins to run.
   *
   * @param ruleLabel what messages call the rule, such as {@code 'unless'}
   * @param creator the mark of the code that quoted the rule, if any did
   */
  public ExpansionMark(String ruleLabel, Span use, @Nullable ExpansionMark creator) {
    this(ruleLabel, use, creator, false);
  }

  private ExpansionMark(
      String ruleLabel, Span use, @Nullable ExpansionMark creator, boolean anonymous) {
    this.creator = creator;
    ExpansionMark outer = use.source().mark();
    this.ruleLabel = ruleLabel;
    this.use = use;
    this.depth = outer == null ? 0 : outer.depth + 1;
    this.anonymous = anonymous;
  }

  /** A mark for one name of {@code gensym}, which no other name can equal. */
  public ExpansionMark freshMark() {
    return new ExpansionMark(ruleLabel, use, null, true);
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

  /**
   * The user's text that was passed to the rule. For an annotation, that is more than its {@link
   * #use}.
   */
  public Span passed() {
    return subject != null ? subject : use;
  }

  public void setSubject(Span declaration) {
    subject = declaration;
  }

  /** How many expansions lie between the user's text and this use. */
  public int depth() {
    return depth;
  }

  /** Lengthens the use: a guard or inline action made this mark, and the rule has since read on. */
  public void extendTo(int end) {
    use = new Span(use.source(), use.start(), end);
  }

  /** Notes what an error in a piece of one of its templates means, in the rule's own words. */
  public void explain(Span piece, String message) {
    explanations = explanations.isEmpty() ? new ArrayList<>(2) : explanations;
    explanations.add(new Problem.Note(piece, message));
  }

  /** What an error at a place in one of its templates means; null if the rule has not said. */
  public @Nullable String explanationAt(Span place) {
    return explanations.stream()
        .filter(note ->
            note.span().source() == place.source()
                && note.span().start() <= place.start()
                && place.start() < note.span().end())
        .map(Problem.Note::message)
        .findFirst()
        .orElse(null);
  }

  /** What the code of this use has taken apart. */
  public InspectedCode inspected() {
    if (inspected == null) {
      inspected = new InspectedCode();
    }
    return inspected;
  }

  /** Whether {@link #inspected} has been asked for, and so may hold anything. */
  public boolean hasInspected() {
    return inspected != null;
  }

  /** To be called when the use has its final result. */
  public void forgetInspected() {
    if (inspected != null) {
      inspected.clear();
      inspected = null;
    }
  }

  /** Notes that the other mark's rule used this one's as a helper. */
  public void setCaller(ExpansionMark other) {
    if (other != this && !other.isHelperOf(this)) {
      caller = other;
    }
  }

  /** Whether the other mark is reached from this one through callers and creators. */
  public boolean isHelperOf(ExpansionMark other) {
    return isHelperOf(other, null);
  }

  /** Marks that lead through a creator are noted as seen, since two paths may then meet. */
  private boolean isHelperOf(ExpansionMark other, @Nullable Set<ExpansionMark> seenSoFar) {
    Set<ExpansionMark> seen = seenSoFar;
    for (ExpansionMark mark = this; mark != null; mark = mark.caller) {
      if (mark.caller == other || mark.creator == other) {
        return true;
      }
      if (mark.creator != null) {
        seen = seen == null ? new HashSet<>() : seen;
        if (seen.add(mark.creator) && mark.creator.isHelperOf(other, seen)) {
          return true;
        }
      }
    }
    return false;
  }
}
