package dev.contour.java.typing;

import static dev.contour.java.tree.JavaPart.KEYWORD;
import static dev.contour.java.tree.JavaPart.NAME;

import dev.contour.java.tree.JavaKind;
import dev.contour.meta.text.Span;
import dev.contour.meta.typing.Site;
import dev.contour.meta.typing.TypeOracle;
import dev.contour.meta.typing.TypeQuestion;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Answers the questions of one evaluation from what earlier rounds found, or by a guess, and notes
 * what it said.
 */
final class AnswerSheet implements TypeOracle {
  private final Knowledge known;
  private final TypeGuesser guesser;

  /** In the order in which they were asked. */
  private final Map<TypeQuestion, Query> queries = new LinkedHashMap<>();

  private final Map<Query.Key, Integer> timesAsked = new HashMap<>();

  /**
   * By a question's function, its name, and its code apart from any argument that is just an
   * operand.
   */
  private final Map<List<?>, String> shapes = new HashMap<>();

  AnswerSheet(Knowledge known) {
    this.known = known;
    this.guesser = new TypeGuesser(known);
  }

  Map<TypeQuestion, Query> queries() {
    return queries;
  }

  /** See {@link Query#operands}. */
  static List<Tree> operandsOf(TypeQuestion question) {
    TypeQuestion.Code first = question.code().isEmpty() ? null : question.code().get(0);
    return first == null || first.role() != TypeQuestion.Role.EXPRESSION
        ? List.of()
        : CodeKeys.operandsIn(first.tree(), question.asker());
  }

  @Override
  public void noteSite(Site site) {
    guesser.noteSite(site);
  }

  @Override
  public Reply reply(TypeQuestion question) {
    List<Tree> operands = operandsOf(question);
    String shape = shapeOf(question, operands);
    Span use = question.asker().use().inUsersText();
    Query.Key key =
        new Query.Key(use.start(), use.end(), shape, CodeKeys.of(ListValue.copyOf(operands)), 0);
    int repeat = timesAsked.merge(key, 1, Integer::sum) - 1;
    Query query =
        new Query(
            question,
            repeat == 0
                ? key
                : new Query.Key(use.start(), use.end(), shape, key.operands(), repeat));
    queries.put(question, query);

    Knowledge.Entry entry = known.entries.get(query.key);
    Answer answer = entry == null ? null : entry.answer();
    Knowledge.TypedShape typedShape =
        known.guesses
                && operands.stream()
                    .noneMatch(operand -> operand.span().equals(question.asker().use()))
            ? Knowledge.typedShape(shape, operands, guesser::typeOf)
            : null;
    boolean stale =
        entry == null
            || (entry.typedShape() == null
                ? answer == null
                : !entry.typedShape().equals(typedShape));
    Answer guess = typedShape != null && stale ? guess(question, operands, typedShape) : null;
    answer = guess != null ? guess : answer;
    if (answer == null && entry != null && question.function().isOptional()) {
      answer = Answer.NO;
    }
    query.used = answer;
    query.waited = answer == null && entry == null;
    return answer != null
        ? new Known(answer.givenTo(question))
        : query.waited ? NoAnswer.NOT_YET : NoAnswer.NEVER;
  }

  private String shapeOf(TypeQuestion question, List<Tree> operands) {
    List<Value> code = new ArrayList<>(2);
    question
        .code()
        .forEach(argument ->
            code.add(operands.contains(argument.tree()) ? Value.Bool.FALSE : argument.tree()));
    return shapes.computeIfAbsent(
        List.of(question.function(), question.name(), code),
        key ->
            (question.function().name()
                    + question.name()
                    + CodeKeys.withBlanks(ListValue.copyOf(code), operands))
                .intern());
  }

  private @Nullable Answer guess(
      TypeQuestion question, List<Tree> operands, Knowledge.TypedShape typedShape) {
    Answer alike = operands.isEmpty() ? null : known.byShape.get(typedShape);
    boolean isOperand = operands.size() == 1 && operands.get(0) == question.code().get(0).tree();
    Hint hint = alike == null && isOperand ? guesser.typeOf(operands.get(0)) : null;
    if (hint == null) {
      return alike;
    }
    return switch (question.function()) {
      case TYPE_OF -> hint.type();
      case HAS_TYPE -> Answer.YES;
      case IS_A -> Answer.of(hint.supertypes().contains(lastName(question.code().get(1).tree())));
      default -> null;
    };
  }

  private static String lastName(Tree type) {
    Tree bare = (Tree) Tree.bare(type);
    return bare.kind() == JavaKind.PRIMITIVE_TYPE
        ? bare.text(KEYWORD)
        : bare.kind() == JavaKind.CLASS_TYPE && bare.tree(NAME).kind() == CommonKind.NAME
            ? bare.text(NAME)
            : "";
  }
}
