package dev.contour.compiler.internal.leave;

import dev.contour.compiler.internal.diagnostics.CompilerMessage;
import dev.contour.compiler.internal.diagnostics.CompilerMessages;
import dev.contour.compiler.internal.diagnostics.MessagePosition;
import dev.contour.compiler.internal.diagnostics.MessageSeverity;
import dev.contour.compiler.internal.sources.Encodings;
import dev.contour.compiler.internal.sources.InputFile;
import dev.contour.compiler.internal.sources.SearchPath;
import dev.contour.compiler.internal.translate.Compilation;
import dev.contour.compiler.internal.translate.Translation;
import dev.contour.meta.text.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Translates the sources in memory, and checks that no source that stays needs their modules. */
final class Translations {
  private record Result(@Nullable Replacement replacement, List<CompilerMessage> diagnostics) {}

  private final Compilation compilation;
  private final Map<Path, Path> rootOfFolder = new HashMap<>();

  Translations(Compilation compilation) {
    this.compilation = compilation;
  }

  /** The replacements of those inputs that have no errors. */
  List<Replacement> of(List<InputFile> inputs) {
    List<Replacement> replacements = new ArrayList<>();
    byRoot(inputs)
        .forEach(
            (root, files) -> {
              try (Compilation part = seenFrom(root)) {
                part.forEach(
                    files,
                    input ->
                        Compilation.guarded(
                            input,
                            () -> translate(part, input),
                            error -> new Result(null, List.of(error))),
                    result -> {
                      compilation.report(result.diagnostics);
                      if (result.replacement != null) {
                        replacements.add(result.replacement);
                      }
                    });
              }
            });
    return replacements;
  }

  /**
   * Reports each source that stays, and imports a module that would go. It looks in the source
   * roots and, for a root such as {@code src/main/java}, in all of {@code src}.
   */
  void checkOtherSources(List<Replacement> replacements) {
    Set<Path> leaving = identities(replacements);
    Set<Path> modules =
        identities(replacements.stream().filter(Replacement::declaresModules).toList());
    if (modules.isEmpty()) {
      return;
    }
    List<Path> folders = compilation.roots().stream().map(Translations::surroundings).toList();
    List<InputFile> others =
        InputFile.find(folders, InputFile.EXTENSION, unreadable -> {}).stream()
            .filter(other -> !leaving.contains(Replacement.identityOf(other.path())))
            .toList();
    byRoot(others)
        .forEach(
            (root, files) -> {
              try (Compilation part = seenFrom(root)) {
                part.forEach(
                    files,
                    other ->
                        Compilation.guarded(
                            other, () -> imports(part, other, modules), unreadable -> List.of()),
                    compilation::report);
              }
            });
  }

  private static Set<Path> identities(List<Replacement> replacements) {
    return replacements.stream()
        .map(replacement -> Replacement.identityOf(replacement.source()))
        .collect(Collectors.toSet());
  }

  private static Path surroundings(Path root) {
    Path absolute = root.toAbsolutePath().normalize();
    int count = absolute.getNameCount();
    return count >= 3 && absolute.getName(count - 3).toString().equals("src")
        ? root.resolve("../..").normalize()
        : root;
  }

  private static List<CompilerMessage> imports(
      Compilation part, InputFile other, Set<Path> modules) {
    SourceFile file = part.sources().read(SearchPath.file(other.path()));
    List<CompilerMessage> errors = new ArrayList<>();
    for (String lookup : part.workspace().read(file).lookups().stream().sorted().toList()) {
      SearchPath.LocatedFile found = part.sources().roots().find(lookup);
      if (found != null
          && !found.packed()
          && modules.contains(Replacement.identityOf(Path.of(found.name())))) {
        errors.add(
            CompilerMessages.error(
                other.path().toString(),
                "this file imports syntax from "
                    + found.name()
                    + ", which would be removed; name this file or its folder too"));
      }
    }
    return errors;
  }

  private static Result translate(Compilation part, InputFile input) {
    SearchPath.LocatedFile located = SearchPath.file(input.path());
    byte[] original = part.sources().bytes(located);
    SourceFile file = part.sources().decode(located, original);
    Translation translation = part.translate(input, file);
    List<CompilerMessage> diagnostics = new ArrayList<>(translation.diagnostics());
    if (translation.hasErrors()) {
      return new Result(null, diagnostics);
    }
    String text = translation.text();
    byte[] java = null;
    if (text != null) {
      java = Encodings.encodeLike(original, file.text(), text, part.settings().encoding);
      if (java == null) {
        diagnostics.add(
            CompilerMessages.error(
                located.name(),
                "writing this file's text in "
                    + part.settings().encoding.name()
                    + " does not give its bytes back; convert the file to UTF-8 first"));
        return new Result(null, diagnostics);
      }
      if (Encodings.hasUtf8Mark(java)) {
        diagnostics.add(
            new CompilerMessage(
                MessageSeverity.WARNING,
                "the file begins with a byte-order mark, which is kept, but which javac refuses",
                MessagePosition.of(located.name()),
                List.of()));
      }
    }
    return new Result(
        new Replacement(input.path(), original, java, translation.declaresModules(), false),
        diagnostics);
  }

  private Map<Path, List<InputFile>> byRoot(List<InputFile> inputs) {
    Map<Path, List<InputFile>> groups = new LinkedHashMap<>();
    for (InputFile input : inputs) {
      Path root =
          rootOfFolder.computeIfAbsent(
              input.path().resolveSibling(""), folder -> compilation.rootOf(input));
      groups.computeIfAbsent(root, key -> new ArrayList<>()).add(input);
    }
    return groups;
  }

  /**
   * A compilation that looks in one root first, and then in the nearest others. Several roots may
   * have a module or type of the same name, and each must get the one that its build gave it.
   */
  private Compilation seenFrom(Path root) {
    Set<Path> roots = new LinkedHashSet<>(List.of(root));
    compilation.roots().stream()
        .sorted(Comparator.comparingInt(other -> -sharedNames(root, other)))
        .forEach(roots::add);
    return compilation.withRoots(List.copyOf(roots));
  }

  private static int sharedNames(Path one, Path other) {
    Path first = one.toAbsolutePath().normalize();
    Path second = other.toAbsolutePath().normalize();
    int count = 0;
    while (count < Math.min(first.getNameCount(), second.getNameCount())
        && first.getName(count).equals(second.getName(count))) {
      count++;
    }
    return count;
  }
}
