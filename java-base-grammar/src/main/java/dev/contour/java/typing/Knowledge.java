package dev.contour.java.typing;

import dev.contour.meta.value.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the rounds so far have taught about one file. */
final class Knowledge {
  /**
   * The latest finding for a question.
   *
   * @param answer null if its code had an error
   * @param typedShape its shape, with the types that its operands then had; null if one had none
   */
  record Entry(@Nullable Answer answer, @Nullable TypedShape typedShape) {}

  /** A {@link Query#shape}, with the types of its operands. */
  record TypedShape(String shape, List<Answer> operands) {}

  /** By {@link Query#key}. */
  final Map<Query.Key, Entry> entries = new HashMap<>();

  /** An answer for each typed shape, which is likely to hold wherever that shape is asked. */
  final Map<TypedShape, Answer> byShape = new HashMap<>();

  /** By {@link CodeKeys}. */
  final Map<String, Hint> hints = new HashMap<>();

  /** See {@link AttributedDraft#otherHints}. */
  final Map<String, Hint> otherHints = new HashMap<>();

  /** The keys of expressions whose types cannot be read where the translation has them. */
  final Set<String> needProbes = new HashSet<>();

  /** The keys of expressions whose types cannot be read where they are arguments. */
  final Set<String> needInference = new HashSet<>();

  /** The keys of the lambda bodies that hold probes and are {@code void}. */
  final Set<String> voidBodies = new HashSet<>();

  /**
   * For each name, the initializers of the locals that are declared with {@code var}, by offset.
   */
  Map<String, NavigableMap<Integer, Tree>> initializers = Map.of();

  final RefusedLambdas refusedLambdas = new RefusedLambdas();

  /** Guessing ends for good when a round brings nothing new. */
  boolean guesses = true;

  /** Null unless each operand has a type. */
  static <T> @Nullable TypedShape typedShape(
      String shape, List<T> operands, Function<T, @Nullable Hint> typeOf) {
    List<Answer> types = new ArrayList<>(operands.size());
    for (T operand : operands) {
      Hint hint = typeOf.apply(operand);
      if (hint == null) {
        return null;
      }
      types.add(hint.type());
    }
    return new TypedShape(shape, types);
  }
}
