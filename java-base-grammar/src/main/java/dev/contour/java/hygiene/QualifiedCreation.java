package dev.contour.java.hygiene;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.ThisExpr;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import dev.contour.java.declarations.JavaClass;
import dev.contour.java.declarations.Namespace;
import org.jspecify.annotations.Nullable;

/**
 * The anonymous class of {@code outer.new Inner() {}}. Only the type of {@code outer} says what its
 * superclass is, so that is known only if {@code outer} is a cast, a {@code new} or {@code this}.
 */
record QualifiedCreation(Expression outer, String inner) {
  private static final String UNKNOWN = "new ";

  /** Null if the node is anything else. */
  static @Nullable QualifiedCreation of(Node node) {
    if (!(node instanceof ObjectCreationExpr creation && creation.hasScope())) {
      return null;
    }
    Expression outer = creation.getScope().orElseThrow();
    while (outer instanceof EnclosedExpr enclosed) {
      outer = enclosed.getInner();
    }
    return new QualifiedCreation(outer, creation.getType().getNameAsString());
  }

  /** Whether this name of a missing type stands for an unknown superclass. */
  static boolean isUnknown(String missing) {
    return missing.startsWith(UNKNOWN);
  }

  JavaClass superclass(TypeLookup lookup, TypeScope scope) {
    ClassOrInterfaceType written = writtenType();
    JavaClass owner =
        written != null
            ? lookup.classOf(written, scope)
            : isThis() && !scope.classes().isEmpty() ? scope.classes().get(0) : null;
    JavaClass found = owner == null ? null : owner.lookUp(Namespace.TYPE, inner).type(inner);
    return found != null ? found : lookup.classes.missing(UNKNOWN + inner);
  }

  /** The type that {@code outer} is written to have; null if none. */
  @Nullable ClassOrInterfaceType writtenType() {
    if (outer instanceof ObjectCreationExpr creation) {
      return creation.hasScope() || creation.getAnonymousClassBody().isPresent()
          ? null
          : creation.getType();
    }
    return outer instanceof CastExpr cast && cast.getType() instanceof ClassOrInterfaceType type
        ? type
        : null;
  }

  private boolean isThis() {
    return outer instanceof ThisExpr self && self.getTypeName().isEmpty();
  }
}
