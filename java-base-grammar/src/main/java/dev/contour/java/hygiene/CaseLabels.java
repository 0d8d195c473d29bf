package dev.contour.java.hygiene;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithType;
import com.github.javaparser.ast.nodeTypes.SwitchNode;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.Type;
import dev.contour.java.declarations.JavaClass;
import dev.contour.java.declarations.Namespace;
import dev.contour.java.hygiene.VariableResolver.Variable;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells how javac will read {@code case NAME}. If the selector is an enum, the name is one of its
 * constants, whatever is in scope. Otherwise it is a constant variable in scope.
 */
final class CaseLabels {
  enum Reading {
    ENUM_CONSTANT,
    VARIABLE,
    /** Only the type of an expression would tell. */
    EITHER
  }

  private static final Set<String> STRING = Set.of("String", "java.lang.String");

  private final TypeLookup lookup;
  private final VariableResolver variables;

  CaseLabels(TypeLookup lookup, VariableResolver variables) {
    this.lookup = lookup;
    this.variables = variables;
  }

  Reading readingOf(SimpleName label, TypeScope scope) {
    Node entry = label.getParentNode().flatMap(Node::getParentNode).orElseThrow();
    SwitchNode choice = (SwitchNode) entry.getParentNode().orElseThrow();
    Expression selector = choice.getSelector();
    while (selector instanceof EnclosedExpr enclosed) {
      selector = enclosed.getInner();
    }
    Type type = writtenType(selector, scope);
    Node named = declarationOf(label, scope);
    if ((named != null && !mayBeConstant(named))
        || isEnumConstant(selector, scope)
        || (type instanceof ClassOrInterfaceType written
            && hasEnumConstant(lookup.classOf(written, scope), label))) {
      return Reading.ENUM_CONSTANT;
    }
    boolean isNoEnum =
        isOperationOrLiteral(selector)
            || (type != null && type.isPrimitiveType())
            || choice.getEntries().stream()
                .flatMap(other -> other.getLabels().stream())
                .anyMatch(CaseLabels::isOperationOrLiteral);
    return isNoEnum ? Reading.VARIABLE : Reading.EITHER;
  }

  private static boolean isOperationOrLiteral(Expression expression) {
    return expression.isBinaryExpr()
        || expression.isUnaryExpr()
        || (expression.isLiteralExpr() && !expression.isNullLiteralExpr());
  }

  /** Whether a declaration can be that of a constant variable (JLS 4.12.4). */
  private static boolean mayBeConstant(Node declaration) {
    Node all = declaration.getParentNode().orElse(null);
    return declaration instanceof VariableDeclarator variable
        && (all instanceof FieldDeclaration
            || (all instanceof VariableDeclarationExpr locals && locals.isFinal()))
        && variable.getInitializer().filter(NormalCompletion::mayBeConstant).isPresent()
        && (!(variable.getType() instanceof ClassOrInterfaceType type)
            || STRING.contains(type.getNameWithScope()));
  }

  private @Nullable Type writtenType(Expression selector, TypeScope scope) {
    if (selector instanceof CastExpr cast) {
      return cast.getType();
    }
    return selector instanceof NameExpr name
            && declarationOf(name.getName(), scope) instanceof NodeWithType<?, ?> declaration
        ? declaration.getType()
        : null;
  }

  /** What declares a variable in this file; null if nothing does, or an inherited one is nearer. */
  private @Nullable Node declarationOf(SimpleName name, TypeScope scope) {
    NameOccurrence use = NameOccurrence.of(name);
    Variable variable = variables.find(use, false);
    return variable == null
            || scope.classes().subList(0, variables.classesSince(variable)).stream()
                .anyMatch(type -> type.inheritedFields(use).own().isFound())
        ? null
        : variable.declaration.name().getParentNode().orElse(null);
  }

  /** Whether the selector is written as {@code Enum.CONSTANT}. */
  private boolean isEnumConstant(Expression selector, TypeScope scope) {
    if (selector instanceof FieldAccessExpr access
        && access.getScope() instanceof NameExpr owner
        && variables.find(NameOccurrence.of(owner.getName()), false) == null
        && !scope.members(Namespace.FIELD, owner.getNameAsString()).isFound()) {
      TypeMeaning meant = lookup.find(NameOccurrence.of(owner.getName()), scope).meant();
      return meant != null && hasEnumConstant(meant.type(), access.getName());
    }
    return false;
  }

  private static boolean hasEnumConstant(@Nullable JavaClass type, SimpleName name) {
    return type != null
        && MemberResolver.isEnumConstant(
            type.lookUp(Namespace.FIELD, name.getIdentifier()).found());
  }
}
