package dev.contour.java.workaround;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.SwitchStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import dev.contour.java.tree.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A name that a field's initialiser declares outside any lambda or class body, and uses inside one.
 * javac takes such a name to belong to the field and to no method, and fails to capture it.
 *
 * <p>Hygiene has run, so spellings and scopes decide; see {@link Shadowing}.
 */
record Capture(Kind kind, Node declaration, SimpleName use) {
  /** What is captured. */
  enum Kind {
    /** A local variable. javac 17 and 25 crash, or write a class that the JVM rejects. */
    VARIABLE,
    /** A local class, which javac 25 cannot instantiate in a lambda. */
    CLASS,
    /** A pattern's variable, in a class body. javac 17 crashes, even in an initialiser block. */
    BINDING
  }

  /**
   * The captures in an initialiser or an enum constant's argument that a template had a part in.
   */
  static List<Capture> in(Expression value) {
    Map<String, List<Node>> declarations = new HashMap<>();
    List<Node> closures = new ArrayList<>();
    collect(value, declarations, closures);
    List<Capture> captures = new ArrayList<>();
    for (Node closure : declarations.isEmpty() ? List.<Node>of() : closures) {
      for (SimpleName use : closure.findAll(SimpleName.class, Capture::isUse)) {
        for (Node declaration : declarations.getOrDefault(firstWord(use), List.of())) {
          Kind kind = kindOf(declaration, closure, use);
          if (kind != null && !(isUsersOwn(use, value) && isUsersOwn(declaration, value))) {
            captures.add(new Capture(kind, declaration, use));
          }
        }
      }
    }
    return captures;
  }

  /**
   * Whether the name may mean a variable or local class. Before {@code ::}, a variable is a type.
   */
  static boolean isUse(SimpleName name) {
    Node parent = name.getParentNode().orElseThrow();
    return parent instanceof NameExpr
        || (parent instanceof ClassOrInterfaceType type && type.getScope().isEmpty());
  }

  /** A template can put a dotted name in one node. */
  static String firstWord(SimpleName name) {
    int dot = name.getIdentifier().indexOf('.');
    return dot < 0 ? name.getIdentifier() : name.getIdentifier().substring(0, dot);
  }

  /** Whether the user wrote the node, and all that is around it up to the parent of {@code top}. */
  static boolean isUsersOwn(Node node, Node top) {
    Node last = top.getParentNode().orElseThrow();
    for (Node around = node; ; around = around.getParentNode().orElseThrow()) {
      Origin origin = Origin.of(around);
      if (origin != null && !origin.isUsersText()) {
        return false;
      }
      if (Nodes.same(around, last)) {
        return true;
      }
    }
  }

  private static void collect(
      Node node, Map<String, List<Node>> declarations, List<Node> closures) {
    SimpleName declared = declaredBy(node);
    if (declared != null) {
      declarations.computeIfAbsent(declared.getIdentifier(), _ -> new ArrayList<>()).add(node);
    }
    if (node instanceof LambdaExpr || node instanceof BodyDeclaration<?>) {
      closures.add(node);
    } else {
      node.getChildNodes().forEach(child -> collect(child, declarations, closures));
    }
  }

  private static @Nullable SimpleName declaredBy(Node node) {
    if (node instanceof VariableDeclarator variable) {
      return variable.getName();
    }
    if (node instanceof Parameter caught) {
      return caught.getName();
    }
    if (node instanceof TypePatternExpr pattern) {
      return pattern.getName();
    }
    return node instanceof ClassOrInterfaceDeclaration local ? local.getName() : null;
  }

  /** Null if the use does not capture the declaration, or javac copes with it. */
  private static @Nullable Kind kindOf(Node declaration, Node closure, SimpleName use) {
    if (!(declaration instanceof ClassOrInterfaceDeclaration) && Shadowing.isWithin(closure, use)) {
      return null;
    }
    if (declaration instanceof TypePatternExpr) {
      Node member = Nodes.around(use, BodyDeclaration.class::isInstance);
      return Nodes.same(member, closure) || closure.isAncestorOf(member) ? Kind.BINDING : null;
    }
    if (!Nodes.around(declaration, Capture::isScope).isAncestorOf(use)) {
      return null;
    }
    return declaration instanceof ClassOrInterfaceDeclaration ? Kind.CLASS : Kind.VARIABLE;
  }

  private static boolean isScope(Node node) {
    return node instanceof BlockStmt
        || node instanceof SwitchExpr
        || node instanceof SwitchStmt
        || node instanceof ForStmt
        || node instanceof ForEachStmt
        || node instanceof TryStmt
        || node instanceof CatchClause
        || node instanceof BodyDeclaration<?>;
  }
}
