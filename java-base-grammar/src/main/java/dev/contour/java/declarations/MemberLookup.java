package dev.contour.java.declarations;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The members of one name that a class has.
 *
 * @param missing a type that cannot be read and may contribute more; null if the answer is whole
 */
public record MemberLookup(List<Found> found, @Nullable String missing) {
  public static final MemberLookup NONE = new MemberLookup(List.of(), null);

  /** A member, and the class that declares it. */
  public record Found(JavaClass owner, Member member) {}

  public boolean isFound() {
    return !found.isEmpty();
  }

  /** Whether there is such a member, or may be one. */
  public boolean isPossible() {
    return isFound() || missing != null;
  }

  /** The member type that was found, given the name that was looked up; null if none. */
  public @Nullable JavaClass type(String name) {
    return isFound() ? found.get(0).owner.memberClass(name) : null;
  }

  public MemberLookup plus(MemberLookup other) {
    if (!isPossible() || !other.isPossible()) {
      return isPossible() ? this : other;
    }
    return new MemberLookup(
        Stream.concat(found.stream(), other.found.stream()).toList(),
        missing != null ? missing : other.missing);
  }

  public MemberLookup filter(Predicate<Found> test) {
    return isFound() ? new MemberLookup(found.stream().filter(test).toList(), missing) : this;
  }
}
