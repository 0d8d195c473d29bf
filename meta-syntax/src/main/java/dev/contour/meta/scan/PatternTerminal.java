package dev.contour.meta.scan;

import dev.contour.earley.Terminal;
import dev.contour.earley.Token;
import dev.contour.meta.model.Label;
import dev.contour.meta.value.Value;
import org.jspecify.annotations.Nullable;

/** A terminal in a rule's pattern: it knows the meaning of its token, and what to call itself. */
public interface PatternTerminal extends Terminal {
  Value meaning(Token token, ParserInput input);

  /** What a message calls it; null if it is not something that a user could write. */
  @Nullable Label label();
}
