package dev.contour.java.typing;

import static java.util.Objects.requireNonNull;

import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.typing.TypeQuestion;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A question as a draft shows it, with the answer that the evaluation went by. It holds no tree.
 */
public final class Query {
  private final TypeQuestion.Function function;
  private final String name;

  /** Tells it from all other questions of the file, in every round. */
  final String key;

  /** The question with its operands left blank. */
  final String shape;

  /** The use that asks. */
  final ExpansionMark asker;

  /** Null if the evaluation went without an answer. */
  @Nullable Answer used;

  /** Whether the evaluation was told to wait. */
  boolean waited;

  final List<Watch> code = new ArrayList<>(2);
  final List<Watch> operands = new ArrayList<>(2);
  @Nullable Watch place;

  Query(TypeQuestion question, String key, String shape) {
    this.function = question.function();
    this.name = question.name();
    this.asker = question.asker();
    this.key = key;
    this.shape = shape;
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
