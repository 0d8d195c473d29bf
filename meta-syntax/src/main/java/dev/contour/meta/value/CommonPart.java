package dev.contour.meta.value;

/** The parts of the {@link CommonKind}s. */
public enum CommonPart implements Part {
  /** The text of a name. */
  SPELLING,
  /** What a construct became. */
  RESULT,
  /** The name of a wildcard or binder. */
  VARIABLE,
  /** The non-terminal that a binder takes, if it says, or that a placeholder stands for. */
  SORT,
  /** Whether a binder takes any number of items. */
  SEQUENCE
}
