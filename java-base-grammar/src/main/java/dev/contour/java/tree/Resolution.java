package dev.contour.java.tree;

import dev.contour.meta.text.Referent;
import dev.contour.meta.text.Source;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.value.Tree;
import org.jspecify.annotations.Nullable;

/**
 * What a name in an answer about types means. It is the {@link Source#home} of the name, and
 * hygiene follows it and looks nothing up, so that the type means the same wherever it is put.
 */
public sealed interface Resolution extends Referent {
  /**
   * A top-level type. Its tree has the package as its qualifier, which hygiene replaces by what the
   * file needs.
   */
  record TopLevel(String packageName, String name) implements Resolution {}

  /** A type parameter or local class, by the place and spelling of the name that declares it. */
  record Local(SourceFile file, int offset, String spelling) implements Resolution {
    public static Local declaredBy(Tree name) {
      return new Local(name.source().file(), name.start(), name.spelling());
    }
  }

  /** The rest of an answer. */
  enum None implements Resolution {
    /** It is as if the template that asked had written it. */
    AS_TEMPLATE,
    /** It is as if the user had written it, as the name of a member must be. */
    AS_USER
  }

  /** That of a tree; null if the tree is not from an answer. */
  static @Nullable Resolution of(Tree tree) {
    return tree.source().home() instanceof Resolution resolution ? resolution : null;
  }
}
