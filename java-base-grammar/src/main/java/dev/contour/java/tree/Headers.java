package dev.contour.java.tree;

import dev.contour.meta.value.Tree;
import java.util.ArrayList;
import java.util.List;

/** What the meaning of a file says about the file, with no need for its tree. */
public final class Headers {
  private Headers() {}

  /** The package; empty for the unnamed one. */
  public static String packageName(Tree unit) {
    return unit.has(0) ? dotted(unit.tree(0).tree(1)) : "";
  }

  /** The names of the top-level types, in order. */
  public static List<String> typeNames(Tree unit) {
    List<String> names = new ArrayList<>();
    for (Tree item : unit.trees(1)) {
      if (item.kind().sorts().contains("type_decl")) {
        names.add(dotted(item.tree(item.kind() == JavaKind.CLASS ? 2 : 1)));
      }
    }
    return names;
  }

  /** The text of a name. */
  public static String dotted(Tree name) {
    return name.kind() == JavaKind.QUALIFIED_NAME
        ? dotted(name.tree(0)) + "." + dotted(name.tree(1))
        : name.text(0);
  }
}
