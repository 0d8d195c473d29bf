package dev.contour.meta;

import static java.util.Objects.requireNonNull;

import dev.contour.earley.Match;
import dev.contour.earley.Operator;
import dev.contour.earley.Rule;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What can be wrong with a match that parsed: a tie that nothing breaks, or a meaning of the wrong
 * kind.
 */
final class Conflicts {
  private Conflicts() {}

  /** The error in a match by one of two imports, or by an operator beside an unrelated one. */
  static @Nullable Problem in(Match match, ParserInput text) {
    Rule rule = match.rule();
    Rule rival = match.rival();
    if (rival != null) {
      Rule other = rival.symbol() == rule.symbol() ? rule : operandRule(match, rival);
      return Problem.error(
              text.span(match),
              "both "
                  + rival.declaration().name()
                  + " and "
                  + other.declaration().name()
                  + " have a rule for this; import one of them in an inner scope to prefer it")
          .withNote(Production.of(rival).tree().span(), "the rule of " + rival.declaration().name())
          .withNote(
              Production.of(other).tree().span(), "the rule of " + other.declaration().name());
    }
    Problem left = clash(match, true, text);
    return left != null ? left : clash(match, false, text);
  }

  /** Checks that a construct's action gave what its non-terminal stands for. */
  static void requireFit(Value value, Production production, Span use, Language language) {
    String items = production.target().items;
    NonTerminal wanted = items == null ? production.target().readAs() : language.nonTerminal(items);
    boolean several =
        (wanted.several || items != null) && Tree.expanded(value) instanceof ListValue;
    for (Value item : several ? ListValue.flatten(value) : List.of(Tree.expanded(value))) {
      if (!(item instanceof Tree tree
          && language.fits(tree, wanted.symbol(), language.initial().grammar()))) {
        boolean literal =
            wanted.primaryName() != null && language.host().literal(item, use) != null;
        String hint =
            production.action instanceof Action.Code
                ? (literal ? "; literal(…) makes one" : "")
                : "; the rule needs an action";
        throw new ProblemException(
            Problem.error(
                    use,
                    production.label()
                        + " must give "
                        + wanted.phrase()
                        + ", but gave "
                        + language.describe(item)
                        + hint)
                .withNote(production.tree().span(), production.label() + " is declared here"));
      }
    }
  }

  private static Rule operandRule(Match match, Rule rival) {
    for (int i = 0; i < match.size(); i++) {
      if (match.child(i) instanceof Match child && child.rule().symbol() == rival.symbol()) {
        return child.rule();
      }
    }
    return match.rule();
  }

  private static @Nullable Problem clash(Match match, boolean onLeft, ParserInput text) {
    Operator outer = requireNonNull(match.rule().operator());
    int index = Operators.operandIndex(match.rule().parts(), onLeft);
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
    return Problem.error(text.span(match), why + "; add parentheses");
  }
}
