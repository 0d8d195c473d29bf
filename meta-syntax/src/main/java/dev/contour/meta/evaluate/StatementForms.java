package dev.contour.meta.evaluate;

import static java.util.Objects.requireNonNullElse;

import dev.contour.meta.host.CodeParts;
import dev.contour.meta.model.Language;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.typing.NoAnswerException;
import dev.contour.meta.typing.QuestionLog;
import dev.contour.meta.typing.TypeQuestion;
import dev.contour.meta.value.StatementForm;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.List;
import java.util.function.Function;

/**
 * Puts an expression's {@link StatementForm} in its place, where its value is not wanted. Mostly
 * the tree around it tells. For the body of a lambda only javac can, so such a lambda is a site of
 * its own.
 */
public final class StatementForms implements Function<Tree, Value> {
  private final Language language;
  private final QuestionLog questions;
  private boolean expected;

  StatementForms(Language language, QuestionLog questions) {
    this.language = language;
    this.questions = questions;
  }

  /** Notes that some expression has a statement form. Until then no tree is looked at. */
  public void expect() {
    expected = true;
  }

  /** What is to stand for a tree that the host's grammar has just made. */
  @Override
  public Value apply(Tree tree) {
    if (!expected) {
      return tree;
    }
    CodeParts parts = language.host().parts();
    Tree body = parts.lambdaResult(tree);
    StatementForm form = body == null ? null : StatementForm.of(body);
    if (body == null || form == null) {
      return parts.withStatementForms(tree);
    }
    QuestionLog.Frame site = questions.open();
    TypeQuestion question =
        new TypeQuestion(
            TypeQuestion.Function.IS_VOID_LAMBDA,
            List.of(new TypeQuestion.Code(body, TypeQuestion.Role.STATEMENTS)),
            "",
            form.call());
    Value result =
        holds(question) ? parts.with(tree, "body", parts.asBlock(form.statements(), body)) : null;
    NonTerminal expression = language.nonTerminal(language.roles().core().expression());
    return requireNonNullElse(questions.closeOffer(site, tree, expression, result), tree);
  }

  private boolean holds(TypeQuestion question) {
    try {
      return questions.ask(question) != Value.Bool.FALSE;
    } catch (NoAnswerException e) {
      return false; // It is asked in mid-parse, and will be again.
    }
  }
}
