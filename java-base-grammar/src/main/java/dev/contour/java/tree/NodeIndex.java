package dev.contour.java.tree;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.Name;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.stmt.SynchronizedStmt;
import com.github.javaparser.ast.type.TypeParameter;
import dev.contour.meta.text.ExpansionMark;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the passes over a tree begin from. It is filled as the tree is built, because one more walk
 * would take longer than most of them.
 *
 * @param identifiers the text of each name that is not from {@code gensym}
 * @param generatedNames the nodes of those that are
 * @param landmarks the declarations of types, members and type parameters, and the {@code
 *     synchronized} statements; each before those inside it
 */
public record NodeIndex(List<String> identifiers, List<Node> generatedNames, List<Node> landmarks) {
  NodeIndex() {
    this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  /**
   * Adds a node that has just been built.
   *
   * @param landmarksBefore how many landmarks there were before its children were built
   */
  void add(Node node, @Nullable ExpansionMark mark, int landmarksBefore) {
    String identifier = identifierOf(node);
    if (identifier != null && mark != null && mark.isAnonymous()) {
      generatedNames.add(node);
    } else if (identifier != null) {
      identifiers.add(identifier);
    } else if (node instanceof BodyDeclaration<?>
        || node instanceof TypeParameter
        || node instanceof SynchronizedStmt) {
      landmarks.add(landmarksBefore, node);
    }
  }

  private static @Nullable String identifierOf(Node node) {
    if (node instanceof SimpleName name) {
      return name.getIdentifier();
    }
    if (node instanceof Name name) {
      return name.getIdentifier();
    }
    return node instanceof MethodReferenceExpr reference ? reference.getIdentifier() : null;
  }
}
