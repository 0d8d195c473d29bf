package dev.contour.java.tree;

import com.github.javaparser.ast.Node;
import java.util.List;
import java.util.function.Consumer;

/**
 * Visits JavaParser's nodes. Its own {@code walk} and {@code findAll} take several times as long.
 */
public final class NodeWalk {
  private NodeWalk() {}

  /** Shows a node and all below it to a visitor, each before its children. */
  public static void preOrder(Node root, Consumer<Node> visitor) {
    visitor.accept(root);
    List<Node> children = root.getChildNodes();
    for (int i = 0; i < children.size(); i++) {
      preOrder(children.get(i), visitor);
    }
  }
}
