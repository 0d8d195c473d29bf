package dev.contour.java.declarations;

import java.util.Set;

/**
 * A field, method or member type, without its name.
 *
 * @param parameters how many a method has
 */
public record Member(Namespace namespace, Access access, Set<Trait> traits, int parameters) {
  /** What else there is to know of a member. */
  public enum Trait {
    STATIC,
    ENUM_CONSTANT,
    VARIABLE_ARITY,
    IN_INTERFACE
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** Whether a call of this method can have so many arguments. */
  public boolean accepts(int arguments) {
    return is(Trait.VARIABLE_ARITY) ? arguments >= parameters - 1 : arguments == parameters;
  }

  /** No type inherits the static methods of an interface (JLS 8.4.8). */
  boolean isInherited(boolean samePackage) {
    return access.isInherited(samePackage)
        && !(namespace == Namespace.METHOD && is(Trait.STATIC) && is(Trait.IN_INTERFACE));
  }
}
