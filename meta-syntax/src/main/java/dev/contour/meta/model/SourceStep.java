package dev.contour.meta.model;

import dev.contour.earley.Element;
import dev.contour.meta.text.Span;

/** A guard, constraint or inline action, with the place where it is written, for messages. */
public interface SourceStep extends Element.Step {
  Span span();
}
