package dev.contour.java.workaround;

import com.github.javaparser.ast.Node;
import java.util.List;
import java.util.function.Predicate;

/** Finding nodes by identity, since {@code Node.equals} compares structure. */
@SuppressWarnings("ReferenceEquality")
final class Nodes {
  private Nodes() {}

  static boolean same(Node one, Node other) {
    return one == other;
  }

  /** The position of a node that is in the list. */
  static int indexOf(Node node, List<? extends Node> list) {
    int index = 0;
    while (list.get(index) != node) {
      index++;
    }
    return index;
  }

  /** The nearest node around this one that passes the test; there must be one. */
  static Node around(Node node, Predicate<Node> test) {
    Node around = node.getParentNode().orElseThrow();
    while (!test.test(around)) {
      around = around.getParentNode().orElseThrow();
    }
    return around;
  }
}
