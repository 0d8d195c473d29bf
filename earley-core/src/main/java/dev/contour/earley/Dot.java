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

  /** Code further on sees how the text was divided, so states here may not be merged. */
  final boolean observed;

  /** Whether this is the call of a repetition to itself, which keeps the arguments. */
  final boolean recurs;

  /** The stops from the end of a rule, which no look-ahead changes. */
  final Dot @Nullable [] end;

  private final @Nullable Dot next;

  private Dot(Rule rule, int index, Rule.@Nullable Part part, @Nullable Dot next) {
    this.rule = rule;
    this.index = index;
    this.element = part == null ? null : part.element();
    this.optional = part != null && part.optional();
    this.next = next;
    this.recurs =
        rule.symbol.form == Symbol.Form.REPETITION
            && element instanceof Element.Call call
            && call.goal().symbol == rule.symbol;
    this.end = part == null ? new Dot[] {this} : null;
    this.observed = isCode(element) || (next != null && next.observed);
  }

  static Dot chain(Rule rule, List<Rule.Part> parts) {
    Dot dot = new Dot(rule, parts.size(), null, null);
    for (int i = parts.size() - 1; i >= 0; i--) {
      dot = new Dot(rule, i, parts.get(i), dot);
    }
    return dot;
  }

  Dot next() {
    return Objects.requireNonNull(next);
  }

  /** Whether no look-ahead can tell what this element, or the one after it, will take. */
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
