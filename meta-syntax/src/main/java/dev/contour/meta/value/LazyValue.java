package dev.contour.meta.value;

import java.util.function.Supplier;

/** The meaning of an element, which is computed only if code looks at it. */
public record LazyValue(Supplier<Value> meaning) implements Value.Opaque {
  @Override
  public String description() {
    return meaning.get().description();
  }
}
