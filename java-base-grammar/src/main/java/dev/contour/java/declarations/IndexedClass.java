package dev.contour.java.declarations;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A class outside the file that is being translated. It may be one that the index lacks. */
final class IndexedClass extends JavaClass {
  private final TypeName name;
  private final TypeIndex index;
  private final ClassTable classes;
  private final Map<String, List<Member>> members = new HashMap<>();
  private @Nullable Boolean known;

  IndexedClass(TypeName name, TypeIndex index, ClassTable classes) {
    this.name = name;
    this.index = index;
    this.classes = classes;
  }

  @Override
  public TypeName name() {
    return name;
  }

  @Override
  protected List<Member> declared(String member) {
    List<Member> found = members.get(member);
    if (found == null) {
      found = index.members(name, member);
      members.put(member, found);
    }
    return found;
  }

  @Override
  protected JavaClass memberClass(String member) {
    return classes.get(name.member(member));
  }

  @Override
  protected String packageName() {
    return name.packageName();
  }

  @Override
  protected boolean isKnown() {
    if (known == null) {
      known = index.supertypes(name) != null;
    }
    return known;
  }

  @Override
  protected List<JavaClass> findSupertypes() {
    List<JavaClass> found = new ArrayList<>();
    for (Supertype supertype : requireNonNullElse(index.supertypes(name), List.<Supertype>of())) {
      if (supertype instanceof Supertype.Resolved resolved) {
        found.add(classes.get(resolved.name()));
      } else if (supertype instanceof Supertype.Written written) {
        JavaClass head = lookUpHead(written, found);
        found.add(classes.select(head, written.name()));
      }
    }
    return found;
  }

  /**
   * What the first identifier of a supertype's name means; null if it is a package.
   *
   * @param doubts receives the missing supertypes of enclosing classes, which may have such a
   *     member
   */
  private @Nullable JavaClass lookUpHead(Supertype.Written written, List<JavaClass> doubts) {
    String head = ClassTable.head(written.name());
    JavaClass atHome = written.home() == null ? null : classes.scopeOf(written.home()).type(head);
    if (atHome != null) {
      return atHome;
    }
    JavaClass unseen = null;
    for (TypeName outer = name.enclosing(); outer != null; outer = outer.enclosing()) {
      MemberLookup members = classes.get(outer).lookUp(Namespace.TYPE, head);
      if (written.passedOver().contains(outer)) {
        unseen = unseen != null ? unseen : members.type(head);
      } else if (members.isFound()) {
        return members.type(head);
      } else if (members.missing() != null) {
        doubts.add(classes.missing(members.missing()));
      }
    }
    JavaClass inFile = classes.scopeOf(written.file()).type(head);
    // A module's name that means nothing at home is left to javac.
    return inFile == null || (unseen != null && written.home() != null) ? unseen : inFile;
  }
}
