package dev.contour.meta.expand;

import dev.contour.meta.text.Source;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The meanings that one action has taken apart, and so may have declared the locals of anew. */
public final class InspectedCode {
  private final Interpreter interpreter;
  private final Set<Value> meanings = new LinkedHashSet<>(0);

  InspectedCode(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  public void add(Value code) {
    meanings.add(code);
  }

  /**
   * What the action gives, with each of those locals kept to the scope that it was written with.
   */
  public Value withScopesKept(Value result) {
    return meanings.isEmpty()
        ? result
        : interpreter
            .language()
            .host()
            .parts()
            .keepScopes(List.copyOf(meanings), result, this::freshName);
  }

  private Tree freshName(Tree name) {
    Source marked =
        name.source().compiledBy(interpreter.mark().freshMark(), interpreter.declaration());
    return Tree.name(name.spelling(), new Span(marked, name.start(), name.end()));
  }
}
