package dev.contour.meta.declare;

import static dev.contour.meta.ast.MetaPart.ACTION;
import static dev.contour.meta.ast.MetaPart.GUARD;
import static dev.contour.meta.ast.MetaPart.LEFT;
import static dev.contour.meta.ast.MetaPart.NAME;
import static dev.contour.meta.ast.MetaPart.OPERATOR;
import static dev.contour.meta.ast.MetaPart.PATTERN;
import static dev.contour.meta.ast.MetaPart.RIGHT;
import static dev.contour.meta.ast.MetaPart.SUBJECT;

import dev.contour.meta.ast.MetaCode;
import dev.contour.meta.ast.MetaKind;
import dev.contour.meta.ast.Patterns;
import dev.contour.meta.expand.FileContext;
import dev.contour.meta.expand.Interpreter;
import dev.contour.meta.expand.Template;
import dev.contour.meta.model.Declaration;
import dev.contour.meta.model.Language;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.OnRule;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.Span;
import dev.contour.meta.text.Suggestions;
import dev.contour.meta.value.Tree;
import java.util.List;

/** Compiles an {@code on} rule, once the other rules of its declaration are known. */
final class OnRuleCompiler {
  private OnRuleCompiler() {}

  static OnRule compile(Tree rule, Declaration declaration, FileContext context) {
    Language language = context.language();
    Span name = rule.trees(NAME).get(0).span();
    if (rule.has(GUARD) && isRestOfGuard(rule.tree(ACTION))) {
      throw new ProblemException(
          rule.tree(GUARD).span(),
          "a guard ends at its first '=='; put a comparison in it in parentheses");
    }
    if (rule.kind() != MetaKind.ON_PHRASE) {
      if (language.roles().declarations() == null) {
        throw new ProblemException(name, language.host().name() + " has no annotations");
      }
      List<String> names = rule.trees(NAME).stream().map(Patterns::dottedName).toList();
      return new OnRule.Annotation(
          declaration,
          rule,
          names,
          RequiredKinds.of(rule, rule.tree(SUBJECT), language.host().parts().kinds()));
    }
    NonTerminal target = declaration.nonTerminal(rule.text(NAME));
    if (target == null) {
      throw new ProblemException(
          name,
          "unknown non-terminal '"
              + rule.text(NAME)
              + "'"
              + Suggestions.didYouMean(rule.text(NAME), declaration.nonTerminalNames()));
    }
    if (!target.isBuiltIn()
        || target.items() != null
        || language.sortsOf(Tree.name("", name)).contains(target.symbol())) {
      throw new ProblemException(
          name,
          "an 'on' rule is for one of "
              + language.host().name()
              + "'s own phrases, such as "
              + language.roles().core().expression()
              + ", and not for '"
              + target.name()
              + "'");
    }
    Span content = MetaCode.templateContent(rule.tree(PATTERN));
    ExpansionMark mark = new ExpansionMark("'on " + target.name() + "'", rule.span(), null);
    Interpreter interpreter =
        new Interpreter(context, mark, declaration, declaration.captured(), declaration.outer());
    Template template = new Template(content, declaration.captured(), declaration, mark);
    try {
      if (Tree.bare(
              context
                  .patterns()
                  .read(template, List.of(target.readAs()), false, interpreter)
                  .tree())
          instanceof Tree pattern) {
        return new OnRule.Phrase(
            declaration,
            rule,
            target,
            pattern,
            RequiredKinds.ofPattern(rule, pattern, language.host().parts().kinds()));
      }
    } catch (ProblemException e) {
      // A pattern has no use to point to.
      Problem problem = e.problem();
      throw new ProblemException(new Problem(true, problem.span(), problem.message(), List.of()));
    }
    throw new ProblemException(content, "the pattern must be just " + target.label().text());
  }

  /** Whether an action is like {@code :call && p(e) == [[ … ]]}, which can give no code. */
  private static boolean isRestOfGuard(Tree action) {
    if (action.kind() != MetaKind.BINARY) {
      return false;
    }
    return switch (action.text(OPERATOR)) {
      case "==" -> true;
      case "&&" -> isRestOfGuard(action.tree(RIGHT));
      case "||" -> action.tree(LEFT).kind() == MetaKind.SYMBOL;
      default -> false;
    };
  }
}
