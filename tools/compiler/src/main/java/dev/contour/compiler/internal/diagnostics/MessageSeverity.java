package dev.contour.compiler.internal.diagnostics;

/** How much a {@link CompilerMessage} matters. */
public enum MessageSeverity {
  ERROR,
  WARNING,
  NOTE
}
