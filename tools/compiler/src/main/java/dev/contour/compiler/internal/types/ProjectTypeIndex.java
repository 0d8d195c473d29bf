package dev.contour.compiler.internal.types;

import dev.contour.compiler.internal.options.Settings;
import dev.contour.compiler.internal.sources.SourceFinder;
import dev.contour.java.declarations.Access;
import dev.contour.java.declarations.Member;
import dev.contour.java.declarations.ModuleOutline;
import dev.contour.java.declarations.Supertype;
import dev.contour.java.declarations.TypeIndex;
import dev.contour.java.declarations.TypeName;
import dev.contour.java.declarations.TypeOutline;
import dev.contour.meta.driver.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Answers hygiene's questions from parsed sources and from class files. A type is looked for in the
 * source roots, then in patches of modules, then in the JDK, then in the libraries; so a source
 * wins over its stale class file. Nothing is read before a question needs it, and threads may share
 * the index.
 */
public final class ProjectTypeIndex implements TypeIndex, AutoCloseable {
  /** Gives the outlines of a top-level type and of the types in it. */
  private interface Family {
    @Nullable TypeOutline outline(TypeName type);
  }

  private final SourceFinder finder;
  private final SourceTypes sources;
  private final ClassLibrary patches;
  private final ClassLibrary jdk;
  private final ProjectLibraries libraries;
  private final Map<TypeName, Optional<Family>> families = new ConcurrentHashMap<>();
  private final Map<TypeName, Optional<TypeOutline>> classFiles = new ConcurrentHashMap<>();
  private final Map<String, Boolean> packages = new ConcurrentHashMap<>();

  /**
   * Makes an index.
   *
   * @param arguments the files and folders that are compiled together
   * @param workspace gives the workspace in which sources are read
   */
  public ProjectTypeIndex(
      SourceFinder finder, Settings settings, List<Path> arguments, Supplier<Workspace> workspace) {
    this.finder = finder;
    this.sources = new SourceTypes(finder, arguments, workspace);
    this.patches = ProjectLibraries.patchesOf(settings);
    this.jdk = InstalledJdk.of(settings);
    this.libraries = new ProjectLibraries(settings);
  }

  @Override
  public @Nullable Access access(TypeName topLevel) {
    TypeOutline outline = familyOf(topLevel).map(family -> family.outline(topLevel)).orElse(null);
    return outline == null ? null : outline.access();
  }

  @Override
  public @Nullable List<Supertype> supertypes(TypeName type) {
    return outline(type).supertypes();
  }

  @Override
  public List<Member> members(TypeName type, String name) {
    return outline(type).members().getOrDefault(name, List.of());
  }

  @Override
  public boolean hasPackage(String name) {
    Boolean known = packages.get(name);
    if (known == null) {
      known =
          jdk.hasPackage(name)
              || finder.roots().hasFilesIn(name.replace('.', '/'))
              || patches.hasPackage(name)
              || libraries.hasPackage(name);
      packages.put(name, known);
    }
    return known;
  }

  @Override
  public @Nullable List<String> packagesOf(String module) {
    Set<String> exported = new TreeSet<>();
    return addExports(module, new HashSet<>(), exported) ? List.copyOf(exported) : null;
  }

  /**
   * Forgets a source that has changed, appeared or gone. No other thread may be using the index.
   */
  public void forget(Path file) {
    sources.forget(file);
    families.keySet().removeIf(type -> !jdk.hasPackage(type.packageName()));
    packages.clear();
  }

  @Override
  public void close() {
    patches.close();
    jdk.close();
    libraries.close();
  }

  /** Adds what a module and those that it requires transitively export; false if one is missing. */
  private boolean addExports(String name, Set<String> visited, Set<String> exported) {
    if (!visited.add(name)) {
      return true;
    }
    ModuleOutline module = sources.modules().get(name);
    module = module != null ? module : jdk.module(name);
    module = module != null ? module : libraries.module(name);
    if (module == null) {
      return false;
    }
    exported.addAll(module.exportsTo(sources.modules().keySet()));
    return module.transitive().stream()
        .allMatch(required -> addExports(required, visited, exported));
  }

  /**
   * The outline of a type that some file has named. It may be declared in that same file, so any
   * source of the package will do.
   */
  private TypeOutline outline(TypeName type) {
    return familyOf(type.outermost())
        .or(() -> family(sources.inOtherFile(type.outermost(), /* onlyArguments= */ false)))
        .map(family -> family.outline(type))
        .orElse(TypeOutline.UNREADABLE);
  }

  private Optional<Family> familyOf(TypeName topLevel) {
    Optional<Family> known = families.get(topLevel);
    if (known == null) {
      known =
          family(sources.inOwnFile(topLevel, finder.roots()))
              .or(() -> compiledIn(patches, topLevel))
              .or(() -> compiledIn(jdk, topLevel))
              .or(() -> family(sources.inOtherFile(topLevel, /* onlyArguments= */ true)))
              .or(() -> inLibraries(topLevel));
      families.put(topLevel, known);
    }
    return known;
  }

  /** A library's source wins over its class file if it is in a folder, where it can be edited. */
  private Optional<Family> inLibraries(TypeName topLevel) {
    Optional<Family> compiled = compiledIn(libraries, topLevel);
    Map<TypeName, TypeOutline> source =
        sources.inOwnFile(
            topLevel, compiled.isPresent() ? finder.libraries().folders() : finder.libraries());
    return source == null || TypeOutline.UNREADABLE.equals(source.get(topLevel))
        ? compiled.or(() -> family(source))
        : family(source);
  }

  private static Optional<Family> family(@Nullable Map<TypeName, TypeOutline> outlines) {
    return outlines == null ? Optional.empty() : Optional.of(outlines::get);
  }

  private Optional<Family> compiledIn(ClassLibrary library, TypeName topLevel) {
    Family members =
        type -> classFiles.computeIfAbsent(type, key -> read(library, key)).orElse(null);
    return read(library, topLevel)
        .map(outline -> type -> type.equals(topLevel) ? outline : members.outline(type));
  }

  private static Optional<TypeOutline> read(ClassLibrary library, TypeName type) {
    String folder = type.packageName().isEmpty() ? "" : type.packageName().replace('.', '/') + "/";
    try {
      return Optional.ofNullable(
              library.classFile(
                  type.packageName(), folder + type.path().replace('.', '$') + ".class"))
          .map(ClassFileOutline::read);
    } catch (IOException unreadable) {
      return Optional.of(TypeOutline.UNREADABLE);
    }
  }
}
