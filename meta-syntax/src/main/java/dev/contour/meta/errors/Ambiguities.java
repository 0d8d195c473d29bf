package dev.contour.meta.errors;

import static java.util.Objects.requireNonNull;

import dev.contour.earley.Match;
import dev.contour.earley.Operator;
import dev.contour.earley.Rule;
import dev.contour.meta.model.Production;
import dev.contour.meta.scan.ParserInput;
import dev.contour.meta.text.Problem;
import org.jspecify.annotations.Nullable;

/** Reports a match that parsed, but in two ways of which no rule of the language prefers one. */
public final class Ambiguities {
  private Ambiguities() {}

  /**
   * The error if two imports both have a rule for the match, or nothing orders its operator and an
   * operand's.
   */
  public static @Nullable Problem in(Match match, ParserInput input) {
    Rule rule = match.rule();
    Rule rival = match.rival();
    if (rival != null) {
      Rule other = rival.symbol() == rule.symbol() ? rule : operandRule(match, rival);
      return Problem.error(
              input.span(match),
              "both "
                  + rival.declaration().name()
                  + " and "
                  + other.declaration().name()
                  + " have a rule for this; import one of them in an inner scope to prefer it")
          .withNote(Production.of(rival).tree().span(), "the rule of " + rival.declaration().name())
          .withNote(
              Production.of(other).tree().span(), "the rule of " + other.declaration().name());
    }
    Problem left = clash(match, true, input);
    return left != null ? left : clash(match, false, input);
  }

  private static Rule operandRule(Match match, Rule rival) {
    for (int i = 0; i < match.size(); i++) {
      if (match.child(i) instanceof Match child && child.rule().symbol() == rival.symbol()) {
        return child.rule();
      }
    }
    return match.rule();
  }

  private static @Nullable Problem clash(Match match, boolean onLeft, ParserInput input) {
    Operator outer = requireNonNull(match.rule().operator());
    int index = Production.operandIndex(match.rule().terms(), onLeft);
    Operator inner =
        index >= 0
                && match.child(index) instanceof Match operand
                && operand.rule().symbol() == match.rule().symbol()
            ? operand.rule().operator()
            : null;
    if (inner == null || !outer.clashesWith(inner, onLeft)) {
      return null;
    }
    String first = (onLeft ? inner : outer).name();
    String second = (onLeft ? outer : inner).name();
    String why =
        first.equals(second)
            ? "'" + first + "' does not associate"
            : "nothing says whether '" + first + "' or '" + second + "' binds more tightly";
    return Problem.error(input.span(match), why + "; add parentheses");
  }
}
