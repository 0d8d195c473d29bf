package dev.contour.meta.driver;

import static java.util.Objects.requireNonNull;

import dev.contour.meta.host.ModuleFinder;
import dev.contour.meta.model.Language;
import dev.contour.meta.model.SyntaxModule;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import dev.contour.meta.text.Suggestions;
import dev.contour.meta.value.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds modules as Java finds types, and reads each file only once for the workspace. */
final class ModuleLoader {
  /**
   * A file that was read for its modules. If it has errors, each of its modules is broken by them.
   */
  private record Loaded(
      Map<String, SyntaxModule> modules, List<Problem> errors, Set<String> lookups) {}

  private record Loading(String path, String module) {}

  private record Found(SyntaxModule module, List<String> lookups) {}

  private final Map<String, Found> byName = new ConcurrentHashMap<>();
  private final Workspace workspace;
  private final ModuleFinder finder;
  private final Map<String, Optional<Loaded>> files = new HashMap<>();
  private final Map<SourceFile, Tree> meanings = new ConcurrentHashMap<>();
  private final List<Loading> loading = new ArrayList<>();
  private boolean inCycle;

  ModuleLoader(Workspace workspace, ModuleFinder finder) {
    this.workspace = workspace;
    this.finder = finder;
  }

  /**
   * The module with a full name.
   *
   * @param lookups receives every path that the answer depends on
   */
  SyntaxModule load(String name, Span at, Set<String> lookups) {
    Found found = byName.get(name);
    if (found == null) {
      return search(name, at, lookups);
    }
    lookups.addAll(found.lookups);
    return found.module;
  }

  private synchronized SyntaxModule search(String name, Span at, Set<String> callers) {
    Set<String> lookups = new HashSet<>();
    try {
      SyntaxModule module = find(name, at, lookups);
      if (module.faults().isEmpty()) {
        byName.put(name, new Found(module, List.copyOf(lookups)));
      }
      return module;
    } finally {
      callers.addAll(lookups);
    }
  }

  private SyntaxModule find(String name, Span at, Set<String> lookups) {
    if (name.equals(Language.PARTS)) {
      return workspace.language().parts();
    }
    int dot = name.lastIndexOf('.');
    String simple = name.substring(dot + 1);
    List<String> paths = new ArrayList<>(List.of(name.replace('.', '/') + fileExtension()));
    if (dot >= 0) {
      paths.add(name.substring(0, dot).replace('.', '/') + fileExtension());
    }
    String near = "";
    for (String path : paths) {
      lookups.add(path);
      Loaded loaded = file(path, name, at).orElse(null);
      if (loaded != null) {
        lookups.addAll(loaded.lookups);
        if (!loaded.errors.isEmpty() || loaded.modules.containsKey(simple)) {
          return loaded.errors.isEmpty()
              ? requireNonNull(loaded.modules.get(simple))
              : SyntaxModule.broken(name, loaded.errors);
        }
        near =
            "; "
                + path
                + " declares "
                + (loaded.modules.isEmpty()
                    ? "no module"
                    : "only " + String.join(", ", new TreeSet<>(loaded.modules.keySet())));
      }
    }
    String standard =
        name.startsWith("contour.") ? Suggestions.didYouMean(name, finder.standardModules()) : "";
    String places = finder.places().isEmpty() ? "" : " in " + String.join(", ", finder.places());
    throw new ProblemException(
        at,
        "cannot find the module "
            + name
            + (near.isEmpty() ? "; looked for " + String.join(" and ", paths) + places : near)
            + standard);
  }

  ModuleFinder finder() {
    return finder;
  }

  String fileExtension() {
    return workspace.language().host().fileExtension();
  }

  @Nullable Tree meaningOf(SourceFile file) {
    return meanings.get(file);
  }

  private Optional<Loaded> file(String path, String module, Span at) {
    Optional<Loaded> known = files.get(path);
    if (known != null) {
      return known;
    }
    requireNoCycle(path, module, at);
    loading.add(new Loading(path, module));
    try {
      Optional<Loaded> loaded = read(path);
      // The message for an import cycle depends on which file entered it, so it is not cached.
      if (!inCycle) {
        files.put(path, loaded);
      }
      return loaded;
    } finally {
      loading.removeLast();
      inCycle &= !loading.isEmpty();
    }
  }

  private Optional<Loaded> read(String path) {
    SourceFile file;
    try {
      file = finder.find(path);
    } catch (ProblemException e) {
      return Optional.of(new Loaded(Map.of(), List.of(e.problem()), Set.of()));
    }
    if (file == null) {
      return Optional.empty();
    }
    FileDriver driver = new FileDriver(workspace, file);
    ReadResult result = driver.readFile();
    if (result.meaning() != null) {
      meanings.put(file, result.meaning());
    }
    List<Problem> errors = result.problems().stream().filter(Problem::isError).toList();
    return Optional.of(new Loaded(driver.declaredModules(), errors, driver.lookups()));
  }

  private void requireNoCycle(String path, String module, Span at) {
    for (int i = 0; i < loading.size(); i++) {
      if (loading.get(i).path.equals(path)) {
        inCycle = true;
        String chain =
            loading.subList(i, loading.size()).stream()
                .map(Loading::module)
                .collect(Collectors.joining(" imports "));
        throw new ProblemException(at, "import cycle: " + chain + " imports " + module);
      }
    }
  }

  /** Those of the modules that load without errors. A user's file may hide a standard one. */
  List<SyntaxModule> loadSound(List<String> names, Span at) {
    return names.stream()
        .flatMap(name -> tryLoad(name, at).stream())
        .filter(module -> module.faults().isEmpty())
        .toList();
  }

  private Optional<SyntaxModule> tryLoad(String name, Span at) {
    try {
      return Optional.of(load(name, at, new HashSet<>()));
    } catch (ProblemException notFound) {
      return Optional.empty();
    }
  }
}
