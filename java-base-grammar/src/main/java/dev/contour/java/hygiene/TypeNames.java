package dev.contour.java.hygiene;

import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.Name;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.SuperExpr;
import com.github.javaparser.ast.expr.ThisExpr;
import com.github.javaparser.ast.expr.TypeExpr;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import java.util.Optional;

/**
 * Finds the identifier with which a type's name begins, since only that one is looked up in scope.
 */
final class TypeNames {
  private TypeNames() {}

  static SimpleName firstOf(ClassOrInterfaceType type) {
    return type.getScope().map(TypeNames::firstOf).orElse(type.getName());
  }

  /** The first identifier in {@code @Name}, {@code Name.this} or {@code Name.super}. */
  static Optional<Name> firstIn(Expression expression) {
    Optional<Name> name = Optional.empty();
    if (expression instanceof AnnotationExpr annotation) {
      name = Optional.of(annotation.getName());
    } else if (expression instanceof ThisExpr self) {
      name = self.getTypeName();
    } else if (expression instanceof SuperExpr parent) {
      name = parent.getTypeName();
    }
    return name.map(TypeNames::firstPart);
  }

  /**
   * Whether a type before a dot or {@code ::} is printed as a name that javac could take for a
   * variable's (JLS 6.5.2).
   */
  static boolean isAmbiguous(TypeExpr expression) {
    return expression.getType() instanceof ClassOrInterfaceType type
        && isOnlyNames(type)
        && !(expression.getParentNode().orElse(null) instanceof MethodReferenceExpr reference
            && reference.getIdentifier().equals("new"));
  }

  private static boolean isOnlyNames(ClassOrInterfaceType type) {
    return type.getTypeArguments().isEmpty()
        && type.getAnnotations().isEmpty()
        && type.getScope().map(TypeNames::isOnlyNames).orElse(true);
  }

  private static Name firstPart(Name name) {
    return name.getQualifier().map(TypeNames::firstPart).orElse(name);
  }
}
