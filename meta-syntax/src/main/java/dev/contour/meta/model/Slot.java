package dev.contour.meta.model;

import dev.contour.earley.Element;
import dev.contour.earley.Rule;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * One element of a pattern: what the parser matches, and how that becomes a meaning.
 *
 * @param absent the meaning when an optional element is skipped; null if it is not optional
 * @param meaningful false for a guard or look-ahead, which is left out of the default meaning
 * @param sort the non-terminal that it matches, or of which it matches a list
 * @param name the pattern variable, as a name tree
 */
public record Slot(
    Element element,
    @Nullable Value absent,
    boolean meaningful,
    @Nullable NonTerminal sort,
    @Nullable Tree name) {
  public static Slot of(Element element, @Nullable NonTerminal sort) {
    return new Slot(element, null, true, sort, null);
  }

  /** An element with no meaning. */
  public static Slot silent(Element element) {
    return new Slot(element, null, false, null, null);
  }

  /** Its meaning if it matched nothing. */
  public Value meaningIfSkipped() {
    return absent != null ? absent : Value.Bool.FALSE;
  }

  public Slot optional(Value whenAbsent) {
    return new Slot(element, whenAbsent, meaningful, sort, name);
  }

  public Slot named(Tree variable) {
    return new Slot(element, absent, meaningful, sort, variable);
  }

  public Slot silenced() {
    return new Slot(element, absent, false, sort, name);
  }

  /** This slot with another element for the parser to match. */
  public Slot matching(Element other) {
    return new Slot(other, absent, meaningful, sort, name);
  }

  Rule.Term term() {
    return new Rule.Term(element, absent != null);
  }
}
