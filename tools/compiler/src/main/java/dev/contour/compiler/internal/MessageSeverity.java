package dev.contour.compiler.internal;

/** How much a {@link CompilerMessage} matters. */
public enum MessageSeverity {
  ERROR,
  WARNING,
  NOTE
}
