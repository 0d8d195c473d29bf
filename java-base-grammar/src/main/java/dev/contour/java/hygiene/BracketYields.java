package dev.contour.java.hygiene;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.stmt.YieldStmt;
import dev.contour.java.declarations.Namespace;
import dev.contour.java.declarations.StaticImports;
import dev.contour.java.tree.JavaKind;
import dev.contour.java.tree.JavaPart;
import dev.contour.java.tree.Origin;
import dev.contour.meta.value.Tree;
import java.util.HashSet;
import java.util.Set;

/**
 * Finds the statements such as {@code yield [0].f();} that are plain Java. Where an extension lets
 * an expression begin with a bracket, the parser reads them as yielding it. That is right only
 * inside a switch expression, and where no variable can be called {@code yield}, which takes Java's
 * scopes to tell.
 */
final class BracketYields {
  private static final String WORD = "yield";

  private final TypeLookup lookup;
  private final VariableResolver variables;
  private final Set<Integer> misread = new HashSet<>();

  BracketYields(TypeLookup lookup, VariableResolver variables) {
    this.lookup = lookup;
    this.variables = variables;
  }

  /** The offsets of the brackets that index a variable. */
  Set<Integer> misread() {
    return misread;
  }

  void check(YieldStmt statement, TypeScope scope) {
    Origin origin = Origin.of(statement);
    if (origin != null
        && origin.tree().source().mark() == null
        && origin.tree().kind() == JavaKind.YIELD
        && origin.tree().part(JavaPart.EXPRESSION) instanceof Tree value
        && value.source() == origin.tree().source()
        && value.source().file().text().startsWith("[", value.start())
        && (!isInSwitchExpression(statement) || mayBeVariable(scope))) {
      misread.add(value.start());
    }
  }

  private boolean mayBeVariable(TypeScope scope) {
    StaticImports imported = lookup.currentFile.staticImports(Namespace.FIELD, WORD);
    return variables.visible(WORD) != null
        || imported.isFound()
        || imported.missing() != null
        || scope.classes().stream()
            .anyMatch(type -> type.lookUp(Namespace.FIELD, WORD).isPossible());
  }

  private static boolean isInSwitchExpression(Node statement) {
    Node node = statement;
    while (node != null
        && !(node instanceof SwitchExpr
            || node instanceof LambdaExpr
            || node instanceof BodyDeclaration<?>)) {
      node = node.getParentNode().orElse(null);
    }
    return node instanceof SwitchExpr;
  }
}
