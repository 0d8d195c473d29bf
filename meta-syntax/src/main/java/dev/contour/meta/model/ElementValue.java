package dev.contour.meta.model;

import dev.contour.earley.Element;
import dev.contour.meta.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A pattern or built-in element as an argument: {@code list_of(int)}, {@code twice("a" "b")}.
 *
 * @param variables the variables in scope where the pattern is written, if it uses any
 */
public record ElementValue(Element element, @Nullable Variables variables) implements Value.Opaque {
  @Override
  public String description() {
    return "a pattern";
  }
}
