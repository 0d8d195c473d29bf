package dev.contour.lsp.project;

import dev.contour.compiler.internal.sources.InputFile;
import dev.contour.java.declarations.TypeName;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/**
 * The names of the top-level types in the JDK, the libraries and the project. It reads only the
 * names of files.
 */
public final class TypeNameIndex {
  private static final class Jdk {
    static final Map<String, Set<String>> TYPES = new TreeMap<>();

    static {
      for (ModuleReference module : java.lang.module.ModuleFinder.ofSystem().findAll()) {
        Set<String> exported =
            module.descriptor().exports().stream()
                .filter(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .collect(Collectors.toSet());
        try (ModuleReader reader = module.open();
            Stream<String> names = exported.isEmpty() ? Stream.empty() : reader.list()) {
          names
              .filter(name -> name.endsWith(".class") && exported.contains(packageOf(name)))
              .forEach(name -> add(name, TYPES));
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
  }

  private final List<Path> roots;
  private final List<Path> libraries;
  private final SourceTexts texts;
  private @Nullable Map<String, Set<String>> inLibraries;
  private @Nullable Map<String, Set<String>> inSources;

  public TypeNameIndex(BuildPath path, List<Path> classPath, SourceTexts texts) {
    this.roots = path.roots();
    this.libraries =
        classPath.stream()
            .filter(entry -> path.visible().stream().noneMatch(set -> set.isBuiltInto(entry)))
            .toList();
    this.texts = texts;
  }

  /** Takes note of a source that has changed, appeared or gone. */
  public void update(Path file) {
    for (Path root : roots) {
      if (inSources != null && file.startsWith(root)) {
        String name = root.relativize(file).toString().replace(File.separatorChar, '/');
        if (texts.inEditor(file) != null || Files.isRegularFile(file)) {
          add(name, inSources);
        } else {
          inSources = null;
        }
      }
    }
  }

  /**
   * The types whose simple names pass a test: the project's, the JDK's, and then the libraries'.
   */
  public List<TypeName> matching(Predicate<String> test) {
    List<TypeName> found = new ArrayList<>();
    all()
        .forEach(types ->
            types.forEach((packageName, names) ->
                names.stream()
                    .filter(test)
                    .forEach(name -> found.add(new TypeName(packageName, name)))));
    return found;
  }

  public List<TypeName> in(String packageName) {
    return all()
        .flatMap(types -> types.getOrDefault(packageName, Set.of()).stream())
        .distinct()
        .map(name -> new TypeName(packageName, name))
        .toList();
  }

  public boolean isInProject(TypeName type) {
    return inSources().getOrDefault(type.packageName(), Set.of()).contains(type.path());
  }

  /** The words that can follow a package's name, or begin one if that is empty. */
  public Set<String> subpackages(String packageName) {
    String prefix = packageName.isEmpty() ? "" : packageName + ".";
    return all()
        .flatMap(types -> types.keySet().stream())
        .filter(name -> name.startsWith(prefix) && !name.isEmpty())
        .map(name -> name.substring(prefix.length()).split("\\.", 2)[0])
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private Stream<Map<String, Set<String>>> all() {
    if (inLibraries == null) {
      Map<String, Set<String>> types = new TreeMap<>();
      libraries.forEach(
          entry -> Archives.namesIn(entry, ".class").forEach(name -> add(name, types)));
      inLibraries = types;
    }
    return Stream.of(inSources(), Jdk.TYPES, inLibraries);
  }

  private Map<String, Set<String>> inSources() {
    if (inSources == null) {
      Map<String, Set<String>> types = new TreeMap<>();
      // A file whose name begins in lower case is taken for a module's.
      roots.forEach(root ->
          Archives.namesIn(root, "java").stream()
              .filter(name ->
                  name.endsWith(".java")
                      || (name.endsWith(InputFile.EXTENSION)
                          && !Character.isLowerCase(name.charAt(name.lastIndexOf('/') + 1))))
              .forEach(name -> add(name, types)));
      inSources = types;
    }
    return inSources;
  }

  private static void add(String fileName, Map<String, Set<String>> types) {
    String name = fileName.substring(fileName.lastIndexOf('/') + 1).replaceFirst("\\.\\w+$", "");
    if (name.indexOf('$') < 0 && SourceVersion.isIdentifier(name) && !fileName.contains("-")) {
      types.computeIfAbsent(packageOf(fileName), _ -> new TreeSet<>()).add(name);
    }
  }

  private static String packageOf(String fileName) {
    return fileName.substring(0, Math.max(0, fileName.lastIndexOf('/'))).replace('/', '.');
  }
}
