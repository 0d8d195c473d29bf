package dev.contour.compiler.internal.leave;

import static java.util.Objects.requireNonNull;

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
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Translates the sources in memory, and checks that no source that stays needs their modules. */
final class Translations {
  private record Result(@Nullable Replacement replacement, List<CompilerMessage> diagnostics) {
    boolean agreesWith(Result other) {
      if (replacement == null || other.replacement == null) {
        return replacement == null && other.replacement == null;
      }
      return Arrays.equals(replacement.java(), other.replacement.java());
    }
  }

  private final Compilation compilation;
  private final Map<Path, Path> rootOfFolder = new HashMap<>();

  Translations(Compilation compilation) {
    this.compilation = compilation;
  }

  /** The replacements of those inputs that have no errors. */
  List<Replacement> of(List<InputFile> inputs) {
    List<Replacement> replacements = new ArrayList<>();
    byRoot(inputs)
        .forEach((root, files) -> {
          for (Result result : translate(new RootView(root, compilation), files)) {
            compilation.report(result.diagnostics);
            if (result.replacement != null) {
              replacements.add(result.replacement);
            }
          }
        });
    return replacements;
  }

  /** Translates one root's files, and refuses those that depend on a root that is in doubt. */
  private List<Result> translate(RootView view, List<InputFile> files) {
    List<Result> results = translate(view.narrow(), files);
    if (view.narrow().equals(view.wide())) {
      return results;
    }
    if (admitNeededRoots(view, files, results)) {
      results = translate(view.narrow(), files);
    }
    List<Result> wide = view.narrow().equals(view.wide()) ? results : translate(view.wide(), files);
    for (int i = 0; i < files.size(); i++) {
      if (!results.get(i).agreesWith(wide.get(i))) {
        String message =
            "this file's translation depends on whether its build sees "
                + view.possible().stream().map(Path::toString).collect(Collectors.joining(" or "))
                + "; leave each root by itself, with the class path of its build, and those that"
                + " import syntax first";
        results.set(
            i,
            new Result(
                null, List.of(CompilerMessages.error(files.get(i).path().toString(), message))));
      }
    }
    return results;
  }

  /** A build that works must have shown a root the modules that it finds nowhere else. */
  private boolean admitNeededRoots(RootView view, List<InputFile> files, List<Result> results) {
    boolean admitted = false;
    try (Compilation narrow = compilation.withRoots(view.narrow());
        Compilation wide = compilation.withRoots(view.wide())) {
      for (int i = 0; i < files.size(); i++) {
        InputFile file = files.get(i);
        if (results.get(i).replacement == null) {
          for (String lookup :
              Compilation.guarded(file, () -> lookups(wide, file), error -> List.<String>of())) {
            admitted |=
                narrow.sources().fingerprint(lookup).equals("-") && view.admitRootOf(lookup);
          }
        }
      }
    }
    return admitted;
  }

  private List<Result> translate(List<Path> roots, List<InputFile> files) {
    List<Result> results = new ArrayList<>();
    try (Compilation part = compilation.withRoots(roots)) {
      part.forEach(
          files,
          input ->
              Compilation.guarded(
                  input, () -> translate(part, input), error -> new Result(null, List.of(error))),
          results::add);
    }
    return results;
  }

  /**
   * Reports each source that stays, and imports a module that would go. It looks in the source
   * roots and their {@link SourceRoot#surroundings}.
   */
  void checkOtherSources(List<Replacement> replacements) {
    Set<Path> leaving = identities(replacements);
    Set<Path> modules =
        identities(replacements.stream().filter(Replacement::declaresModules).toList());
    if (modules.isEmpty()) {
      return;
    }
    List<Path> folders =
        compilation.roots().stream()
            .flatMap(root -> new SourceRoot(root).surroundings().stream())
            .toList();
    List<InputFile> others =
        InputFile.find(folders, InputFile.EXTENSION, unreadable -> {}).stream()
            .filter(other -> !leaving.contains(Replacement.identityOf(other.path())))
            .toList();
    byRoot(others)
        .forEach((root, files) -> {
          try (Compilation part = compilation.withRoots(new RootView(root, compilation).wide())) {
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

  /** The files in which a source's modules were looked for. */
  private static List<String> lookups(Compilation part, InputFile input) {
    SourceFile file = part.sources().read(SearchPath.file(input.path()));
    return part.workspace().read(file).lookups().stream().sorted().toList();
  }

  private static List<CompilerMessage> imports(
      Compilation part, InputFile other, Set<Path> modules) {
    List<CompilerMessage> errors = new ArrayList<>();
    for (String lookup : lookups(part, other)) {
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
    AtomicBoolean needsRuntime = new AtomicBoolean();
    Translation translation =
        part.translate(
            input, file, unit -> needsRuntime.set(RuntimeUse.isIn(requireNonNull(unit.tree()))));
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
      if (Encodings.hasMarkThatJavacRefuses(java, part.settings().encoding)) {
        diagnostics.add(
            new CompilerMessage(
                MessageSeverity.WARNING,
                "the file begins with a byte-order mark, which is kept, but which javac refuses"
                    + (Encodings.hasUtf8Mark(java) ? "" : " unless it is given -encoding UTF-16"),
                MessagePosition.of(located.name()),
                List.of()));
      }
    }
    return new Result(
        new Replacement(
            input.path(),
            original,
            java,
            translation.declaresModules(),
            java != null && needsRuntime.get(),
            false),
        diagnostics);
  }

  private Map<Path, List<InputFile>> byRoot(List<InputFile> inputs) {
    Map<Path, List<InputFile>> groups = new LinkedHashMap<>();
    for (InputFile input : inputs) {
      Path root =
          rootOfFolder.computeIfAbsent(
              input.path().resolveSibling(""), folder -> compilation.rootOf(input));
      groups.computeIfAbsent(root, _ -> new ArrayList<>()).add(input);
    }
    return groups;
  }
}
