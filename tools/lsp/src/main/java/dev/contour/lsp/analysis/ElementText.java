package dev.contour.lsp.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.UnionType;
import javax.lang.model.type.WildcardType;

/** Writes types and declarations for people to read, with simple names. */
public final class ElementText {
  /** What javac calls a parameter whose name no class file tells. */
  private static final Pattern UNKNOWN_NAME = Pattern.compile("arg[0-9]+");

  private ElementText() {}

  /** An element's name as it is written: for a constructor, its class's. */
  public static String nameOf(Element element) {
    return (element.getKind() == ElementKind.CONSTRUCTOR
            ? requireNonNull(element.getEnclosingElement())
            : element)
        .getSimpleName()
        .toString();
  }

  public static String of(TypeMirror type) {
    return switch (type.getKind()) {
      case DECLARED, ERROR -> ofClass((DeclaredType) type);
      case ARRAY -> of(((ArrayType) type).getComponentType()) + "[]";
      case TYPEVAR -> {
        TypeVariable variable = (TypeVariable) type;
        String name = variable.asElement().getSimpleName().toString();
        yield SourceVersion.isIdentifier(name) ? name : of(variable.getUpperBound());
      }
      case WILDCARD -> {
        WildcardType wildcard = (WildcardType) type;
        yield wildcard.getExtendsBound() != null
            ? "? extends " + of(wildcard.getExtendsBound())
            : wildcard.getSuperBound() != null ? "? super " + of(wildcard.getSuperBound()) : "?";
      }
      case INTERSECTION -> join(((IntersectionType) type).getBounds(), " & ");
      case UNION -> join(((UnionType) type).getAlternatives(), " | ");
      default -> type.getKind().name().toLowerCase(Locale.ROOT);
    };
  }

  /**
   * Each parameter of a method, with its name if that is known.
   *
   * @param type the method's type, perhaps with type arguments put in
   * @param names the names in its source; none if that was not found
   */
  public static List<String> parameters(
      ExecutableElement method, ExecutableType type, List<String> names) {
    List<String> parameters = new ArrayList<>();
    int count = Math.min(method.getParameters().size(), type.getParameterTypes().size());
    for (int i = 0; i < count; i++) {
      String written = of(type.getParameterTypes().get(i));
      String name =
          names.size() == count
              ? names.get(i)
              : method.getParameters().get(i).getSimpleName().toString();
      parameters.add(
          (method.isVarArgs() && i == count - 1 ? written.replaceFirst("\\[]$", "...") : written)
              + (UNKNOWN_NAME.matcher(name).matches() ? "" : " " + name));
    }
    return parameters;
  }

  /**
   * A declaration on one line.
   *
   * @param name what to call it
   * @param type its type where it is used
   */
  public static String declaration(
      Element element, String name, TypeMirror type, List<String> parameterNames) {
    if (element instanceof TypeElement declared) {
      String keyword =
          declared.getKind() == ElementKind.ANNOTATION_TYPE
              ? "@interface"
              : declared.getKind().name().toLowerCase(Locale.ROOT);
      return keyword + " " + declared.getQualifiedName() + typeParameters(declared);
    }
    if (element instanceof PackageElement declared) {
      return "package " + declared.getQualifiedName();
    }
    if (element instanceof TypeParameterElement declared) {
      return "<" + name + " extends " + join(declared.getBounds(), " & ") + ">";
    }
    String owner =
        element.getEnclosingElement() instanceof TypeElement around
                && !around.getSimpleName().isEmpty()
            ? around.getSimpleName() + "."
            : "";
    if (!(element instanceof ExecutableElement method
        && type instanceof ExecutableType signature)) {
      return of(type) + " " + owner + name;
    }
    return (method.getKind() == ElementKind.CONSTRUCTOR
            ? ""
            : of(signature.getReturnType()) + " " + owner)
        + name
        + "("
        + String.join(", ", parameters(method, signature, parameterNames))
        + ")"
        + (signature.getThrownTypes().isEmpty()
            ? ""
            : " throws " + join(signature.getThrownTypes(), ", "));
  }

  private static String typeParameters(TypeElement type) {
    return type.getTypeParameters().isEmpty()
        ? ""
        : "<" + join(type.getTypeParameters().stream().map(Element::asType).toList(), ", ") + ">";
  }

  private static String ofClass(DeclaredType type) {
    TypeElement declared = (TypeElement) type.asElement();
    if (declared.getSimpleName().isEmpty()) {
      return type instanceof IntersectionType || declared.getInterfaces().isEmpty()
          ? of(declared.getSuperclass())
          : of(declared.getInterfaces().get(0));
    }
    String outer =
        type.getKind() == TypeKind.DECLARED
                && declared.getEnclosingElement() instanceof TypeElement around
            ? around.getSimpleName() + "."
            : "";
    return outer
        + declared.getSimpleName()
        + (type.getTypeArguments().isEmpty()
            ? ""
            : "<" + join(type.getTypeArguments(), ", ") + ">");
  }

  private static String join(List<? extends TypeMirror> types, String separator) {
    return types.stream().map(ElementText::of).collect(Collectors.joining(separator));
  }
}
