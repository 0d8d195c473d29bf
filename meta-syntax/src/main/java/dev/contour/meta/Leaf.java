package dev.contour.meta;

import dev.contour.earley.Terminal;
import dev.contour.earley.Token;
import dev.contour.meta.value.Value;

/** A terminal that knows its meaning, and what to call itself in a message. */
interface Leaf extends Terminal {
  Value meaning(Token token, Text text);

  String label();
}
