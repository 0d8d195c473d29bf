package dev.contour.meta.expand;

import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;

/** What meta-code writes after a value: {@code .name}, {@code .name(…)} and {@code [index]}. */
public interface Members {
  Value select(Value receiver, String name, Tree site, Interpreter interpreter);

  Value invoke(Value receiver, Arguments arguments);

  Value index(Value receiver, Value index, Tree site, Interpreter interpreter);
}
