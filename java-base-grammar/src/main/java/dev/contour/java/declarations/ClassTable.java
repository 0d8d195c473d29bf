package dev.contour.java.declarations;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The classes that one translation has met, by name. It is for one thread. */
public final class ClassTable {
  private final TypeIndex index;
  private final Map<TypeName, JavaClass> own = new HashMap<>();
  private final Map<TypeName, JavaClass> others = new HashMap<>();
  private final Map<FileHeader, FileScope> scopes = new HashMap<>();

  public ClassTable(TypeIndex index) {
    this.index = index;
  }

  /** The first identifier of a dotted name. */
  public static String head(String dotted) {
    int dot = dotted.indexOf('.');
    return dot < 0 ? dotted : dotted.substring(0, dot);
  }

  /** Adds a top-level class of the file that is being translated. It wins over the index's. */
  public void define(TypeName name, JavaClass type) {
    own.put(name, type);
  }

  public FileScope scopeOf(FileHeader header) {
    return scopes.computeIfAbsent(header, key -> new FileScope(key, this, index));
  }

  /** The class with this name, which need not exist. */
  public JavaClass get(TypeName name) {
    TypeName enclosing = name.enclosing();
    if (enclosing != null && own.containsKey(name.outermost())) {
      return get(enclosing).memberClass(name.simpleName());
    }
    JavaClass defined = own.get(name);
    return defined != null
        ? defined
        : others.computeIfAbsent(name, key -> new IndexedClass(key, index, this));
  }

  /** A stand-in for a class that cannot be found, which may have any member. */
  public JavaClass missing(String written) {
    return new IndexedClass(TypeName.topLevel(written), TypeIndex.NONE, this);
  }

  /**
   * The class that a dotted name means, or else a {@link #missing} one.
   *
   * @param head what its first identifier means; null if that is a package
   */
  public JavaClass select(@Nullable JavaClass head, String dotted) {
    List<String> names = List.of(dotted.split("\\.", -1));
    JavaClass type = head;
    for (int i = 1; i < names.size(); i++) {
      if (type == null) {
        type = topLevel(new TypeName(String.join(".", names.subList(0, i)), names.get(i)));
      } else {
        type = type.lookUp(Namespace.TYPE, names.get(i)).type(names.get(i));
        if (type == null) {
          break;
        }
      }
    }
    return type != null ? type : missing(dotted);
  }

  /** Whether a dotted name begins with a package and a class in it. */
  public boolean beginsWithPackage(List<String> names) {
    return IntStream.range(1, names.size())
        .mapToObj(i -> new TypeName(String.join(".", names.subList(0, i)), names.get(i)))
        .anyMatch(name -> topLevel(name) != null);
  }

  /** The class that an import names. The import is believed even if the index lacks the class. */
  JavaClass imported(String dotted) {
    TypeName name = select(null, dotted).name();
    return get(requireNonNull(name));
  }

  /** A top-level class that a file in the given package may import; null if there is none. */
  @Nullable JavaClass importable(TypeName name, String into) {
    Access access = own.containsKey(name) ? Access.PUBLIC : index.access(name);
    return access != null && access.isImportable(name.packageName().equals(into))
        ? get(name)
        : null;
  }

  private @Nullable JavaClass topLevel(TypeName name) {
    return importable(name, name.packageName());
  }
}
