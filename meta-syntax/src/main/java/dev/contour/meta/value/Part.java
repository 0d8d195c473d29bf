package dev.contour.meta.value;

/**
 * The name of a child of a {@link Tree}, such as a rule's alternatives or a loop's body. Each
 * {@link Kind} lists its parts, and several kinds may share one.
 */
public interface Part {
  /** The constant's name, such as {@code BODY}. */
  String name();
}
