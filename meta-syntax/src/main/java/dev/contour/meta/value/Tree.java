package dev.contour.meta.value;

import dev.contour.earley.Attachment;
import dev.contour.meta.text.Source;
import dev.contour.meta.text.Span;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * A meaning that is code. It is immutable, so any number of parse states and templates can share
 * it; the host builds its own tree from it once the parse is over.
 */
public final class Tree implements Value {
  /** What the text of a tree's span has to do with it. */
  private enum Text {
    PARSED,
    EDITED,
    NONE
  }

  private final class Parts extends AbstractList<Value> implements RandomAccess {
    @Override
    public Value get(int index) {
      return parts[index];
    }

    @Override
    public int size() {
      return parts.length;
    }
  }

  private final Kind kind;
  private final Value[] parts;
  private final Source source;
  private final int start;
  private final int end;
  private final Text text;
  private @Nullable RecordValue tags;
  private @Nullable Attachment compiled;
  private int weight = -1;

  /**
   * A tree that was parsed from exactly that text. The array is not copied, so the caller must not
   * change it.
   */
  public Tree(Kind kind, Value[] parts, Source source, int start, int end) {
    this(kind, parts, source, start, end, Text.PARSED);
  }

  private Tree(Kind kind, Value[] parts, Source source, int start, int end, Text text) {
    this.kind = kind;
    this.parts = parts;
    this.source = source;
    this.start = start;
    this.end = end;
    this.text = text;
  }

  /** A tree that code built. Messages point to the span, whose text is something else. */
  public static Tree made(Kind kind, Span span, Value... parts) {
    if (parts.length != kind.parts().size()) {
      throw new IllegalArgumentException(kind.name() + " has the parts " + kind.parts());
    }
    return new Tree(kind, parts, span.source(), span.start(), span.end(), Text.NONE);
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
      return value instanceof ListValue list
          ? list.weight()
          : value instanceof RecordValue record ? record.weight() : 0;
    }
    if (tree.weight < 0) {
      long sum = 1;
      for (Value part : tree.parts) {
        // A list that is a part does not count as a node, though its items do.
        sum += weightOf(part) - (part instanceof ListValue ? 1 : 0);
      }
      tree.weight = (int) Math.min(sum, Integer.MAX_VALUE);
    }
    return tree.weight;
  }

  public Kind kind() {
    return kind;
  }

  /** All the parts, in the order of {@link Kind#parts}. */
  public List<Value> parts() {
    return new Parts();
  }

  /** The trees in all the parts, in order, with lists flattened and expansions looked through. */
  public List<Tree> subtrees() {
    List<Tree> trees = new ArrayList<>(parts.length);
    for (Value part : parts) {
      addTrees(part, trees);
    }
    return trees;
  }

  /**
   * A part as it is stored: a tree, a list, a token's text, or {@code false} if it is absent.
   *
   * @throws IllegalArgumentException if this kind of tree has no such part
   */
  public Value part(Part part) {
    int index = indexOf(part);
    if (index < 0) {
      throw new IllegalArgumentException(kind.name() + " has no part " + part.name());
    }
    return parts[index];
  }

  /** Whether an optional part is present. */
  public boolean has(Part part) {
    return part(part) != Bool.FALSE;
  }

  /** A part that is one tree. */
  public Tree tree(Part part) {
    return (Tree) expanded(part(part));
  }

  /** The trees in a part, with lists flattened; none if it is absent. */
  public List<Tree> trees(Part part) {
    List<Tree> trees = new ArrayList<>();
    addTrees(part(part), trees);
    return trees;
  }

  /** The text of a part that is a string or a name. */
  public String text(Part part) {
    return textOf(part(part));
  }

  /** The text of this tree, which is a name or holds just one. */
  public String spelling() {
    return textOf(parts[0]);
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

  /**
   * Whether this tree was parsed from the text of its {@link #span}, which can therefore be printed
   * for it.
   */
  public boolean isVerbatim() {
    return text != Text.NONE;
  }

  /** Whether code has replaced some of its parts, or of theirs; see {@link #withParts}. */
  public boolean isEdited() {
    return text == Text.EDITED;
  }

  /**
   * A copy with other parts. If this one's text can be printed for it, so can the copy's, and each
   * new part must then have come from {@link TreeEdits#inPlaceOf}. The array is not copied.
   */
  public Tree withParts(Value[] others) {
    return new Tree(kind, others, source, start, end, text == Text.NONE ? Text.NONE : Text.EDITED);
  }

  /** What meta-code has bound to this tree under a key; null if nothing. */
  public @Nullable Value tag(Value key) {
    return tags == null ? null : tags.get(key);
  }

  /** A copy with a value bound to it. A copy with other parts has none of these. */
  public Tree withTag(Value key, Value value) {
    Tree copy = new Tree(kind, parts, source, start, end, text);
    copy.tags = (tags == null ? RecordValue.EMPTY : tags).with(key, value);
    return copy;
  }

  /** For meta-code, the form in which it runs; null until it has. */
  public @Nullable Attachment compiled() {
    return compiled;
  }

  /** Threads may race to set it, so it must be safe to publish without a lock. */
  public void setCompiled(Attachment form) {
    compiled = form;
  }

  /** Where a part is among the {@link #parts}; -1 if this kind has none such. */
  public int indexOf(Part part) {
    return kind.parts().positionOf(part);
  }

  @Override
  public String description() {
    return "a meaning";
  }

  private static String textOf(Value value) {
    return value instanceof Str text ? text.value() : ((Tree) expanded(value)).spelling();
  }

  private static void addTrees(Value value, List<Tree> trees) {
    Value code = expanded(value);
    if (code instanceof Tree tree) {
      trees.add(tree);
    } else if (code instanceof ListValue list) {
      for (int i = 0; i < list.size(); i++) {
        addTrees(list.get(i), trees);
      }
    }
  }
}
