package dev.contour.java.print;

import com.github.javaparser.ast.Node;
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
import com.github.javaparser.ast.expr.MemberValuePair;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.SingleMemberAnnotationExpr;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithBody;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.DoStmt;
import com.github.javaparser.ast.stmt.ExplicitConstructorInvocationStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.LabeledStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import org.jspecify.annotations.Nullable;

/**
 * Decides where the printer must add parentheses or braces, so that the text parses back to the
 * same tree.
 */
@SuppressWarnings("ReferenceEquality") // Node.equals compares structure; identity is meant here.
final class Grouping {
  // Precedence levels, as in expressions.xjava.
  private static final int ASSIGNMENT = 1;
  private static final int LAMBDA = 2;
  private static final int CONDITIONAL = 3;
  private static final int RELATIONAL = 10;
  private static final int PREFIX = 14;
  private static final int POSTFIX = 15;
  private static final int PRIMARY = 16;

  private Grouping() {}

  /**
   * Whether the node needs parentheses, if it is an expression, or braces, if it is a statement.
   */
  static boolean isNeededBy(Node node) {
    if (node instanceof Expression expression) {
      return !(node instanceof NameExpr)
          && needsParentheses(expression, node.getParentNode().orElse(null));
    }
    return node instanceof Statement statement
        && node.getParentNode().orElse(null) instanceof IfStmt outer
        && outer.getThenStmt() == node
        && outer.hasElseBranch()
        && wouldTakeElse(statement);
  }

  private static boolean needsParentheses(Expression child, @Nullable Node parent) {
    int level = level(child);
    if (isQualifier(child, parent)) {
      boolean sizedArray =
          parent instanceof ArrayAccessExpr
              && child instanceof ArrayCreationExpr creation
              && creation.getInitializer().isEmpty();
      return level < PRIMARY
          || sizedArray
          || (child instanceof IntegerLiteralExpr && !(parent instanceof ArrayAccessExpr));
    }
    if (level == PRIMARY) {
      return false;
    }
    if (parent instanceof BinaryExpr binary) {
      if (child == binary.getRight()) {
        return level <= level(binary);
      }
      return level < level(binary)
          || endsInLambda(child)
          || (binary.getOperator() == BinaryExpr.Operator.LESS && child instanceof InstanceOfExpr);
    }
    if (parent instanceof UnaryExpr unary) {
      return level < level(unary);
    }
    if (parent instanceof CastExpr cast) {
      return level == LAMBDA
          ? cast.getType().isPrimitiveType()
          : level < PREFIX || (!cast.getType().isPrimitiveType() && isSigned(child));
    }
    if (parent instanceof ConditionalExpr conditional) {
      return child == conditional.getCondition()
          ? level <= CONDITIONAL || endsInLambda(child)
          : child == conditional.getElseExpr() && level < LAMBDA;
    }
    if (parent instanceof AssignExpr assignment) {
      return child == assignment.getTarget() && (level <= LAMBDA || endsInLambda(child));
    }
    if (parent instanceof InstanceOfExpr) {
      return level < RELATIONAL || endsInLambda(child);
    }
    if (parent instanceof ExpressionStmt statement) {
      // Without parentheses it would be a switch statement, and its `yield` would leave some other
      // switch.
      Node owner = statement.getParentNode().orElse(null);
      return child instanceof SwitchExpr
          && !(owner instanceof LambdaExpr
              || (owner instanceof SwitchEntry entry
                  && entry.getType() == SwitchEntry.Type.EXPRESSION
                  && entry.getParentNode().orElse(null) instanceof SwitchExpr));
    }
    if (parent instanceof SwitchEntry entry) {
      return level == LAMBDA || (level == ASSIGNMENT && entry.getGuard().orElse(null) != child);
    }
    return level == ASSIGNMENT
        && (parent instanceof SingleMemberAnnotationExpr || parent instanceof MemberValuePair);
  }

  private static boolean isQualifier(Expression child, @Nullable Node parent) {
    if (parent instanceof MethodCallExpr call) {
      return call.getScope().orElse(null) == child;
    }
    return parent instanceof FieldAccessExpr
        || parent instanceof MethodReferenceExpr
        || (parent instanceof ArrayAccessExpr access && access.getName() == child)
        || (parent instanceof ObjectCreationExpr creation
            && creation.getScope().orElse(null) == child)
        || (parent instanceof ExplicitConstructorInvocationStmt invocation
            && invocation.getExpression().orElse(null) == child);
  }

  /** After {@code (Name)}, a sign is read as an operator between two operands. */
  private static boolean isSigned(Expression operand) {
    return operand instanceof UnaryExpr unary
        && unary.isPrefix()
        && "+-".indexOf(unary.getOperator().asString().charAt(0)) >= 0;
  }

  /**
   * Whether the text ends in a lambda's expression body, which would swallow an operator that
   * follows.
   */
  private static boolean endsInLambda(Expression expression) {
    Expression last = expression;
    while (!(last instanceof LambdaExpr lambda)) {
      if (last instanceof BinaryExpr binary && level(binary.getRight()) > level(binary)) {
        last = binary.getRight();
      } else if (last instanceof CastExpr cast && !needsParentheses(cast.getExpression(), cast)) {
        last = cast.getExpression();
      } else if (last instanceof UnaryExpr unary
          && unary.isPrefix()
          && level(unary.getExpression()) >= PREFIX) {
        last = unary.getExpression();
      } else if (last instanceof ConditionalExpr conditional
          && level(conditional.getElseExpr()) >= LAMBDA) {
        last = conditional.getElseExpr();
      } else {
        return false;
      }
    }
    return !(lambda.getBody() instanceof BlockStmt);
  }

  private static boolean wouldTakeElse(Statement statement) {
    Statement last = statement;
    while (true) {
      if (last instanceof IfStmt branch) {
        if (!branch.hasElseBranch()) {
          return true;
        }
        last = branch.getElseStmt().orElseThrow();
      } else if (last instanceof LabeledStmt labeled) {
        last = labeled.getStatement();
      } else if (last instanceof NodeWithBody<?> loop && !(last instanceof DoStmt)) {
        last = loop.getBody();
      } else {
        return false;
      }
    }
  }

  private static int level(Expression expression) {
    if (expression instanceof BinaryExpr binary) {
      return level(binary.getOperator());
    }
    if (expression instanceof UnaryExpr unary) {
      return unary.isPrefix() ? PREFIX : POSTFIX;
    }
    if (expression instanceof CastExpr || expression instanceof SwitchExpr) {
      return PREFIX;
    }
    if (expression instanceof AssignExpr || expression instanceof LambdaExpr) {
      return expression instanceof AssignExpr ? ASSIGNMENT : LAMBDA;
    }
    return expression instanceof ConditionalExpr
        ? CONDITIONAL
        : expression instanceof InstanceOfExpr ? RELATIONAL : PRIMARY;
  }

  private static int level(BinaryExpr.Operator operator) {
    return switch (operator) {
      case OR -> 4;
      case AND -> 5;
      case BINARY_OR -> 6;
      case XOR -> 7;
      case BINARY_AND -> 8;
      case EQUALS, NOT_EQUALS -> 9;
      case LESS, GREATER, LESS_EQUALS, GREATER_EQUALS -> RELATIONAL;
      case LEFT_SHIFT, SIGNED_RIGHT_SHIFT, UNSIGNED_RIGHT_SHIFT -> 11;
      case PLUS, MINUS -> 12;
      case MULTIPLY, DIVIDE, REMAINDER -> 13;
    };
  }
}
