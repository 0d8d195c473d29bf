package dev.contour.compiler.internal.answers;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Tells whether a lambda must give no value. */
record LambdaShapes(JavacTask task) {
  /**
   * Whether the lambda around an expression is for a {@code void} method, or the expression ends in
   * a call of one.
   */
  boolean isVoid(TreePath expression) {
    TreePath lambda = expression.getParentPath();
    while (!(lambda.getLeaf() instanceof LambdaExpressionTree)) {
      lambda = lambda.getParentPath();
    }
    TypeMirror target = Trees.instance(task).getTypeMirror(lambda);
    return hasNoValue(expression) || (target != null && hasVoidMethod(target));
  }

  private boolean hasVoidMethod(TypeMirror target) {
    if (target.getKind() == TypeKind.INTERSECTION) {
      return ((IntersectionType) target).getBounds().stream().anyMatch(this::hasVoidMethod);
    }
    // Any other abstract methods of a functional interface are Object's, and those that it can
    // restate give values.
    return target.getKind() == TypeKind.DECLARED
        && task.getTypes().asElement(target) instanceof TypeElement type
        && ElementFilter.methodsIn(task.getElements().getAllMembers(type)).stream()
            .anyMatch(method ->
                method.getModifiers().contains(Modifier.ABSTRACT)
                    && isVoid(method)
                    && !isOverridden(method, type));
  }

  private boolean isOverridden(ExecutableElement method, TypeElement type) {
    return ElementFilter.methodsIn(task.getElements().getAllMembers(type)).stream()
        .anyMatch(other -> task.getElements().overrides(other, method, type));
  }

  private static boolean isVoid(ExecutableElement method) {
    return method.getKind() == ElementKind.METHOD
        && method.getReturnType().getKind() == TypeKind.VOID;
  }

  /**
   * Whether an expression's result, or one that it chooses among, is a call of a {@code void}
   * method.
   */
  private boolean hasNoValue(TreePath path) {
    Tree tree = path.getLeaf();
    if (tree instanceof MethodInvocationTree call) {
      return Trees.instance(task).getElement(new TreePath(path, call.getMethodSelect()))
              instanceof ExecutableElement method
          && isVoid(method);
    }
    return resultsOf(tree).stream().anyMatch(part -> hasNoValue(new TreePath(path, part)));
  }

  private static List<? extends Tree> resultsOf(Tree tree) {
    if (tree instanceof ConditionalExpressionTree choice) {
      return List.of(choice.getTrueExpression(), choice.getFalseExpression());
    }
    if (tree instanceof CaseTree clause) {
      return clause.getBody() == null ? clause.getStatements() : List.of(clause.getBody());
    }
    return tree instanceof ParenthesizedTree inner
        ? List.of(inner.getExpression())
        : tree instanceof SwitchExpressionTree choice
            ? choice.getCases()
            : tree instanceof BlockTree block
                ? block.getStatements()
                : tree instanceof YieldTree result ? List.of(result.getValue()) : List.of();
  }
}
