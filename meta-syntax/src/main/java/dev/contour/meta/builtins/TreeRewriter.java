package dev.contour.meta.builtins;

import dev.contour.earley.Symbol;
import dev.contour.meta.expand.Arguments;
import dev.contour.meta.model.Language;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.List;

/** The function {@code rewrite(meaning, :nt, function)}, which works bottom up. */
final class TreeRewriter {
  private final Arguments arguments;
  private final NonTerminal wanted;
  private final Language language;

  TreeRewriter(Arguments arguments, NonTerminal wanted) {
    this.arguments = arguments;
    this.wanted = wanted;
    this.language = arguments.language();
  }

  /**
   * Rewrites a value. A subtree that does not change is kept as it is, so it is still printed as
   * the user's text.
   */
  Value rewrite(Value value) {
    arguments.interpreter().charge(1);
    if (value instanceof ListValue list) {
      Value[] items = list.toArray(new Value[0]);
      return rewriteAll(items) ? ListValue.of(items) : list;
    }
    if (!(value instanceof Tree tree)) {
      return value;
    }
    Value[] parts = tree.parts().toArray(Value[]::new);
    Tree rebuilt = rewriteAll(parts) ? Tree.made(tree.kind(), tree.span(), parts) : tree;
    if (!isWanted(tree)) {
      return rebuilt;
    }
    Value result = arguments.call(2, rebuilt);
    for (Value item :
        wanted.allowsSeveral() && result instanceof ListValue
            ? ListValue.flatten(result)
            : List.of(Tree.expanded(result))) {
      if (!(item instanceof Tree code
          && language.fits(code, wanted.readAs().symbol(), language.initial().grammar()))) {
        throw arguments.failure(
            "needs "
                + wanted.readAs().label().text()
                + " from its function, not "
                + language.describe(item));
      }
    }
    return result;
  }

  private boolean rewriteAll(Value[] values) {
    boolean changed = false;
    for (int i = 0; i < values.length; i++) {
      Value rewritten = rewrite(values[i]);
      changed |= rewritten != values[i];
      values[i] = rewritten;
    }
    return changed;
  }

  private boolean isWanted(Tree tree) {
    List<Symbol> sorts = language.sortsOf(tree);
    if (sorts.isEmpty() || tree.kind().isTransparent()) {
      return false;
    }
    // A name is part of an expression or a type, but is not one by itself.
    return tree.kind() == CommonKind.NAME
        ? sorts.get(0) == wanted.symbol()
        : language.initial().grammar().includes(wanted.symbol(), sorts.get(0));
  }
}
