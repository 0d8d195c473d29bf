package dev.contour.java.tree;

import static dev.contour.java.tree.JavaPart.DECLARATIONS;
import static dev.contour.java.tree.JavaPart.NAME;
import static dev.contour.java.tree.JavaPart.PACKAGE;
import static dev.contour.java.tree.JavaPart.QUALIFIER;

import dev.contour.meta.value.Tree;
import java.util.ArrayList;
import java.util.List;

/** Reads a file's package and type names from its meaning, without building the JavaParser tree. */
public final class Headers {
  private Headers() {}

  /** The package; empty for the unnamed one. */
  public static String packageName(Tree unit) {
    return unit.has(PACKAGE) ? dotted(unit.tree(PACKAGE).tree(NAME)) : "";
  }

  /** The names of the top-level types, in order. */
  public static List<String> typeNames(Tree unit) {
    List<String> names = new ArrayList<>();
    for (Tree item : unit.trees(DECLARATIONS)) {
      if (Category.of(item) == Category.TYPE_DECLARATION) {
        names.add(dotted(item.tree(NAME)));
      }
    }
    return names;
  }

  /** The text of a name. */
  public static String dotted(Tree name) {
    return name.kind() == JavaKind.QUALIFIED_NAME
        ? dotted(name.tree(QUALIFIER)) + "." + dotted(name.tree(NAME))
        : name.spelling();
  }
}
