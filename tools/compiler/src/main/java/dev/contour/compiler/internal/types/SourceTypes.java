package dev.contour.compiler.internal.types;

import dev.contour.compiler.internal.sources.InputFile;
import dev.contour.compiler.internal.sources.SearchPath;
import dev.contour.compiler.internal.sources.SearchPath.LocatedFile;
import dev.contour.compiler.internal.sources.SourceFinder;
import dev.contour.java.JavaUnit;
import dev.contour.java.declarations.ModuleOutline;
import dev.contour.java.declarations.TypeName;
import dev.contour.java.declarations.TypeOutline;
import dev.contour.meta.driver.Workspace;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.value.Tree;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the source that declares a top-level type, and outlines it with Contour's parser. Threads
 * may share it. None waits for another, so at worst a file is outlined twice.
 */
final class SourceTypes {
  private record Search(String packageName, boolean onlyArguments) {}

  /** An {@code .xjava} file comes first, because a {@code .java} beside it is its translation. */
  private static final List<String> EXTENSIONS = List.of(InputFile.EXTENSION, ".java");

  private final SourceFinder sources;
  private final List<Path> arguments;
  private final Supplier<Workspace> workspace;

  /** By the file's name; empty for a file with errors. */
  private final Map<String, Optional<Map<TypeName, TypeOutline>>> outlines =
      new ConcurrentHashMap<>();

  /** The files that may declare each simple name. */
  private final Map<Search, Map<String, List<Path>>> candidates = new ConcurrentHashMap<>();

  private volatile @Nullable Map<String, ModuleOutline> modules;

  SourceTypes(SourceFinder sources, List<Path> arguments, Supplier<Workspace> workspace) {
    this.sources = sources;
    this.arguments = arguments;
    this.workspace = workspace;
  }

  void forget(Path file) {
    outlines.remove(file.toString());
    modules = null;
    candidates.values().forEach(byName -> byName.values().forEach(files -> files.remove(file)));
    candidates.forEach((search, byName) -> {
      if (sources.roots().filesIn(search.packageName.replace('.', '/')).contains(file)) {
        possibleTypes(file)
            .forEach(name -> byName.computeIfAbsent(name, _ -> new ArrayList<>(1)).add(file));
      }
    });
  }

  /** The outlines in the file on a path that is named after a type; null if none declares it. */
  @Nullable Map<TypeName, TypeOutline> inOwnFile(TypeName topLevel, SearchPath path) {
    for (String extension : EXTENSIONS) {
      LocatedFile file = path.find(topLevel.toString().replace('.', '/') + extension);
      Map<TypeName, TypeOutline> declared =
          file == null
              ? Map.of()
              : outlinesOf(file).orElse(Map.of(topLevel, TypeOutline.UNREADABLE));
      if (declared.containsKey(topLevel)) {
        return declared;
      }
    }
    return null;
  }

  /**
   * The outlines in a file of the source roots that declares a type under another name than its
   * own; null if there is none.
   *
   * @param onlyArguments whether to look only in the files that were given, as javac does
   */
  @Nullable Map<TypeName, TypeOutline> inOtherFile(TypeName topLevel, boolean onlyArguments) {
    List<Map<TypeName, TypeOutline>> declaring = new ArrayList<>();
    Search search = new Search(topLevel.packageName(), onlyArguments);
    for (Path file : candidatesIn(search).getOrDefault(topLevel.path(), List.of())) {
      outlinesOf(SearchPath.file(file))
          .filter(declared -> declared.containsKey(topLevel))
          .ifPresent(declaring::add);
    }
    return declaring.stream().distinct().count() > 1
        ? Map.of(topLevel, TypeOutline.UNREADABLE)
        : declaring.stream().findFirst().orElse(null);
  }

  /** The Java modules that the source roots declare, by name. */
  Map<String, ModuleOutline> modules() {
    Map<String, ModuleOutline> known = modules;
    if (known == null) {
      known = new HashMap<>();
      for (Path file : sources.roots().filesIn("")) {
        ModuleOutline module =
            EXTENSIONS.stream().anyMatch(it -> file.endsWith("module-info" + it))
                ? moduleIn(file)
                : null;
        if (module != null) {
          known.put(module.name(), module);
        }
      }
      modules = known;
    }
    return known;
  }

  private @Nullable ModuleOutline moduleIn(Path file) {
    try {
      Tree meaning = workspace.get().read(sources.read(SearchPath.file(file))).meaning();
      return meaning == null ? null : ModuleOutline.of(meaning);
    } catch (ProblemException reportedWhenCompiled) {
      return null;
    }
  }

  private boolean isAmongArguments(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    return arguments.stream().anyMatch(it -> absolute.startsWith(it.toAbsolutePath().normalize()));
  }

  private Optional<Map<TypeName, TypeOutline>> outlinesOf(LocatedFile file) {
    Optional<Map<TypeName, TypeOutline>> known = outlines.get(file.name());
    if (known == null) {
      try {
        known = Optional.ofNullable(JavaUnit.outlines(sources.read(file), workspace.get()));
      } catch (ProblemException | StackOverflowError unreadable) {
        known = Optional.empty();
      }
      outlines.put(file.name(), known);
    }
    return known;
  }

  /**
   * Parsing a whole package to learn that it has no {@code String} would be slow. So a file is a
   * candidate only for the words that follow {@code class} and the like in its tokens. Only a file
   * whose top level an extension may change is parsed, for the types that this makes.
   */
  private Map<String, List<Path>> candidatesIn(Search search) {
    Map<String, List<Path>> known = candidates.get(search);
    if (known == null) {
      known = new HashMap<>();
      for (Path file : sources.roots().filesIn(search.packageName.replace('.', '/'))) {
        if (EXTENSIONS.stream().anyMatch(file.toString()::endsWith)
            && (!search.onlyArguments || isAmongArguments(file))) {
          for (String name : possibleTypes(file)) {
            known.computeIfAbsent(name, _ -> new ArrayList<>(1)).add(file);
          }
        }
      }
      candidates.put(search, known);
    }
    return known;
  }

  private Set<String> possibleTypes(Path path) {
    SourceFile file;
    try {
      file = sources.read(SearchPath.file(path));
    } catch (ProblemException reportedWhenCompiled) {
      return Set.of();
    }
    TopLevelShape shape = TopLevelShape.of(file);
    Set<String> words = new HashSet<>(shape.possibleTypes());
    if (path.toString().endsWith(InputFile.EXTENSION) && shape.mayMakeTypes(workspace.get())) {
      outlinesOf(SearchPath.file(path))
          .ifPresent(made -> made.keySet().forEach(type -> words.add(type.outermost().path())));
    }
    return Collections.unmodifiableSet(words);
  }
}
