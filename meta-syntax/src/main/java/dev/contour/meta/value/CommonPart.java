package dev.contour.meta.value;

/** The parts of the {@link CommonKind}s. */
public enum CommonPart implements Part {
  /** The text of a name. */
  SPELLING,
  /** What a construct became. */
  RESULT,
  /** The name of a wildcard. */
  VARIABLE
}
