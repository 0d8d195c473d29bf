package dev.contour.meta;

import dev.contour.earley.Terminal;
import dev.contour.earley.Token;
import dev.contour.meta.value.Value;

/** A terminal that knows its meaning, and what to call itself in a message. */
interface PatternTerminal extends Terminal {
  Value meaning(Token token, ParserInput text);

  String label();
}
