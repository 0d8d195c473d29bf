package dev.contour.meta;

import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.Kind;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The language that is being extended, as far as meta-code needs to know it. */
public interface Host {
  /** The files of its grammar, which together make one declaration. */
  List<SourceFile> grammar();

  /** The kinds of tree that its grammar makes. */
  List<Kind> kinds();

  /** The literal for a value, or null if there is none. */
  @Nullable Tree literal(Value value, Span at);

  /** The value of a constant expression, or null if it is not one. */
  @Nullable Value constant(Tree tree);

  /** Whether evaluating the expression has no side effects. */
  boolean isPure(Tree tree);

  /** The tree as source text. */
  String print(Tree tree);
}
