package dev.contour.meta;

import dev.contour.earley.Element;
import dev.contour.meta.text.Span;

/** A guard, constraint or inline action, with the place where it is written, for messages. */
interface SourceStep extends Element.Step {
  Span span();
}
