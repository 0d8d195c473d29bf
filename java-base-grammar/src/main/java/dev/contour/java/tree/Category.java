package dev.contour.java.tree;

import dev.contour.meta.value.Tree;
import java.util.List;

/** The syntactic category of a {@link JavaKind}: where in a program such a tree belongs. */
public enum Category {
  EXPRESSION,
  TYPE,
  /** A statement or a block, but not a local class. */
  STATEMENT,
  /** A member of a class that is not itself a type. */
  MEMBER,
  TYPE_DECLARATION,
  IMPORT,
  /** A piece of one of the above, such as a modifier or a catch clause, or a whole file. */
  OTHER;

  /** The category of a tree; {@link #OTHER} if its kind is not a {@link JavaKind}. */
  public static Category of(Tree tree) {
    return tree.kind() instanceof JavaKind kind ? kind.category() : OTHER;
  }

  /**
   * The non-terminals that a kind can stand for unless it lists its own. Any expression can stand
   * for a primary and any statement for a block, because parentheses and braces are added later.
   */
  List<String> defaultSorts() {
    return switch (this) {
      case EXPRESSION -> List.of("primary");
      case TYPE -> List.of("type");
      case STATEMENT -> List.of("stmt", "block");
      case MEMBER -> List.of("class_body_decl");
      case TYPE_DECLARATION -> List.of("type_decl");
      case IMPORT -> List.of("import_decl");
      case OTHER -> List.of();
    };
  }
}
