package dev.contour.compiler.internal.rounds;

import dev.contour.compiler.internal.options.Settings;
import dev.contour.compiler.internal.sources.Fingerprint;
import dev.contour.compiler.internal.sources.InputFile;
import dev.contour.compiler.internal.sources.SearchPath;
import dev.contour.compiler.internal.sources.SourceFinder;
import dev.contour.compiler.internal.types.TopLevelShape;
import dev.contour.java.declarations.TypeIndex;
import dev.contour.java.typing.Draft;
import dev.contour.java.typing.TypedFile;
import dev.contour.meta.driver.ReadResult;
import dev.contour.meta.driver.Workspace;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The project's sources, by package, as {@link Stub}s. Editors' buffers count in place of their
 * files. It starts no javac, and reads nothing before it is asked. Threads may share it.
 */
public final class ProjectSources {
  /** An {@code .xjava} file comes first, because a {@code .java} beside it is its translation. */
  private static final List<String> EXTENSIONS = List.of(InputFile.EXTENSION, ".java");

  private final SourceFinder finder;
  private final Settings settings;
  private final List<Path> arguments;
  private final Supplier<Workspace> workspace;
  private final TypeIndex types;
  private final Consumer<Set<String>> moduleLookups;
  private final Map<Path, Optional<SourceFile>> files = new ConcurrentHashMap<>();
  private final Map<Path, Stub> stubs = new ConcurrentHashMap<>();
  private final Map<String, Map<String, Path>> typesByPackage = new ConcurrentHashMap<>();
  private @Nullable Map<String, List<Path>> misplaced;

  /**
   * Makes the catalog.
   *
   * @param arguments the files and folders that are compiled together
   * @param moduleLookups is told the paths at which the sources' modules were looked for
   */
  public ProjectSources(
      SourceFinder finder,
      Settings settings,
      List<Path> arguments,
      Supplier<Workspace> workspace,
      TypeIndex types,
      Consumer<Set<String>> moduleLookups) {
    this.finder = finder;
    this.settings = settings;
    this.arguments = arguments;
    this.workspace = workspace;
    this.types = types;
    this.moduleLookups = moduleLookups;
  }

  static Path identityOf(Path file) {
    return file.toAbsolutePath().normalize();
  }

  static String stemOf(Path file) {
    return new InputFile(file, null).stem();
  }

  /** Forgets a source that has changed, appeared or gone. */
  public void forget(Path file) {
    boolean wasKnown = typesByPackage.values().removeIf(types -> types.containsValue(file));
    if (!wasKnown) {
      typesByPackage.clear();
    }
    files.remove(identityOf(file));
    stubs.remove(identityOf(file));
  }

  /** The sources of a package. */
  List<Path> filesIn(String packageName) {
    String folder = packageName.replace('.', '/');
    List<Path> all =
        Stream.of(
                finder.roots().filesIn(folder),
                new SearchPath(settings.syntaxPath).folders().filesIn(folder),
                misplaced().getOrDefault(packageName, List.of()))
            .flatMap(List::stream)
            .toList();
    Map<Path, Path> distinct = new LinkedHashMap<>();
    for (String extension : EXTENSIONS) {
      all.stream()
          .filter(file ->
              file.toString().endsWith(extension)
                  && !stemOf(file).endsWith("-info")
                  && !stemOf(file).startsWith("."))
          .forEach(
              file -> distinct.putIfAbsent(identityOf(file).resolveSibling(stemOf(file)), file));
    }
    return List.copyOf(distinct.values());
  }

  /**
   * The source of each top-level type of a package. As for javac, a type in a file of another name
   * counts only if that file was given.
   */
  public Map<String, Path> typesIn(String packageName) {
    Map<String, Path> known = typesByPackage.get(packageName);
    if (known == null) {
      known = new TreeMap<>();
      Map<String, Path> others = new TreeMap<>();
      for (Path file : filesIn(packageName)) {
        for (String name : typesOf(file)) {
          (name.equals(stemOf(file)) ? known : others).putIfAbsent(name, file);
        }
      }
      others.forEach(known::putIfAbsent);
      typesByPackage.put(packageName, known);
    }
    return known;
  }

  /** The files of a package whose top-level types depend on answers. */
  List<Path> makingTypesIn(String packageName) {
    return filesIn(packageName).stream()
        .filter(file -> {
          Stub stub = stubs.get(identityOf(file));
          return stub != null
              && stub.asksInSignatures()
              && !stub.typeNames().contains(stemOf(file))
              && isArgument(file);
        })
        .toList();
  }

