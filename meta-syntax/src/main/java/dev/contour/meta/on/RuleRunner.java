package dev.contour.meta.on;

import static dev.contour.meta.ast.MetaPart.ACTION;
import static dev.contour.meta.ast.MetaPart.GUARD;

import dev.contour.meta.evaluate.LocalScopes;
import dev.contour.meta.expand.FileContext;
import dev.contour.meta.expand.Interpreter;
import dev.contour.meta.expand.Placement;
import dev.contour.meta.model.Declaration;
import dev.contour.meta.model.Language;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.OnRule;
import dev.contour.meta.model.SyntaxEnvironment;
import dev.contour.meta.model.Variables;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.Span;
import dev.contour.meta.typing.NoAnswerException;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the guard and action of an {@code on} rule. */
record RuleRunner(FileContext context) {
  /**
   * Where a rule is tried.
   *
   * @param use the text that errors point to, and at which {@code identifier} makes its names
   * @param places the non-terminals that the result may be
   * @param inList whether any number of them may stand there
   */
  record Place(Span use, SyntaxEnvironment environment, List<NonTerminal> places, boolean inList) {}

  /** What the rule gives; null if its guard does not hold. */
  @Nullable Value run(OnRule rule, Tree subject, Variables variables, Place place) {
    Declaration declaration = rule.declaration();
    Declaration.Enclosure enclosure = declaration.enclosure();
    ExpansionMark mark =
        new ExpansionMark(rule.label(), place.use, enclosure == null ? null : enclosure.creator());
    if (rule instanceof OnRule.Annotation) {
      mark.setSubject(subject.span());
    }
    Interpreter interpreter =
        new Interpreter(context, mark, declaration, variables, place.environment);
    if (rule.tree().has(GUARD) && !holds(rule.tree().tree(GUARD), interpreter)) {
      return null;
    }
    // Searching every expression would take quadratic time on a chain of operators.
    if (!place.places.get(0).isExpression()
        || (rule instanceof OnRule.Phrase phrase && holdsStatement(phrase.pattern()))) {
      interpreter.noteInspected(subject);
    }
    Placement placement = new Placement(place.places, interpreter);
    Value result = placement.read(interpreter.run(rule.tree().tree(ACTION)));
    context.budget().checkSize(result, place.use);
    Value misfit = placement.misfit(result, place.inList);
    if (misfit != null) {
      String message =
          rule.label()
              + " must give "
              + placement.wanted()
              + ", but gave "
              + context.language().describe(misfit)
              + placement.hint(misfit);
      throw new ProblemException(
          Problem.error(place.use, message)
              .withNote(rule.tree().span(), rule.label() + " is declared here"));
    }
    Value scoped = new LocalScopes(mark, declaration, context.language()).keptInResult(result);
    mark.forgetInspected();
    return scoped;
  }

  private boolean holdsStatement(Tree pattern) {
    Language language = context.language();
    return language.isA(pattern, language.nonTerminal(language.roles().core().statement()))
        || pattern.subtrees().stream().anyMatch(this::holdsStatement);
  }

  /** A guard whose question about types has no answer does not hold. */
  private boolean holds(Tree guard, Interpreter interpreter) {
    try {
      return interpreter.run(guard) != Value.Bool.FALSE;
    } catch (NoAnswerException e) {
      context.questions().forgetUnanswered();
      return false;
    }
  }
}
