package dev.contour.meta.on;

import dev.contour.earley.Match;
import dev.contour.meta.expand.FileContext;
import dev.contour.meta.host.Sublanguage;
import dev.contour.meta.match.PatternMatcher;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.OnRule;
import dev.contour.meta.model.SyntaxEnvironment;
import dev.contour.meta.model.VariableName;
import dev.contour.meta.model.Variables;
import dev.contour.meta.text.Span;
import dev.contour.meta.typing.QuestionLog;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.ErrorValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Applies the rules {@code on nt [[ pattern ]]} to one tree. */
record PhraseRules(FileContext context) {
  /**
   * What the first rule that applies gives; the tree if none does; {@link ErrorValue#FAILED} after
   * an error.
   *
   * @param match the match that made the tree; null if the parse is over
   */
  Value apply(
      List<OnRule.Phrase> rules, Tree tree, SyntaxEnvironment environment, @Nullable Match match) {
    QuestionLog.Frame site = context.questions().open();
    Value given = null;
    NonTerminal sort = null;
    for (OnRule.Phrase rule : rules) {
      if (plainlyFails(rule, tree)) {
        continue;
      }
      sort = rule.target().readAs();
      given =
          context
              .evaluator()
              .apply(rule, tree.span(), match, () -> attempt(rule, tree, environment, match));
      if (given != null) {
        break;
      }
    }
    Value result = context.questions().closeOffer(site, tree, sort, given);
    if (result == null) {
      return tree;
    }
    boolean inUsersText = tree.isVerbatim() && tree.source().mark() == null;
    return result == ErrorValue.FAILED || !inUsersText
        ? result
        : new Tree(
            CommonKind.EXPANSION, new Value[] {result}, tree.source(), tree.start(), tree.end());
  }

  /** Only expressions are so many that a quick test of the pattern pays. */
  private boolean plainlyFails(OnRule.Phrase rule, Tree tree) {
    return !rule.mayHoldFor(tree, context.language().host().parts())
        || (rule.target().readAs().isExpression()
            && PatternMatcher.plainlyDiffers(rule.pattern(), tree));
  }

  private @Nullable Value attempt(
      OnRule.Phrase rule, Tree tree, SyntaxEnvironment environment, @Nullable Match match) {
    Span use = tree.span();
    Sublanguage core = context.language().roles().core();
    if (!rule.target().readAs().isExpression()
        && !rule.target().name().equals(core.statement())
        && match != null) {
      context.noteDependsOnWholeFile();
    }
    List<PatternMatcher.Binding> bindings =
        PatternMatcher.match(
            rule.pattern(), tree, context.language(), cost -> context.budget().charge(cost, use));
    if (bindings == null) {
      return null;
    }
    Variables variables = rule.declaration().captured();
    for (PatternMatcher.Binding binding : bindings) {
      variables = variables.withPattern(VariableName.of(binding.name()), binding.value(), null);
    }
    return new RuleRunner(context)
        .run(
            rule,
            tree,
            variables,
            new RuleRunner.Place(use, environment, List.of(rule.target().readAs()), false));
  }
}
