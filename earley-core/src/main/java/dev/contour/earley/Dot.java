package dev.contour.earley;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A position in a rule: before {@link #element}, or at the end if that is null. */
final class Dot extends Cache.Key {
  final Rule rule;
  final int index;
  final @Nullable Element element;
  final boolean optional;

  /**
   * Whether code at or after this dot can inspect the earlier children, so that states which divide
   * the text differently must not be merged.
   */
  final boolean observed;

  /** Whether the element is a repetition's call to itself, which passes the arguments on. */
  final boolean recurs;

  /**
   * At the end of a rule, just this dot: the answer of {@link Lookahead#stops} for every token.
   * Null elsewhere.
   */
  final Dot @Nullable [] end;

  private final @Nullable Dot next;

  private Dot(Rule rule, int index, Rule.@Nullable Term term, @Nullable Dot next) {
    this.rule = rule;
    this.index = index;
    this.element = term == null ? null : term.element();
    this.optional = term != null && term.optional();
    this.next = next;
    this.recurs =
        rule.symbol.form == Symbol.Form.REPETITION
            && element instanceof Element.Call call
            && call.goal().symbol == rule.symbol;
    this.end = term == null ? new Dot[] {this} : null;
    this.observed = isCode(element) || (next != null && next.observed);
  }

  static Dot chain(Rule rule, List<Rule.Term> terms) {
    Dot dot = new Dot(rule, terms.size(), null, null);
    for (int i = terms.size() - 1; i >= 0; i--) {
      dot = new Dot(rule, i, terms.get(i), dot);
    }
    return dot;
  }

  Dot next() {
    return Objects.requireNonNull(next);
  }

  /**
   * Whether look-ahead must stop here, because the element is computed or may change the grammar.
   */
  boolean hidesWhatFollows() {
    return element instanceof Element.Computed
        || (element instanceof Element.Step step && step.changesEnvironment());
  }

  boolean atEnd() {
    return element == null;
  }

  private static boolean isCode(@Nullable Element element) {
    return element instanceof Element.Step
        || element instanceof Element.Computed
        || (element instanceof Element.Peek peek && isCode(peek.target()));
  }
}
