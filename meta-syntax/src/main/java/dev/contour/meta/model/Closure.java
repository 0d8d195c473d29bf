package dev.contour.meta.model;

import static dev.contour.meta.ast.MetaPart.NAME;
import static dev.contour.meta.ast.MetaPart.SORT;

import dev.contour.meta.ast.MetaCode;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code function} or {@code lambda}, with what it captured. */
public record Closure(
    String name, List<Parameter> parameters, Tree body, Variables captured, Declaration home)
    implements Value.Opaque {
  /**
   * A parameter.
   *
   * @param sort the name of its non-terminal, if it is a pattern variable
   */
  public record Parameter(VariableName name, @Nullable String sort) {
    /** Those that are written as some trees. */
    public static List<Parameter> of(List<Tree> written) {
      return written.stream()
          .map(one ->
              new Parameter(
                  VariableName.of(one.tree(NAME)),
                  one.has(SORT) ? MetaCode.withoutStar(one.text(SORT)) : null))
          .toList();
    }
  }

  @Override
  public String description() {
    return "a function";
  }
}
