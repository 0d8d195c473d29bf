package dev.contour.java.declarations;

/** Who may use a type or member (JLS 6.6). */
public enum Access {
  PRIVATE,
  PACKAGE,
  PROTECTED,
  PUBLIC;

  /** Whether a subclass inherits such a member. */
  boolean isInherited(boolean samePackage) {
    return this != PRIVATE && (this != PACKAGE || samePackage);
  }

  /** Whether a file may import such a type or member. */
  boolean isImportable(boolean samePackage) {
    return this == PUBLIC || (this != PRIVATE && samePackage);
  }
}
