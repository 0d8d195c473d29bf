package dev.contour.java.tree;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.Name;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.stmt.SynchronizedStmt;
import com.github.javaparser.ast.type.TypeParameter;
import java.util.ArrayList;
import java.util.List;

/**
 * The nodes that the passes over a tree begin from, each before its children. They share one walk,
 * which takes longer than most of them.
 *
 * @param names the nodes that hold an identifier
 * @param landmarks the declarations of types, members and type parameters, and the {@code
 *     synchronized} statements
 */
public record NodeIndex(List<Node> names, List<Node> landmarks) {
  public static NodeIndex of(Node root) {
    NodeIndex index = new NodeIndex(new ArrayList<>(), new ArrayList<>());
    index.add(root);
    return index;
  }

  private void add(Node node) {
    if (node instanceof SimpleName) {
      names.add(node);
      return;
    }
    if (node instanceof Name || node instanceof MethodReferenceExpr) {
      names.add(node);
    } else if (node instanceof BodyDeclaration<?>
        || node instanceof TypeParameter
        || node instanceof SynchronizedStmt) {
      landmarks.add(node);
    }
    List<Node> children = node.getChildNodes();
    for (int i = 0; i < children.size(); i++) {
      add(children.get(i));
    }
  }
}
