package dev.contour.compiler.internal.answers;

import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** An answer would need a class that javac could not load. */
final class MissingTypeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final String name;

  MissingTypeException(TypeMirror type) {
    super(null, null, false, false);
    this.name = nameOf(type);
  }

  /**
   * What javac calls a type that it could not resolve; empty if that is not the name of a class.
   */
  static String nameOf(TypeMirror type) {
    String name =
        type instanceof DeclaredType declared
            ? ((TypeElement) declared.asElement()).getQualifiedName().toString()
            : "";
    return SourceVersion.isName(name) ? name : "";
  }
}
