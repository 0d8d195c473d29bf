package dev.contour.java.parts;

import static dev.contour.java.tree.JavaPart.MODIFIERS;
import static dev.contour.java.tree.JavaPart.NAME;

import dev.contour.java.tree.JavaKind;
import dev.contour.java.tree.JavaPart;
import dev.contour.meta.host.CodeParts;
import dev.contour.meta.host.CodeParts.Shape;
import dev.contour.meta.text.Lexer;
import dev.contour.meta.text.Spellings;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.TreeEdits;
import dev.contour.meta.value.Value;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** One part of one kind of tree: how it is read, and how a copy with another value is made. */
record NamedPart(
    CodeParts.Spec spec, Function<Tree, Value> reader, BiFunction<Tree, Value, Tree> writer) {
  static NamedPart readOnly(String name, Function<Tree, Value> reader) {
    return new NamedPart(
        new CodeParts.Spec(name, Shape.PLAIN, List.of()), reader, (tree, value) -> tree);
  }

  /** A part that this kind never has, though its relatives do. */
  static NamedPart absent(String name) {
    return readOnly(name, tree -> Value.Bool.FALSE);
  }

  static NamedPart empty(String name) {
    return readOnly(name, tree -> ListValue.NIL);
  }

  static NamedPart one(String name, JavaPart part, String... places) {
    return stored(name, Shape.ONE, part, places);
  }

  static NamedPart optional(String name, JavaPart part, String... places) {
    return stored(name, Shape.OPTIONAL, part, places);
  }

  /** A part that must be a block. Any other statements are put in one. */
  static NamedPart block(String name, Shape shape, JavaPart part) {
    return stored(name, shape, part, "stmt")
        .writing((tree, value) ->
            TreeEdits.with(tree, part, value == Value.Bool.FALSE ? value : asBlock(value, tree)));
  }

  /** A list with separators, which is written even if it is empty. */
  static NamedPart list(String name, JavaPart part, String... places) {
    return stored(name, Shape.LIST, part, places);
  }

  /** A list that is left out, with its keyword or brackets, if it is empty. */
  static NamedPart clause(String name, JavaPart part, String... places) {
    return list(name, part, places)
        .writing((tree, value) ->
            TreeEdits.with(tree, part, ((ListValue) value).isEmpty() ? Value.Bool.FALSE : value));
  }

  /**
   * A list without separators.
   *
   * @param opening gives the offset at which the list begins in a tree's text; -1 if it has no
   *     place there
   */
  static NamedPart sequence(
      String name, JavaPart part, ToIntFunction<Tree> opening, String... places) {
    return list(name, part, places)
        .writing((tree, value) ->
            TreeEdits.withSequence(tree, part, (ListValue) value, () -> opening.applyAsInt(tree)));
  }

  static NamedPart modifiers(JavaPart part) {
    return sequence(
        "modifiers",
        part,
        tree -> startOfModifiers(tree, part),
        part == MODIFIERS ? "modifier" : "annotation");
  }

  static NamedPart name() {
    return one("name", NAME, "java_id");
  }

  static NamedPart word(String name, JavaPart part) {
    return readOnly(name, tree -> new Value.Sym(tree.text(part), null, null));
  }

  static ListValue items(Tree tree, JavaPart part) {
    return ListValue.copyOf(tree.trees(part));
  }

  NamedPart reading(Function<Tree, Value> other) {
    return new NamedPart(spec, other, writer);
  }

  NamedPart writing(BiFunction<Tree, Value, Tree> other) {
    return new NamedPart(spec, reader, other);
  }

  /** Where a declaration's text begins, after any annotations that rules have taken away. */
  private static int startOfModifiers(Tree declaration, JavaPart part) {
    int offset = declaration.start();
    for (Value modifier : (ListValue) declaration.part(part)) {
      if (!ListValue.flatten(modifier).isEmpty()) {
        break;
      }
      offset = modifier instanceof Tree gone ? gone.end() : offset;
    }
    return new Lexer(declaration.source().file(), declaration.end(), new Spellings(2))
        .tokenAt(offset)
        .start();
  }

  private static NamedPart stored(String name, Shape shape, JavaPart part, String... places) {
    return new NamedPart(
        new CodeParts.Spec(name, shape, List.of(places)),
        tree -> shape == Shape.LIST ? items(tree, part) : single(tree.part(part), tree),
        (tree, value) ->
            TreeEdits.with(
                tree,
                part,
                value instanceof ListValue && shape != Shape.LIST ? single(value, tree) : value));
  }

  /**
   * Where one statement stands, a construct or template may give any number. They count as a block.
   */
  private static Value single(Value value, Tree around) {
    if (!(Tree.expanded(value) instanceof ListValue)) {
      return value;
    }
    List<Value> items = ListValue.flatten(value);
    return items.size() == 1
        ? items.get(0)
        : Tree.made(JavaKind.BLOCK, around.span(), ListValue.copyOf(items));
  }

  static Value asBlock(Value value, Tree around) {
    Value one = single(value, around);
    return ((Tree) Tree.expanded(one)).kind() == JavaKind.BLOCK
        ? one
        : Tree.made(JavaKind.BLOCK, around.span(), ListValue.of(one));
  }
}
