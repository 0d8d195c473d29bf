package dev.contour.compiler.internal.leave;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.Name;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import dev.contour.worlds.World;

/** Finds whether Java needs the run time of the standard modules. */
final class RuntimeUse {
  private static final String PREFIX = World.class.getPackageName() + ".";

  private RuntimeUse() {}

  static boolean isIn(Node tree) {
    return tree.findFirst(Node.class, node -> (dotted(node) + ".").startsWith(PREFIX)).isPresent();
  }

  /** The name that a node spells; empty if it is no name. */
  private static String dotted(Node node) {
    if (node instanceof Name name) {
      return name.asString();
    }
    if (node instanceof ClassOrInterfaceType type) {
      return type.getNameWithScope();
    }
    if (node instanceof FieldAccessExpr access) {
      return dotted(access.getScope()) + "." + access.getNameAsString();
    }
    return node instanceof NameExpr name ? name.getNameAsString() : "";
  }
}
