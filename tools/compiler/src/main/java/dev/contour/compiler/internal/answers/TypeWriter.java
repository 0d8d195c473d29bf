package dev.contour.compiler.internal.answers;

import static java.util.Objects.requireNonNullElse;

import dev.contour.java.tree.JavaKind;
import dev.contour.java.tree.JavaPart;
import dev.contour.java.tree.Resolution;
import dev.contour.java.typing.Answer;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * Writes javac's types as meanings. One that Java cannot write at the question's place becomes the
 * nearest supertype that it can, much as for {@code var} (JLS 4.10.5): a capture, an intersection,
 * an anonymous class, or a class that is not accessible.
 */
final class TypeWriter {
  /** A type that is doubled in every round soon has more parts than this. */
  private static final int MOST_PARTS = 100_000;

  private final Types types;
  private final Viewpoint viewpoint;
  private final Map<Element, Resolution.Local> declared;
  private final Predicate<TypeElement> isImplicit;

  /** The type parameters that the answer itself declares. */
  private final Set<Element> own = new HashSet<>();

  /** The captures whose bounds are being written, since a bound may mention its own capture. */
  private final List<TypeMirror> projecting = new ArrayList<>();

  private int parts;

  /**
   * Makes a writer for one answer.
   *
   * @param declared the draft's type parameters and local classes
   * @param isImplicit whether a class is that of a compact source file, which has no name
   */
  TypeWriter(
      Types types,
      Viewpoint viewpoint,
      Map<Element, Resolution.Local> declared,
      Predicate<TypeElement> isImplicit) {
    this.types = types;
    this.viewpoint = viewpoint;
    this.declared = declared;
    this.isImplicit = isImplicit;
  }

  /** Declares a type parameter in the answer, and gives its name. */
  Tree declare(Element parameter) {
    own.add(parameter);
    return Answer.name(parameter.getSimpleName(), Resolution.None.AS_TEMPLATE);
  }

  /**
   * The type, or the nearest supertype that can be written.
   *
   * @throws MissingTypeException if javac could not load a class in it
   */
  Tree write(TypeMirror type) {
    if (++parts > MOST_PARTS) {
      throw new IllegalStateException("the type has more than " + MOST_PARTS + " parts");
    }
    if (type.getKind() == TypeKind.ERROR) {
      throw new MissingTypeException(type);
    }
    if (type.getKind().isPrimitive() || type.getKind() == TypeKind.VOID) {
      return Answer.tree(
          JavaKind.PRIMITIVE_TYPE,
          ListValue.NIL,
          new Value.Str(type.getKind().name().toLowerCase(Locale.ROOT)));
    }
    if (type instanceof ArrayType array) {
      return Answer.tree(
          JavaKind.ARRAY_TYPE,
          write(array.getComponentType()),
          Answer.tree(JavaKind.DIMENSION, ListValue.NIL));
    }
    if (type.getKind() == TypeKind.TYPEVAR) {
      TypeVariable variable = (TypeVariable) type;
      return canName(variable)
          ? classType(Value.Bool.FALSE, nameOf(variable.asElement()), List.of())
          : boundOf(variable);
    }
    DeclaredType named = (DeclaredType) type;
    return canName(named) ? named(named) : write(nearestSupertype(named));
  }

  static boolean isObject(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        && ((TypeElement) ((DeclaredType) type).asElement())
            .getQualifiedName()
            .contentEquals("java.lang.Object");
  }

  /** The bounds of a type parameter, as they would be written. */
  static List<? extends TypeMirror> boundsOf(TypeVariable variable) {
    TypeMirror bound = variable.getUpperBound();
    return bound.getKind() == TypeKind.INTERSECTION
        ? ((IntersectionType) bound).getBounds()
        : isObject(bound) ? List.of() : List.of(bound);
  }

  private Tree boundOf(TypeVariable capture) {
    projecting.add(capture);
    Tree bound = write(capture.getUpperBound());
    projecting.removeLast();
    return bound;
  }

  private TypeMirror nearestSupertype(DeclaredType type) {
    List<? extends TypeMirror> direct = types.directSupertypes(type);
    return Stream.<TypeMirror>concat(direct.stream().filter(it -> !isObject(it)), direct.stream())
        .findFirst()
        .orElseThrow(() -> new MissingTypeException(type));
  }

  private Tree named(DeclaredType type) {
    TypeElement element = (TypeElement) type.asElement();
    List<Tree> arguments = new ArrayList<>();
    for (int i = 0; i < type.getTypeArguments().size(); i++) {
      arguments.add(argument(type.getTypeArguments().get(i), element.getTypeParameters().get(i)));
    }
    Value qualifier = Value.Bool.FALSE;
    if (element.getEnclosingElement() instanceof PackageElement container) {
      for (String word :
          container.isUnnamed()
              ? new String[0]
              : container.getQualifiedName().toString().split("\\.", -1)) {
        qualifier = classType(qualifier, Answer.name(word, Resolution.None.AS_TEMPLATE), List.of());
      }
    } else if (element.getEnclosingElement() instanceof TypeElement outer
        && element.getNestingKind() == NestingKind.MEMBER
        && !isImplicit.test(outer)) {
      qualifier =
          named(
              type.getEnclosingType() instanceof DeclaredType instance
                  ? instance
                  : (DeclaredType) types.erasure(outer.asType()));
    }
    return classType(qualifier, nameOf(element), arguments);
  }

