package dev.contour.java.workaround;

import com.github.javaparser.ast.ArrayCreationLevel;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.ArrayInitializerExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.IntegerLiteralExpr;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NullLiteralExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.type.ArrayType;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.Type;
import dev.contour.java.tree.Origin;
import java.util.List;

/**
 * Evaluates an expression in a lambda: {@code ((Supplier<T>) () -> value).get()}. It is still
 * assigned to a {@code T}, and checked for forward references, but can throw no checked exception.
 */
final class SupplierForm {
  private SupplierForm() {}

  /** Puts the form in the place of a value that is assigned to this type. */
  static void apply(Expression value, Type type) {
    Node parent = value.getParentNode().orElseThrow();
    MethodCallExpr get = new MethodCallExpr(new NullLiteralExpr(), "get");
    // A primitive goes through an array, since boxing would not widen an int to a long.
    boolean primitive = type.isPrimitiveType();
    Expression form = primitive ? new ArrayAccessExpr(get, new IntegerLiteralExpr("0")) : get;
    Origin.substitute(value, List.of(form));
    parent.replace(value, form);
    Type supplied = primitive ? new ArrayType(type.clone()) : type.clone();
    Expression body = primitive ? new ArrayInitializerExpr(new NodeList<>(value)) : value;
    get.setScope(
        new CastExpr(
            new ClassOrInterfaceType(
                null, new SimpleName("java.util.function.Supplier"), new NodeList<>(supplied)),
            new LambdaExpr(new NodeList<>(), asExpression(body, supplied))));
  }

  /** A variable's initialiser as an expression: {@code {a, b}} becomes {@code new T[] {a, b}}. */
  static Expression asExpression(Expression value, Type type) {
    if (!(value instanceof ArrayInitializerExpr elements && type instanceof ArrayType)) {
      return value;
    }
    NodeList<ArrayCreationLevel> levels = new NodeList<>();
    for (int i = 0; i < type.getArrayLevel(); i++) {
      levels.add(new ArrayCreationLevel());
    }
    return new ArrayCreationExpr(type.getElementType().clone(), levels, elements);
  }
}
