package dev.contour.meta.value;

import static java.util.Objects.requireNonNullElse;

import dev.contour.meta.text.Span;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/**
 * Changes trees so that the user's text still stands for all that is untouched, with its lines and
 * comments. A changed piece becomes an {@link CommonKind#EXPANSION} over the text that it replaces,
 * as if a construct had stood there.
 */
public final class TreeEdits {
  private TreeEdits() {}

  /** What a tree's parent must hold for the value to take the tree's place. */
  @SuppressWarnings("ReferenceEquality") // Kinds are constants.
  public static Value inPlaceOf(Tree old, Value value) {
    boolean hasText =
        old.source().mark() == null && (old.isVerbatim() || old.kind() == CommonKind.EXPANSION);
    boolean isCopy =
        value instanceof Tree tree
            && tree.kind() == old.kind()
            && tree.isVerbatim()
            && tree.span().equals(old.span());
    return value == old || !hasText || isCopy
        ? value
        : Tree.made(CommonKind.EXPANSION, old.span(), value);
  }

  /**
   * A tree with a function applied to each tree among its parts; the same tree if none changes.
   *
   * @param change is given the part that holds the tree too
   */
  @SuppressWarnings("ReferenceEquality") // What is unchanged is the same object.
  public static Tree mapParts(Tree tree, BiFunction<Part, Tree, Value> change) {
    List<Value> parts = tree.parts();
    Value[] changed = null;
    for (int i = 0; i < parts.size(); i++) {
      Part part = tree.kind().parts().get(i);
      Value value = map(parts.get(i), child -> change.apply(part, child));
      if (value != parts.get(i)) {
        changed = changed != null ? changed : parts.toArray(Value[]::new);
        changed[i] = value;
      }
    }
    return changed == null ? tree : tree.withParts(changed);
  }

  /**
   * Applies a function to each tree in a value, through lists and expansions, and puts the results
   * in their places.
   */
  @SuppressWarnings("ReferenceEquality") // What is unchanged is the same object.
  public static Value map(Value value, Function<Tree, Value> change) {
    if (value instanceof ListValue list) {
      Value[] changed = null;
      for (int i = 0; i < list.size(); i++) {
        Value item = map(list.get(i), change);
        if (item != list.get(i)) {
          changed = changed != null ? changed : list.toArray(new Value[0]);
          changed[i] = item;
        }
      }
      return changed == null ? list : ListValue.of(changed);
    }
    if (!(value instanceof Tree tree)) {
      return value;
    }
    return tree.kind() == CommonKind.EXPANSION
        ? mapParts(tree, (part, result) -> change.apply(result))
        : inPlaceOf(tree, change.apply(tree));
  }

  /**
   * A copy with one part changed. Its own tokens are printed afresh, unless one tree takes the
   * place of another.
   */
  public static Tree with(Tree tree, Part part, Value value) {
    Value old = tree.part(part);
    if (isSame(old, value)) {
      return tree;
    }
    if (old instanceof Tree replaced
        && value instanceof Tree
        && Tree.expanded(old) instanceof Tree) {
      return tree.withParts(partsWith(tree, part, inPlaceOf(replaced, value)));
    }
    if (old instanceof ListValue olds
        && value instanceof ListValue items
        && areSingleTrees(olds)
        && olds.size() == items.size()) {
      List<Value> placed =
          IntStream.range(0, olds.size())
              .mapToObj(i -> inPlaceOf((Tree) olds.get(i), items.get(i)))
              .toList();
      return tree.withParts(partsWith(tree, part, ListValue.copyOf(placed)));
    }
    return afresh(tree, part, value);
  }

  /** A copy with one part changed, whose own tokens are printed afresh. */
  public static Tree afresh(Tree tree, Part part, Value value) {
    return Tree.made(tree.kind(), tree.span(), partsWith(tree, part, value));
  }

  /**
   * A copy with other items in a part that is a list without separators.
   *
   * @param opening gives the offset at which the list begins in the user's text; -1 if there is no
   *     such place
   */
  public static Tree withSequence(Tree tree, Part part, List<Value> items, IntSupplier opening) {
    ListValue given = ListValue.copyOf(items);
    if (isSame(tree.part(part), given)) {
      return tree;
    }
    int start =
        tree.isVerbatim() && tree.source().mark() == null && tree.part(part) instanceof ListValue
            ? opening.getAsInt()
            : -1;
    ListValue placed =
        start < 0
            ? null
            : new SequenceEdit((ListValue) tree.part(part), new Span(tree.source(), start, start))
                .to(items);
    return placed == null
        ? afresh(tree, part, given)
        : tree.withParts(partsWith(tree, part, placed));
  }

  /**
   * Whether a value is what a part holds already. Code that was made for reading the part may be a
   * fresh copy each time.
   */
  @SuppressWarnings("ReferenceEquality") // Kinds are constants.
  public static boolean isSame(Value old, Value value) {
    Value one = Tree.expanded(old);
    Value other = Tree.expanded(value);
    if (one instanceof Tree a && other instanceof Tree b) {
      return a == b
          || (!a.isVerbatim()
              && !b.isVerbatim()
              && a.kind() == b.kind()
              && a.span().equals(b.span())
              && areSame(a.parts(), b.parts()));
    }
    if (one instanceof RecordValue a && other instanceof RecordValue b) {
      return a.entries().size() == b.entries().size()
          && a.entries().stream()
              .allMatch(entry ->
                  isSame(entry.value(), requireNonNullElse(b.get(entry.key()), Value.Bool.FALSE)));
    }
    return (one instanceof ListValue || other instanceof ListValue)
        ? areSame(ListValue.flatten(one), ListValue.flatten(other))
        : one.equals(other);
  }

  private static boolean areSame(List<Value> olds, List<Value> values) {
    return olds.size() == values.size()
        && IntStream.range(0, olds.size()).allMatch(i -> isSame(olds.get(i), values.get(i)));
  }

  private static boolean areSingleTrees(ListValue list) {
    return list.stream()
        .allMatch(item -> item instanceof Tree && Tree.expanded(item) instanceof Tree);
  }

  private static Value[] partsWith(Tree tree, Part part, Value value) {
    Value[] parts = tree.parts().toArray(Value[]::new);
    parts[tree.indexOf(part)] = value;
    return parts;
  }
}