  private Tree nameOf(Element element) {
    Resolution.Local local =
        element instanceof TypeElement type && type.getNestingKind() != NestingKind.LOCAL
            ? null
            : declared.get(element);
    if (local != null && !own.contains(element)) {
      return Answer.name(local.spelling(), local);
    }
    Element around = element.getEnclosingElement();
    return Answer.name(
        element.getSimpleName(),
        around instanceof PackageElement container
            ? new Resolution.TopLevel(
                container.getQualifiedName().toString(), element.getSimpleName().toString())
            : element instanceof TypeElement
                    && around instanceof TypeElement outer
                    && isImplicit.test(outer)
                ? Resolution.None.AS_USER
                : Resolution.None.AS_TEMPLATE);
  }

  private Tree argument(TypeMirror type, TypeParameterElement parameter) {
    if (type instanceof WildcardType wildcard) {
      TypeMirror lower = wildcard.getSuperBound();
      TypeMirror upper = wildcard.getExtendsBound();
      return lower != null && isExact(lower)
          ? wildcard("super", write(lower))
          : upper == null
              ? wildcard("", null)
              : isExact(upper) ? wildcard("extends", write(upper)) : below(upper, parameter);
    }
    return isExact(type) ? write(type) : below(type, parameter);
  }

  /** A wildcard that contains a type which cannot be written. */
  private Tree below(TypeMirror type, TypeParameterElement parameter) {
    if (projecting.contains(type)) {
      return wildcard("", null);
    }
    boolean isCapture = type.getKind() == TypeKind.TYPEVAR;
    TypeMirror upper = isCapture ? ((TypeVariable) type).getUpperBound() : type;
    TypeMirror declaredBound = ((TypeVariable) parameter.asType()).getUpperBound();
    projecting.add(type);
    Tree bound = isObject(upper) || types.isSubtype(declaredBound, upper) ? null : write(upper);
    projecting.removeLast();
    if (bound != null
        && !(bound.kind() == JavaKind.CLASS_TYPE
            && new Resolution.TopLevel("java.lang", "Object")
                .equals(Resolution.of(bound.tree(JavaPart.NAME))))) {
      return wildcard("extends", bound);
    }
    TypeMirror lower = isCapture ? ((TypeVariable) type).getLowerBound() : null;
    return lower != null && lower.getKind() != TypeKind.NULL && isExact(lower)
        ? wildcard("super", write(lower))
        : wildcard("", null);
  }

  /** Whether Java can write just this type. */
  private boolean isExact(@Nullable TypeMirror type) {
    if (type == null || ++parts > MOST_PARTS) {
      return true;
    }
    return switch (type.getKind()) {
      case ARRAY -> isExact(((ArrayType) type).getComponentType());
      case WILDCARD ->
          isExact(((WildcardType) type).getExtendsBound())
              && isExact(((WildcardType) type).getSuperBound());
      case TYPEVAR -> canName((TypeVariable) type);
      case DECLARED ->
          canName((DeclaredType) type)
              && isExact(((DeclaredType) type).getEnclosingType())
              && ((DeclaredType) type).getTypeArguments().stream().allMatch(this::isExact);
      case INTERSECTION, UNION -> false;
      default -> true;
    };
  }

  private boolean canName(TypeVariable variable) {
    return own.contains(variable.asElement()) || declared.containsKey(variable.asElement());
  }

  private boolean canName(DeclaredType type) {
    for (Element element = type.asElement();
        element instanceof TypeElement named;
        element = element.getEnclosingElement()) {
      if (isImplicit.test(named)) {
        return !named.equals(type.asElement());
      }
      if (named.getSimpleName().isEmpty() || !viewpoint.canName(named)) {
        return false;
      }
    }
    return true;
  }

  private static Tree wildcard(String keyword, @Nullable Tree bound) {
    return Answer.tree(
        JavaKind.WILDCARD_TYPE,
        ListValue.NIL,
        bound == null ? Value.Bool.FALSE : new Value.Str(keyword),
        requireNonNullElse(bound, Value.Bool.FALSE));
  }

  private static Tree classType(Value qualifier, Tree name, List<Tree> arguments) {
    return Answer.tree(
        JavaKind.CLASS_TYPE,
        qualifier,
        ListValue.NIL,
        name,
        arguments.isEmpty() ? Value.Bool.FALSE : ListValue.copyOf(arguments));
  }
}
