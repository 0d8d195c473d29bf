package dev.contour.meta.value;

import java.util.List;

/** What a {@link Tree} is. A grammar's actions make trees by calling their kinds. */
public interface Kind {
  /** The constant's name, {@code FOR_EACH}, which a grammar writes {@code ForEach}. */
  String name();

  /** Its parts, in the order in which a grammar's action gives them. */
  PartList parts();

  /**
   * Its sorts: the names of the non-terminals that such a tree can stand for in a template. The
   * first is its own, by which messages and {@code rewrite} know it.
   */
  List<String> sorts();

  /**
   * Whether its only part is a name that it refers to, as a variable's is. A pattern then matches
   * it with the bare name.
   */
  default boolean isNameUse() {
    return false;
  }

  /**
   * Whether it only wraps its first part, as parentheses do. Meta-code looks through such a tree.
   */
  default boolean isTransparent() {
    return false;
  }
}
