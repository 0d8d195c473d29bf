package dev.contour.java.hygiene;

import java.util.List;

/**
 * What is known of the types outside a file: those of the JDK, the class path and the source roots.
 */
public interface TypeIndex {
  /** Knows no type, so that templates' type names are left as they are written. */
  TypeIndex NONE =
      new TypeIndex() {
        @Override
        public boolean hasType(String name) {
          return false;
        }

        @Override
        public boolean hasMemberType(String type, String member) {
          return false;
        }

        @Override
        public boolean hasStaticMember(String type, String member) {
          return false;
        }

        @Override
        public boolean hasField(String type, String field) {
          return false;
        }

        @Override
        public List<String> packagesOf(String module) {
          return List.of();
        }
      };

  /** Whether there is a type with this canonical name. */
  boolean hasType(String name);

  /** Whether the type declares or inherits a member type with this name. */
  boolean hasMemberType(String type, String member);

  /** Whether the type has a static field or method with this name. */
  boolean hasStaticMember(String type, String member);

  /** Whether the type declares or inherits a field with this name that is not private. */
  boolean hasField(String type, String field);

  /** The packages that {@code import module} brings in. */
  List<String> packagesOf(String module);
}
