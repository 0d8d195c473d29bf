package dev.contour.compiler;

/** How a translation is laid out. */
public enum Layout {
  /**
   * For builds: every line of the source keeps its number, and plain Java is copied byte for byte.
   */
  LINES,
  /** For people: indented afresh, with every comment kept. */
  PRETTY
}
