package dev.contour.java;

import com.github.javaparser.ast.ArrayCreationLevel;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.InstanceOfExpr;
import com.github.javaparser.ast.expr.IntegerLiteralExpr;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.expr.ThisExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.BreakStmt;
import com.github.javaparser.ast.stmt.DoStmt;
import com.github.javaparser.ast.stmt.EmptyStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.LabeledStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.stmt.WhileStmt;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.PrimitiveType;
import com.github.javaparser.ast.type.UnknownType;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Random JavaParser trees with no parentheses and no needless braces, as templates build them. */
final class RandomTrees {
  private final Random random;

  RandomTrees(Random random) {
    this.random = random;
  }

  Expression expression(int depth) {
    if (depth == 0) {
      return pick(
          List.of(
              new NameExpr("a"),
              new NameExpr("B"),
              new IntegerLiteralExpr("1"),
              new StringLiteralExpr("s"),
              new ThisExpr()));
    }
    Supplier<Expression> inner = () -> expression(random.nextInt(depth));
    return switch (random.nextInt(18)) {
      case 0, 1, 2, 3 ->
          new BinaryExpr(inner.get(), inner.get(), pick(List.of(BinaryExpr.Operator.values())));
      case 4, 5 -> new UnaryExpr(inner.get(), pick(List.of(UnaryExpr.Operator.values())));
      case 6 ->
          new AssignExpr(inner.get(), inner.get(), pick(List.of(AssignExpr.Operator.values())));
      case 7 -> new ConditionalExpr(inner.get(), inner.get(), inner.get());
      case 8, 9 ->
          new CastExpr(random.nextBoolean() ? PrimitiveType.intType() : type(), inner.get());
      case 10 -> new InstanceOfExpr(inner.get(), type());
      case 11 ->
          new LambdaExpr(
              new NodeList<>(new Parameter(new UnknownType(), "p")),
              random.nextBoolean() ? new ExpressionStmt(inner.get()) : new BlockStmt(),
              false);
      case 12 -> new FieldAccessExpr(inner.get(), "f");
      case 13 -> new MethodCallExpr(inner.get(), "m", new NodeList<>(inner.get(), inner.get()));
      case 14 -> new ArrayAccessExpr(inner.get(), inner.get());
      case 15 ->
          new ArrayCreationExpr(type(), new NodeList<>(new ArrayCreationLevel(inner.get())), null);
      case 16 -> new MethodReferenceExpr(inner.get(), null, "r");
      default ->
          new SwitchExpr(
              inner.get(),
              new NodeList<>(
                  new SwitchEntry(
                      new NodeList<>(),
                      SwitchEntry.Type.EXPRESSION,
                      new NodeList<>(new ExpressionStmt(inner.get())),
                      true,
                      null)));
    };
  }

  Statement statement(int depth) {
    if (depth == 0) {
      return pick(
          List.of(
              new ReturnStmt(expression(2)),
              new ExpressionStmt(new MethodCallExpr("m")),
              new EmptyStmt(),
              new BreakStmt()));
    }
    Supplier<Statement> inner = () -> statement(random.nextInt(depth));
    return switch (random.nextInt(10)) {
      case 0, 1 -> new IfStmt(expression(1), inner.get(), null);
      case 2, 3, 4 -> new IfStmt(expression(1), inner.get(), inner.get());
      case 5 -> new WhileStmt(expression(1), inner.get());
      case 6 -> new DoStmt(inner.get(), expression(1));
      case 7 -> new ForStmt(new NodeList<>(), expression(1), new NodeList<>(), inner.get());
      case 8 -> new LabeledStmt("l", inner.get());
      default -> new BlockStmt(new NodeList<>(inner.get(), inner.get()));
    };
  }

  private static ClassOrInterfaceType type() {
    return new ClassOrInterfaceType(null, "T");
  }

  private <T> T pick(List<? extends T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
