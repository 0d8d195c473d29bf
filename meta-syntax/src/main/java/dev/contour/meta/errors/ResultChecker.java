package dev.contour.meta.errors;

import dev.contour.meta.model.Action;
import dev.contour.meta.model.Language;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.Production;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.List;

/** Checks that a construct's action gave the kind of code that its non-terminal stands for. */
public final class ResultChecker {
  private ResultChecker() {}

  /** Throws a {@link ProblemException} at the use if the value does not fit. */
  public static void check(Value value, Production production, Span use, Language language) {
    String items = production.target().items();
    NonTerminal wanted = items == null ? production.target().readAs() : language.nonTerminal(items);
    boolean several =
        (wanted.allowsSeveral() || items != null) && Tree.expanded(value) instanceof ListValue;
    for (Value item : several ? ListValue.flatten(value) : List.of(Tree.expanded(value))) {
      if (!(item instanceof Tree tree
          && language.fits(tree, wanted.symbol(), language.initial().grammar()))) {
        boolean literal = wanted.isExpression() && language.host().literal(item, use) != null;
        String hint =
            production.action() instanceof Action.Code
                ? (literal ? "; literal(…) makes one" : "")
                : "; the rule needs an action";
        throw new ProblemException(
            Problem.error(
                    use,
                    production.label()
                        + " must give "
                        + wanted.label().text()
                        + ", but gave "
                        + language.describe(item)
                        + hint)
                .withNote(production.tree().span(), production.label() + " is declared here"));
      }
    }
  }
}
