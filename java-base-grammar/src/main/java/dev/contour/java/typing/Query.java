package dev.contour.java.typing;

import static java.util.Objects.requireNonNull;

import dev.contour.java.tree.JavaKind;
import dev.contour.java.tree.JavaPart;
import dev.contour.java.tree.Resolution;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.Span;
import dev.contour.meta.typing.TypeQuestion;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A question as a draft shows it, with the answer that the evaluation went by. It holds no tree.
 */
public final class Query {
  /**
   * Tells a question from all others of its file, in every round.
   *
   * @param start with {@code end}, the offsets of the use that asks
   * @param operands their {@link CodeKeys}
   * @param repeat how many with the same key were asked before it
   */
  record Key(int start, int end, String shape, String operands, int repeat) {}

  private final TypeQuestion.Function function;
  private final String name;

  final Key key;

  /** The question with its operands left blank. */
  final String shape;

  /** The use that asks. */
  final ExpansionMark asker;

  /** The types in it that the rule wrote by their simple names. */
  Map<String, Span> ownTypes = Map.of();

  /** Null if the evaluation went without an answer. */
  @Nullable Answer used;

  /** Whether the evaluation was told to wait. */
  boolean waited;

  /** Whether it stands in a lambda whose parameters' types are inferred. */
  boolean isInLambda;

  final List<Watch> code = new ArrayList<>(2);
  final List<Watch> operands = new ArrayList<>(2);
  @Nullable Watch place;

  Query(TypeQuestion question, Key key) {
    this.function = question.function();
    this.name = question.name();
    this.asker = question.asker();
    this.key = key;
    this.shape = key.shape;
    for (TypeQuestion.Code argument : question.code()) {
      Tree type = argument.tree();
      if (argument.role() == TypeQuestion.Role.TYPE
          && type.kind() == JavaKind.CLASS_TYPE
          && !type.has(JavaPart.QUALIFIER)
          && Resolution.of(type) == null
          && type.part(JavaPart.NAME) instanceof Tree word
          && word.kind() == CommonKind.NAME
          && word.source().writtenIn() != null) {
        ownTypes = new HashMap<>(ownTypes);
        ownTypes.put(
            word.spelling(), new Span(word.source().writtenIn(), word.start(), word.end()));
      }
    }
  }

  public TypeQuestion.Function function() {
    return function;
  }

  /** The name that {@code methods_of} is given. */
  public String name() {
    return name;
  }

  /** The arguments that are code. */
  public List<Watch> code() {
    return code;
  }

  /** The expressions in the first argument that the rule was given, and did not write. */
  public List<Watch> operands() {
    return operands;
  }

  /** Code that stands where the question is asked. */
  public Watch place() {
    return requireNonNull(place);
  }

  boolean isShown() {
    return place != null;
  }
}
