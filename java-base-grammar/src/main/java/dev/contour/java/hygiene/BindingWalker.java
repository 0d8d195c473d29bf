package dev.contour.java.hygiene;

import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.InstanceOfExpr;
import com.github.javaparser.ast.expr.RecordPatternExpr;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import dev.contour.java.hygiene.VariableResolver.Variable;
import dev.contour.java.hygiene.VariableResolver.VariableKind;
import java.util.ArrayList;
import java.util.List;

/**
 * Walks the expressions through which the variables of patterns flow (JLS 6.3.1): {@code
 * instanceof}, {@code !}, {@code &&}, {@code ||} and {@code ? :}. It hands every other node back to
 * the {@link ScopeWalker}.
 */
@SuppressWarnings("ReferenceEquality") // The two branches of a conditional may have equal bindings.
final class BindingWalker {
  /** The variables that a condition's patterns bring into scope. */
  record Bindings(List<Variable> whenTrue, List<Variable> whenFalse) {
    static final Bindings NONE = new Bindings(List.of(), List.of());

    Bindings negated() {
      return new Bindings(/* whenTrue= */ whenFalse, /* whenFalse= */ whenTrue);
    }
  }

  private final ScopeWalker walker;
  private final VariableResolver variables;

  BindingWalker(ScopeWalker walker, VariableResolver variables) {
    this.walker = walker;
    this.variables = variables;
  }

  /** Walks any expression, and returns the bindings that it introduces. */
  Bindings condition(Expression expression) {
    if (expression instanceof BinaryExpr binary
        && (binary.getOperator() == BinaryExpr.Operator.AND
            || binary.getOperator() == BinaryExpr.Operator.OR)) {
      return logical(binary, binary.getOperator() == BinaryExpr.Operator.AND);
    }
    if (expression instanceof EnclosedExpr enclosed) {
      return condition(enclosed.getInner());
    }
    if (expression instanceof UnaryExpr unary
        && unary.getOperator() == UnaryExpr.Operator.LOGICAL_COMPLEMENT) {
      return condition(unary.getExpression()).negated();
    }
    if (expression instanceof InstanceOfExpr test && test.getPattern().isPresent()) {
      walker.walk(test.getExpression());
      List<Variable> bound = new ArrayList<>();
      pattern(test.getPattern().get(), bound);
      return new Bindings(bound, List.of());
    }
    if (expression instanceof ConditionalExpr conditional) {
      conditional(conditional);
    } else {
      walker.expression(expression);
    }
    return Bindings.NONE;
  }

  private Bindings logical(BinaryExpr binary, boolean and) {
    Bindings left = condition(binary.getLeft());
    List<Variable> both = new ArrayList<>(and ? left.whenTrue : left.whenFalse);
    int point = variables.enter();
    both.forEach(variables::bringIntoScope);
    Bindings right = condition(binary.getRight());
    variables.leave(point);
    both.addAll(and ? right.whenTrue : right.whenFalse);
    variables.keepDistinct(
        and ? left.whenFalse : left.whenTrue, and ? right.whenFalse : right.whenTrue);
    return and ? new Bindings(both, List.of()) : new Bindings(List.of(), both);
  }

  /**
   * Walks a pattern or a case constant, and adds the variables that it declares to {@code bound}.
   */
  void pattern(Expression pattern, List<Variable> bound) {
    if (pattern instanceof TypePatternExpr simple) {
      walker.walkAll(simple.getChildNodes());
      int point = variables.enter();
      bound.forEach(variables::bringIntoScope);
      bound.add(variables.create(simple.getName(), VariableKind.LOCAL));
      variables.leave(point);
    } else if (pattern instanceof RecordPatternExpr record) {
      walker.walk(record.getType());
      record.getPatternList().forEach(component -> pattern(component, bound));
    } else {
      walker.walk(pattern);
    }
  }

  private void conditional(ConditionalExpr conditional) {
    Bindings bindings = condition(conditional.getCondition());
    int point = variables.enter();
    bindings.whenTrue.forEach(variables::bringIntoScope);
    Bindings first = condition(conditional.getThenExpr());
    variables.leave(point);
    bindings.whenFalse.forEach(variables::bringIntoScope);
    Bindings second = condition(conditional.getElseExpr());
    variables.leave(point);
    // Java forbids one name to be bound on both sides of these (JLS 6.3.1.4).
    for (Bindings branch : List.of(first, second)) {
      List<Variable> other = branch == first ? bindings.whenFalse : bindings.whenTrue;
      variables.keepDistinct(other, branch.whenTrue);
      variables.keepDistinct(other, branch.whenFalse);
    }
    variables.keepDistinct(first.whenTrue, second.whenTrue);
    variables.keepDistinct(first.whenFalse, second.whenFalse);
  }
}
