package dev.contour.java.declarations;

import static java.util.Objects.requireNonNullElse;

import dev.contour.java.declarations.FileHeader.ImportKind;
import dev.contour.java.declarations.StaticImports.Owner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What simple names mean at the top level of a file (JLS 6.4.1): its types, its imports, its
 * package.
 */
public final class FileScope {
  private static final String MODULE = "module ";

  private final FileHeader header;
  private final ClassTable classes;
  private final TypeIndex index;
  private final boolean hasStaticImports;
  private final Map<String, List<JavaClass>> importedTypes = new HashMap<>();
  private final Map<String, JavaClass> importedClasses = new HashMap<>();

  FileScope(FileHeader header, ClassTable classes, TypeIndex index) {
    this.header = header;
    this.classes = classes;
    this.index = index;
    this.hasStaticImports =
        !header.imported(ImportKind.STATIC).isEmpty()
            || !header.imported(ImportKind.STATIC_ON_DEMAND).isEmpty();
  }

  /** The type that a simple name means: the first, if it is ambiguous; null if none. */
  public @Nullable JavaClass type(String name) {
    List<JavaClass> all = types(name);
    return all.isEmpty() ? null : all.get(0);
  }

  /** The types that a simple name means. There are several if it is ambiguous. */
  public List<JavaClass> types(String name) {
    return header.typeNames().contains(name)
        ? List.of(classes.get(new TypeName(header.packageName(), name)))
        : importedTypes(name);
  }

  /** As {@link #types}, as if the file declared no type of that name. */
  public List<JavaClass> importedTypes(String name) {
    List<JavaClass> found = importedTypes.get(name);
    if (found == null) {
      found = findImportedTypes(name).stream().distinct().toList();
      importedTypes.put(name, found);
    }
    return found;
  }

  /**
   * A package, type or module that is imported on demand but cannot be read, and so may have a type
   * of this name; null if there is none.
   */
  public @Nullable String missingImport(String name) {
    for (String container : header.imported(ImportKind.ON_DEMAND)) {
      if (!index.hasPackage(container) && !imported(container).isKnown()) {
        return container;
      }
    }
    for (String module : header.imported(ImportKind.MODULE)) {
      if (index.packagesOf(module) == null) {
        return MODULE + module;
      }
    }
    return staticImports(Namespace.TYPE, name).missing();
  }

  /** Whether what {@link #missingImport} gave is a Java module. */
  public static boolean isModule(String missing) {
    return missing.startsWith(MODULE);
  }

  /** The static imports that bring in members of this name. */
  public StaticImports staticImports(Namespace namespace, String name) {
    if (!hasStaticImports) {
      return StaticImports.NONE;
    }
    List<Owner> owners = singleStaticImports(namespace, name);
    // For javac, a single import shadows all those on demand, even methods that would overload it.
    if (!owners.isEmpty()) {
      return new StaticImports(owners, null);
    }
    String missing = null;
    for (String container : header.imported(ImportKind.STATIC_ON_DEMAND)) {
      JavaClass type = imported(container);
      MemberLookup members = statics(type, namespace, name);
      if (members.isFound()) {
        add(new Owner(type, members.found()), owners);
      } else if (missing == null) {
        missing = members.missing();
      }
    }
    // A second field or type would be ambiguous, but a second method an overload.
    boolean settled = !owners.isEmpty() && namespace != Namespace.METHOD;
    return new StaticImports(owners, settled ? null : missing);
  }

  private List<Owner> singleStaticImports(Namespace namespace, String name) {
    List<Owner> owners = new ArrayList<>();
    for (String dotted : header.imported(ImportKind.STATIC)) {
      if (dotted.endsWith("." + name)) {
        JavaClass type = imported(dotted.substring(0, dotted.lastIndexOf('.')));
        MemberLookup members = statics(type, namespace, name);
        if (members.isPossible()) {
          add(new Owner(type, members.found()), owners);
        }
      }
    }
    return owners;
  }

  /** Adds an owner, unless an earlier one has all its members. */
  private static void add(Owner owner, List<Owner> owners) {
    if (owners.stream()
        .noneMatch(other ->
            other.type().equals(owner.type())
                || (!owner.members().isEmpty() && other.members().containsAll(owner.members())))) {
      owners.add(owner);
    }
  }

  private List<JavaClass> findImportedTypes(String name) {
    for (String dotted : header.imported(ImportKind.TYPE)) {
      if (dotted.endsWith("." + name)) {
        return List.of(imported(dotted));
      }
    }
    List<Owner> single = singleStaticImports(Namespace.TYPE, name);
    if (!single.isEmpty()) {
      return List.of(memberType(single.get(0), name));
    }
    List<JavaClass> found = new ArrayList<>();
    if (!header.typeNames().contains(name)) {
      addTopLevel(header.packageName(), name, found);
    }
    if (found.isEmpty()) {
      header.imported(ImportKind.ON_DEMAND).forEach(from -> addOnDemand(from, name, found));
      staticImports(Namespace.TYPE, name)
          .owners()
          .forEach(owner -> found.add(memberType(owner, name)));
    }
    if (found.isEmpty()) {
      for (String module : header.imported(ImportKind.MODULE)) {
        requireNonNullElse(index.packagesOf(module), List.<String>of())
            .forEach(exported -> addTopLevel(exported, name, found));
      }
    }
    return List.copyOf(found);
  }

  private void addOnDemand(String container, String name, List<JavaClass> found) {
    if (!addTopLevel(container, name, found) && !index.hasPackage(container)) {
      JavaClass member = importable(imported(container).lookUp(Namespace.TYPE, name)).type(name);
      if (member != null) {
        found.add(member);
      }
    }
  }

  private boolean addTopLevel(String packageName, String name, List<JavaClass> found) {
    JavaClass type = classes.importable(new TypeName(packageName, name), header.packageName());
    return type != null && found.add(type);
  }

  private static JavaClass memberType(Owner owner, String name) {
    return (owner.members().isEmpty() ? owner.type() : owner.members().get(0).owner())
        .memberClass(name);
  }

  private MemberLookup statics(JavaClass type, Namespace namespace, String name) {
    return importable(type.lookUp(namespace, name))
        .filter(found -> found.member().is(Member.Trait.STATIC));
  }

  private MemberLookup importable(MemberLookup members) {
    return members.filter(found ->
        found
            .member()
            .access()
            .isImportable(found.owner().packageName().equals(header.packageName())));
  }

  private JavaClass imported(String dotted) {
    JavaClass type = importedClasses.get(dotted);
    if (type == null) {
      type = classes.imported(dotted);
      importedClasses.put(dotted, type);
    }
    return type;
  }
}
