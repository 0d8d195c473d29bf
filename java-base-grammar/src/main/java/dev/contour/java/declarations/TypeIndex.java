package dev.contour.java.declarations;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the types outside a file declare: those of the JDK, the libraries and the other sources. The
 * questions are small, so that a build can record exactly what a translation depends on.
 */
public interface TypeIndex {
  /** Knows no type, so that templates' type names are left as they are written. */
  TypeIndex NONE =
      new TypeIndex() {
        @Override
        public @Nullable Access access(TypeName topLevel) {
          return null;
        }

        @Override
        public @Nullable List<Supertype> supertypes(TypeName type) {
          return null;
        }

        @Override
        public List<Member> members(TypeName type, String name) {
          return List.of();
        }

        @Override
        public boolean hasPackage(String name) {
          return false;
        }

        @Override
        public @Nullable List<String> packagesOf(String module) {
          return null;
        }
      };

  /** Who may use a top-level type; null if there is no such type. */
  @Nullable Access access(TypeName topLevel);

  /** A type's direct supertypes; null if the type is missing or cannot be read. */
  @Nullable List<Supertype> supertypes(TypeName type);

  /** The members with this name that the type itself declares. */
  List<Member> members(TypeName type, String name);

  /** Whether any source or class file is in the package. */
  boolean hasPackage(String name);

  /** The packages that {@code import module} brings in; null if a module is missing. */
  @Nullable List<String> packagesOf(String module);
}
