package dev.contour.meta.value;

import java.util.List;

/** What a {@link Tree} is. A grammar's actions make trees by calling their kinds. */
public interface Kind {
  /** The constant's name, {@code FOR_EACH}, which a grammar writes {@code ForEach}. */
  String name();

  /** Its parts, in the order in which a grammar's action gives them. */
  List<Part> parts();

  /** The non-terminals that such a tree can stand for in a template; the first is what it is. */
  List<String> sorts();

  /** Whether it is no more than a use of the name that is its part, as a variable is. */
  default boolean isNameUse() {
    return false;
  }

  /** Whether it only wraps its first part, as parentheses do, and so is no node to meta-code. */
  default boolean isTransparent() {
    return false;
  }
}
