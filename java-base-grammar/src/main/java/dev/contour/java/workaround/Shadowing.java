package dev.contour.java.workaround;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithParameters;
import com.github.javaparser.ast.nodeTypes.NodeWithStatements;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.TryStmt;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds whether a lambda or class declares a variable's name for itself. Inherited fields and
 * patterns' variables are not seen, which errs towards a workaround that was not needed.
 */
final class Shadowing {
  private Shadowing() {}

  /** Whether a use means a variable of the closure, or a field of the class that it is part of. */
  static boolean isWithin(Node closure, SimpleName use) {
    String name = Capture.firstWord(use);
    Node outside = closure.getParentNode().orElseThrow();
    for (Node child = use; !Nodes.same(child, outside); ) {
      Node parent = child.getParentNode().orElseThrow();
      boolean counts = !Nodes.same(parent, outside) || child instanceof BodyDeclaration<?>;
      if (counts && declarations(parent, child).flatMap(Shadowing::names).anyMatch(name::equals)) {
        return true;
      }
      child = parent;
    }
    return false;
  }

  /** The parts of a node whose variables are in scope in one of its children. */
  private static Stream<? extends Node> declarations(Node parent, Node child) {
    if (child instanceof BodyDeclaration<?>) {
      return parent.getChildNodes().stream()
          .filter(member -> member instanceof FieldDeclaration || member instanceof Parameter);
    }
    if (!(child instanceof Statement)) {
      return Stream.empty();
    }
    if (parent instanceof NodeWithParameters<?> callable) {
      return callable.getParameters().stream();
    }
    if (parent instanceof NodeWithStatements<?> block) {
      List<Statement> statements = block.getStatements();
      return statements.subList(0, Nodes.indexOf(child, statements)).stream();
    }
    if (parent instanceof CatchClause clause) {
      return Stream.of(clause.getParameter());
    }
    if (parent instanceof ForEachStmt loop) {
      return Stream.of(loop.getVariable());
    }
    if (parent instanceof ForStmt loop) {
      return loop.getInitialization().stream();
    }
    return parent instanceof TryStmt attempt && Nodes.same(child, attempt.getTryBlock())
        ? attempt.getResources().stream()
        : Stream.empty();
  }

  private static Stream<String> names(Node node) {
    if (node instanceof ExpressionStmt statement) {
      return names(statement.getExpression());
    }
    if (node instanceof VariableDeclarationExpr locals) {
      return locals.getVariables().stream().map(VariableDeclarator::getNameAsString);
    }
    if (node instanceof FieldDeclaration field) {
      return field.getVariables().stream().map(VariableDeclarator::getNameAsString);
    }
    return node instanceof Parameter one ? Stream.of(one.getNameAsString()) : Stream.empty();
  }
}
