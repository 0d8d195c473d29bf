package dev.contour.meta.model;

import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.List;

/** A {@code function} or {@code lambda}, with what it captured. */
public record Closure(
    String name, List<Tree> parameters, Tree body, Variables captured, Declaration home)
    implements Value.Opaque {
  @Override
  public String description() {
    return "a function";
  }
}
