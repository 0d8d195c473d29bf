package dev.contour.java.declarations;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The static imports of a file that bring in fields, or methods, of one name.
 *
 * @param missing a type that cannot be read and may bring in more; null if the answer is whole
 */
public record StaticImports(List<Owner> owners, @Nullable String missing) {
  public static final StaticImports NONE = new StaticImports(List.of(), null);

  /**
   * A class that an import names.
   *
   * @param members empty if the class cannot be read, so that only the import vouches for them
   */
  public record Owner(JavaClass type, List<MemberLookup.Found> members) {}

  public boolean isFound() {
    return !owners.isEmpty();
  }

  /** Whether a name means the same under both. */
  public boolean isSameAs(StaticImports other) {
    if (!Objects.equals(missing, other.missing) || owners.size() != other.owners.size()) {
      return false;
    }
    return owners.size() == 1
        ? owners.get(0).type.equals(other.owners.get(0).type)
        : owners.containsAll(other.owners);
  }

  /** Those that a call with so many arguments may mean; all, if it fits none. */
  public StaticImports accepting(int arguments) {
    List<Owner> fitting =
        owners.stream()
            .filter(owner ->
                owner.members.isEmpty()
                    || owner.members.stream().anyMatch(found -> found.member().accepts(arguments)))
            .toList();
    return fitting.isEmpty() ? this : new StaticImports(fitting, missing);
  }
}
