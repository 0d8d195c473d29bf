package dev.contour.java.declarations;

import static dev.contour.java.tree.JavaPart.DECLARATIONS;
import static dev.contour.java.tree.JavaPart.NAME;
import static dev.contour.java.tree.JavaPart.ON_DEMAND;
import static dev.contour.java.tree.JavaPart.STATIC;

import dev.contour.java.tree.Headers;
import dev.contour.java.tree.JavaKind;
import dev.contour.meta.value.Tree;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * All that decides what a name means at the top level of a file.
 *
 * @param typeNames the top-level types that the file declares
 */
public record FileHeader(String packageName, List<String> typeNames, List<Import> imports) {
  /** The kinds of import declaration (JLS 7.5). */
  enum ImportKind {
    TYPE,
    ON_DEMAND,
    STATIC,
    STATIC_ON_DEMAND,
    MODULE
  }

  /** An import declaration; the name is without any {@code .*}. */
  record Import(ImportKind kind, String name) {}

  /** The header of a file, with the imports that Java implies. */
  public static FileHeader of(Tree meaning) {
    Tree unit = (Tree) Tree.expanded(meaning);
    Set<Import> imports = new LinkedHashSet<>();
    for (Tree item : unit.trees(DECLARATIONS)) {
      if (item.kind() instanceof JavaKind kind) {
        switch (kind) {
          case IMPORT -> imports.add(new Import(kindOf(item), Headers.dotted(item.tree(NAME))));
          case MODULE_IMPORT ->
              imports.add(new Import(ImportKind.MODULE, Headers.dotted(item.tree(NAME))));
          // The file is a compact one.
          case METHOD, FIELD -> imports.add(new Import(ImportKind.MODULE, "java.base"));
          default -> {}
        }
      }
    }
    imports.add(new Import(ImportKind.ON_DEMAND, "java.lang"));
    return new FileHeader(Headers.packageName(unit), Headers.typeNames(unit), List.copyOf(imports));
  }

  /** The names in the imports of one kind. */
  List<String> imported(ImportKind kind) {
    return imports.stream().filter(one -> one.kind == kind).map(Import::name).toList();
  }

  private static ImportKind kindOf(Tree declaration) {
    if (declaration.has(STATIC)) {
      return declaration.has(ON_DEMAND) ? ImportKind.STATIC_ON_DEMAND : ImportKind.STATIC;
    }
    return declaration.has(ON_DEMAND) ? ImportKind.ON_DEMAND : ImportKind.TYPE;
  }
}