  /** A source's text; null if it cannot be read, which is reported when it is compiled. */
  @Nullable SourceFile read(Path file) {
    return files
        .computeIfAbsent(
            identityOf(file),
            key -> {
              try {
                return Optional.of(finder.read(SearchPath.file(file)));
              } catch (ProblemException unreadable) {
                return Optional.empty();
              }
            })
        .orElse(null);
  }

  /** The fingerprint of a source's text. */
  String contentOf(Path file) {
    SourceFile source = read(file);
    return source == null ? "?" : Fingerprint.of(source.text());
  }

  Stub stubOf(Path file) {
    Stub known = stubs.get(identityOf(file));
    if (known != null) {
      return known;
    }
    SourceFile source = read(file);
    if (source == null) {
      return new Stub("", "?", "?", List.of(), false, null);
    }
    TypedFile typed = new TypedFile(source, workspace.get(), types, false);
    ReadResult read = workspace.get().read(source, typed.oracle());
    if (read.asksForTypes()) {
      typed.accept(read);
    }
    return noteFirstReading(file, source, read, typed.asksInSignatures());
  }

  /** Makes a file's stub from a reading in which no question had an answer. */
  Stub noteFirstReading(Path path, SourceFile file, ReadResult read, boolean asksInSignatures) {
    moduleLookups.accept(read.lookups());
    String content = Fingerprint.of(file.text());
    Problem error = read.problems().stream().filter(Problem::isError).findFirst().orElse(null);
    Stub stub = null;
    try {
      Draft draft = error == null ? Draft.ofSignatures(read, workspace.get(), types) : null;
      // A rule that asks may make a declaration from anything in its file.
      stub =
          draft == null
              ? null
              : new Stub(
                  draft.text(),
                  content,
                  asksInSignatures ? content : Fingerprint.of(draft.text()),
                  draft.typeNames(),
                  asksInSignatures,
                  null);
    } catch (ProblemException e) {
      error = e.problem();
    }
    // javac finds the sound declarations in a broken file, as far as that is Java.
    stub =
        stub != null
            ? stub
            : new Stub(file.text(), content, content, List.of(stemOf(path)), false, error);
    stubs.put(identityOf(path), stub);
    return stub;
  }

  /**
   * Parsing a whole package would be slow. So a file is parsed only if its tokens leave a doubt.
   */
  private List<String> typesOf(Path path) {
    boolean extended = path.toString().endsWith(InputFile.EXTENSION);
    boolean given = isArgument(path);
    SourceFile file = extended || given ? read(path) : null;
    if (file == null) {
      return List.of(stemOf(path));
    }
    Stub known = stubs.get(identityOf(path));
    TopLevelShape shape = known == null ? TopLevelShape.of(file) : null;
    if (shape != null && !given && shape.apparentTypes().contains(stemOf(path))) {
      return List.of(stemOf(path));
    }
    boolean isPlain =
        shape != null
            && (!given || Set.of(stemOf(path)).containsAll(shape.apparentTypes()))
            && !(extended && shape.mayMakeTypes(workspace.get()));
    List<String> names =
        shape != null && isPlain ? List.copyOf(shape.apparentTypes()) : stubOf(path).typeNames();
    return names.stream().filter(name -> given || name.equals(stemOf(path))).toList();
  }

  private boolean isArgument(Path file) {
    return arguments.stream()
        .anyMatch(argument -> identityOf(file).startsWith(identityOf(argument)));
  }

  /**
   * The given sources that are not in the folder of their package. One file is taken to speak for a
   * folder in which it is right.
   */
  private synchronized Map<String, List<Path>> misplaced() {
    if (misplaced == null) {
      misplaced = new HashMap<>();
      Set<Path> sound = new HashSet<>();
      for (String extension : EXTENSIONS) {
        for (InputFile input : InputFile.find(arguments, extension, reportedElsewhere -> {})) {
          Path folder = identityOf(input.path()).resolveSibling("");
          SourceFile file = sound.contains(folder) ? null : read(input.path());
          String packageName = file == null ? "" : workspace.get().packageOf(file);
          if (file != null
              && finder.roots().filesIn(packageName.replace('.', '/')).stream()
                  .anyMatch(other -> identityOf(other).equals(identityOf(input.path())))) {
            sound.addAll(packageName.isEmpty() ? List.of() : List.of(folder));
          } else if (file != null) {
            misplaced.computeIfAbsent(packageName, _ -> new ArrayList<>()).add(input.path());
          }
        }
      }
    }
    return misplaced;
  }
}
