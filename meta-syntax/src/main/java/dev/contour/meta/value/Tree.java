package dev.contour.meta.value;

import dev.contour.meta.text.Source;
import dev.contour.meta.text.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * A meaning that is code. It is immutable, so any number of parse states and templates can share
 * it; the host builds its own tree from it once the parse is over.
 */
public final class Tree implements Value {
  private final Kind kind;
  private final Value[] parts;
  private final Source source;
  private final int start;
  private final int end;
  private final boolean verbatim;
  private int weight = -1;

  /** A tree that was parsed from just that text. It takes over the array. */
  public Tree(Kind kind, Value[] parts, Source source, int start, int end) {
    this(kind, parts, source, start, end, true);
  }

  private Tree(Kind kind, Value[] parts, Source source, int start, int end, boolean verbatim) {
    this.kind = kind;
    this.parts = parts;
    this.source = source;
    this.start = start;
    this.end = end;
    this.verbatim = verbatim;
  }

  /** A tree that code made, and that belongs at the span but is not its text. */
  public static Tree made(Kind kind, Span span, Value... parts) {
    return new Tree(kind, parts, span.source(), span.start(), span.end(), false);
  }

  public static Tree name(String spelling, Span span) {
    return made(CommonKind.NAME, span, new Str(spelling));
  }

  /** What a construct became, if the value is an expansion; otherwise the value. */
  public static Value expanded(Value value) {
    Value inner = value;
    while (inner instanceof Tree tree && tree.kind == CommonKind.EXPANSION) {
      inner = tree.parts[0];
    }
    return inner;
  }

  /** The value without the expansions and parentheses around it. */
  public static Value bare(Value value) {
    Value inner = expanded(value);
    while (inner instanceof Tree tree && tree.kind.isTransparent()) {
      inner = expanded(tree.parts[0]);
    }
    return inner;
  }

  /** How many nodes a value has when nothing in it is shared. */
  public static int weightOf(Value value) {
    if (!(value instanceof Tree tree)) {
      return value instanceof ListValue list ? list.weight() : 0;
    }
    if (tree.weight < 0) {
      long sum = 1;
      for (Value part : tree.parts) {
        // An empty or short list is no node of its own.
        sum += weightOf(part) - (part instanceof ListValue ? 1 : 0);
      }
      tree.weight = (int) Math.min(sum, Integer.MAX_VALUE);
    }
    return tree.weight;
  }

  public Kind kind() {
    return kind;
  }

  public int size() {
    return parts.length;
  }

  public Value part(int index) {
    return parts[index];
  }

  /** Whether an optional part is there. */
  public boolean has(int index) {
    return index < parts.length && parts[index] != Bool.FALSE;
  }

  public Tree tree(int index) {
    return (Tree) expanded(parts[index]);
  }

  /** The trees in a part that is a list, flattened; none if it is absent. */
  public List<Tree> trees(int index) {
    List<Tree> trees = new ArrayList<>();
    if (has(index)) {
      addTrees(parts[index], trees);
    }
    return trees;
  }

  /** The text of a part that is a string or a name. */
  public String text(int index) {
    return parts[index] instanceof Str text ? text.value() : tree(index).text(0);
  }

  public Source source() {
    return source;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  public Span span() {
    return new Span(source, start, end);
  }

  /** Whether the text of {@link #span} reads as this tree. */
  public boolean isVerbatim() {
    return verbatim;
  }

  @Override
  public String description() {
    return "a meaning";
  }

  private static void addTrees(Value value, List<Tree> trees) {
    if (expanded(value) instanceof ListValue list) {
      list.forEach(item -> addTrees(item, trees));
    } else if (expanded(value) instanceof Tree tree) {
      trees.add(tree);
    }
  }
}
