package dev.contour.java.declarations;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one type declares. It depends on no other type, so outlines can be read in any order.
 *
 * @param supertypes null if the type's file cannot be read, so that any member may be missing
 * @param members by name
 */
public record TypeOutline(
    Access access, @Nullable List<Supertype> supertypes, Map<String, List<Member>> members) {
  /** A type that has a file, of which nothing else is known. */
  public static final TypeOutline UNREADABLE = new TypeOutline(Access.PUBLIC, null, Map.of());
}
