package dev.contour.java.declarations;

import dev.contour.java.declarations.MemberLookup.Found;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A class or interface, with Java's rules for the members that it inherits (JLS 8.2). One
 * translation has one object for each class.
 */
public abstract class JavaClass {
  private @Nullable List<JavaClass> supertypes;

  /** The canonical name; null for a local or anonymous class, and for the members of one. */
  public abstract @Nullable TypeName name();

  /** The members with this name that the class itself declares. */
  protected abstract List<Member> declared(String name);

  /** The class of a member type that this one declares. */
  protected abstract JavaClass memberClass(String name);

  protected abstract String packageName();

  protected abstract List<JavaClass> findSupertypes();

  /** Whether the class was found and read. If not, it may have any member. */
  protected abstract boolean isKnown();

  /** The direct supertypes. */
  public final List<JavaClass> supertypes() {
    if (supertypes == null) {
      // Looking up their names can lead back here, through an import or a cycle.
      supertypes = List.of();
      supertypes = findSupertypes();
    }
    return supertypes;
  }

  /** The members with this name that the class declares or inherits. */
  public final MemberLookup lookUp(Namespace namespace, String name) {
    return lookUp(namespace, name, new ArrayList<>());
  }

  /** The members with this name that the class inherits from one of its direct supertypes. */
  protected final MemberLookup inheritedFrom(
      JavaClass supertype, Namespace namespace, String name) {
    List<JavaClass> visited = new ArrayList<>();
    visited.add(this);
    return inheritable(supertype.lookUp(namespace, name, visited));
  }

  private MemberLookup lookUp(Namespace namespace, String name, List<JavaClass> visited) {
    if (visited.contains(this)) {
      return MemberLookup.NONE;
    }
    visited.add(this);
    MemberLookup all = lookUpDeclared(namespace, name);
    // A field or type hides those of the supertypes, even if it is private. Methods overload.
    if (namespace == Namespace.METHOD || !all.isFound()) {
      for (JavaClass supertype : supertypes()) {
        all = all.plus(inheritable(supertype.lookUp(namespace, name, visited)));
      }
    }
    return all;
  }

  private MemberLookup lookUpDeclared(Namespace namespace, String name) {
    List<Member> members = declared(name);
    if (members.isEmpty() && isKnown()) {
      return MemberLookup.NONE;
    }
    return new MemberLookup(
        members.stream()
            .filter(member -> member.namespace() == namespace)
            .map(member -> new Found(this, member))
            .toList(),
        isKnown() ? null : String.valueOf(name()));
  }

  /** Those of a supertype's members that this class inherits. */
  protected final MemberLookup inheritable(MemberLookup ofSupertype) {
    return ofSupertype.isFound() ? ofSupertype.filter(this::inherits) : ofSupertype;
  }

  private boolean inherits(Found found) {
    return found.member().isInherited(found.owner().packageName().equals(packageName()));
  }
}
