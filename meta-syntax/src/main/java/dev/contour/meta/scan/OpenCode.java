package dev.contour.meta.scan;

import dev.contour.earley.Grammar;
import dev.contour.earley.Symbol;
import dev.contour.meta.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Code whose reading depends on where its hole stands: a template that is a hole's value, or a
 * binder in a pattern.
 */
public interface OpenCode extends Value.Opaque {
  /** The symbols that it can stand for. */
  List<Symbol> sorts();

  /** Its meaning where the parser took it as the symbol. */
  Value as(@Nullable Symbol symbol);

  /** Whether it can be an item in a repetition of the symbol. */
  default boolean fits(Symbol wanted, Grammar grammar) {
    for (Symbol sort : sorts()) {
      if (grammar.includes(wanted, sort)) {
        return true;
      }
    }
    return false;
  }
}
