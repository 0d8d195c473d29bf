package dev.contour.meta.value;

import dev.contour.meta.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * The statements that stand for an expression where its value is not wanted.
 *
 * @param call where {@code or_statement} joined the two, under the mark of that use
 */
public record StatementForm(Value statements, Span call) implements Value.Opaque {
  /** The tag's key, which meta-code cannot spell. */
  private enum Key implements Value.Opaque {
    ONLY;

    @Override
    public String description() {
      return "a key";
    }
  }

  /** That of an expression; null if it has none. */
  public static @Nullable StatementForm of(Value expression) {
    return Tree.expanded(expression) instanceof Tree tree
            && tree.tag(Key.ONLY) instanceof StatementForm form
        ? form
        : null;
  }

  /** A copy of an expression, with this as its form. */
  public Tree boundTo(Tree expression) {
    return expression.withTag(Key.ONLY, this);
  }

  @Override
  public String description() {
    return "a statement form";
  }
}
