package dev.contour.java.tree;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.Name;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.stmt.SynchronizedStmt;
import com.github.javaparser.ast.type.TypeParameter;
import com.github.javaparser.ast.type.VarType;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.Tree;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the passes over a tree begin from. It is filled as the tree is built, because one more walk
 * would take longer than most of them.
 *
 * @param identifiers the text of each name, except those from {@code gensym}
 * @param generatedNames the nodes that hold each name from {@code gensym}, by its mark
 * @param landmarks the declarations of types, members and type parameters, and the {@code
 *     synchronized} statements; each before those inside it
 */
public record NodeIndex(
    List<String> identifiers, Map<ExpansionMark, List<Node>> generatedNames, List<Node> landmarks) {
  NodeIndex() {
    this(new ArrayList<>(), new LinkedHashMap<>(), new ArrayList<>());
  }

  /**
   * Adds a node that has just been built.
   *
   * @param landmarksBefore how many landmarks there were before its children were built
   */
  void add(Node node, Tree tree, int landmarksBefore) {
    String identifier = identifierOf(node);
    ExpansionMark mark = identifier == null ? null : lastNameIn(tree).source().mark();
    if (mark != null && mark.isAnonymous()) {
      generatedNames.computeIfAbsent(mark, _ -> new ArrayList<>()).add(node);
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
    if (node instanceof MethodReferenceExpr reference) {
      return reference.getIdentifier();
    }
    return node instanceof VarType ? "var" : null;
  }

  /** The name after a dot or {@code ::}, which has no node of its own; otherwise the tree. */
  static Tree lastNameIn(Tree tree) {
    List<Tree> last = tree.kind() == CommonKind.NAME ? List.of() : tree.trees(JavaPart.NAME);
    return last.isEmpty() ? tree : lastNameIn(last.get(0));
  }
}
