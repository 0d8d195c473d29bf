package dev.contour.java.hygiene;

import dev.contour.java.declarations.JavaClass;
import dev.contour.java.declarations.MemberLookup;
import org.jspecify.annotations.Nullable;

/** Something that a simple type name may mean at a point. */
sealed interface TypeMeaning permits LocalType, TypeMeaning.Named, TypeMeaning.Unknown {
  /** The class; null for a type parameter, or if it is not known. */
  @Nullable JavaClass type();

  /** A top-level or member type. */
  record Named(JavaClass type) implements TypeMeaning {}

  /** A member type that a class may inherit from a supertype that cannot be read. */
  record Unknown(String missing) implements TypeMeaning {
    @Override
    public @Nullable JavaClass type() {
      return null;
    }
  }

  /** What a search for member types of this name gave; null if nothing. */
  static @Nullable TypeMeaning of(MemberLookup members, String name) {
    JavaClass type = members.type(name);
    String missing = members.missing();
    return type != null ? new Named(type) : missing != null ? new Unknown(missing) : null;
  }
}
