package dev.contour.lsp.search;

import static java.util.Objects.requireNonNull;

import dev.contour.compiler.internal.sources.InputFile;
import dev.contour.lsp.analysis.Analyzers;
import dev.contour.lsp.analysis.Place;
import dev.contour.lsp.project.SourceSet;
import dev.contour.meta.ide.EditedText;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/**
 * Works out the edits that rename something, and the names that extensions derive from it. It then
 * tries them out, and refuses if there would be a new error, or a name would mean something else.
 */
public final class Renaming {
  /** Says why something cannot be renamed. */
  public static final class RefusedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RefusedException(String reason) {
      super(reason, null, false, false);
    }
  }

  /** A name to change. */
  public record Change(Place place, String newName) {}

  /**
   * What a rename takes.
   *
   * @param namedAfterIt the source that has the type's name, and must get the new one; null if
   *     there is none
   */
  public record Plan(List<Change> changes, @Nullable Path namedAfterIt) {}

  private final Target target;
  private final Analyzers analyzers;
  private final Runnable checkCancelled;
  private final String oldName;

  public Renaming(Target target, Analyzers analyzers, Runnable checkCancelled) {
    this.target = target;
    this.analyzers = analyzers;
    this.checkCancelled = checkCancelled;
    this.oldName = target.occurrence().name();
  }

  /**
   * Looks at the declaration alone.
   *
   * @throws RefusedException if no new name could do
   */
  public void requireRenamable() {
    if (target.occurrence().symbol().startsWith("package ")) {
      throw new RefusedException("a package cannot be renamed here");
    }
    if (target.declaringFile() == null) {
      throw new RefusedException("'" + oldName + "' is declared in a library");
    }
    Search search =
        new Search(Set.of(oldName), List.of(target.declaringFile()), analyzers, checkCancelled);
    requireWritten(search, Set.of(target.occurrence().symbol()));
  }

  /**
   * The edits.
   *
   * @throws RefusedException if they would be wrong
   */
  public Plan plan(String newName) {
    if (!SourceVersion.isIdentifier(newName) || SourceVersion.isKeyword(newName)) {
      throw new RefusedException("'" + newName + "' is not a name in Java");
    }
    requireRenamable();
    if (newName.equals(oldName)) {
      return new Plan(List.of(), null);
    }
    Set<String> words = new HashSet<>(Set.of(oldName, newName));
    Search before =
        new Search(words, target.files(Set.of(oldName), analyzers), analyzers, checkCancelled);
    Set<String> family = before.familyOf(target.occurrence().symbol());
    requireWritten(before, family);
    Map<String, String> newNames = new HashMap<>();
    family.forEach(symbol -> newNames.put(symbol, newName));
    Map<Occurrence, String> derived = derivedNames(before.of(family), changes(before, newNames));
    if (!derived.isEmpty()) {
      Set<String> oldWords =
          Stream.concat(Stream.of(oldName), derived.keySet().stream().map(Occurrence::name))
              .collect(Collectors.toSet());
      words.addAll(oldWords);
      words.addAll(derived.values());
      before = new Search(words, target.files(oldWords, analyzers), analyzers, checkCancelled);
      for (Map.Entry<Occurrence, String> entry : derived.entrySet()) {
        before
            .familyOf(entry.getKey().symbol())
            .forEach(symbol -> newNames.putIfAbsent(symbol, entry.getValue()));
      }
    }
    if (!before.unread.isEmpty()) {
      throw new RefusedException(
          "mend the error at "
              + describe(before.unread.get(0))
              + " first, since the code there may use '"
              + oldName
              + "'");
    }
    List<Change> changes = changes(before, newNames);
    tryOut(changes, before, words, newNames.keySet());
    Path file = requireNonNull(target.declaringFile());
    boolean namesFile =
        target.occurrence().kind() == Occurrence.Kind.TYPE
            && new InputFile(file, null).stem().equals(oldName);
    return new Plan(changes, namesFile ? file : null);
  }

  private void requireWritten(Search search, Set<String> symbols) {
    for (String symbol : new TreeSet<>(symbols)) {
      List<Occurrence> declarations =
          search.of(Set.of(symbol)).stream().filter(Occurrence::isDeclaration).toList();
      if (declarations.isEmpty()) {
        throw new RefusedException(
            symbol.equals(target.occurrence().symbol())
                ? "'" + oldName + "' is not declared in any source"
                : "'"
                    + oldName
                    + "' overrides a method of "
                    + symbol.substring(0, Math.max(0, symbol.indexOf('#')))
                    + ", which is not in the project");
      }
      Place made = declarations.get(0).inFile();
      if (declarations.stream().noneMatch(one -> one.spelled() == Occurrence.Spelled.BY_USER)) {
        throw new RefusedException(
            SourceVersion.isIdentifier(made.text())
                ? "an extension derives '"
                    + oldName
                    + "' from '"
                    + made.text()
                    + "' at "
                    + describe(made)
                    + "; rename that instead"
                : "'"
                    + oldName
                    + "' is declared by the construct at "
                    + describe(made)
                    + ", and not written there");
      }
    }
  }

  /** The new name of each derived member, as the extension makes it when the edits are in place. */
  private Map<Occurrence, String> derivedNames(List<Occurrence> family, List<Change> changes) {
    List<Occurrence> old = DerivedNames.of(family, analyzers);
    if (old.isEmpty()) {
      return Map.of();
    }
    List<Occurrence> renamed =
        withChanges(
            changes,
            texts ->
                DerivedNames.at(
                    old.stream().map(one -> moved(one.place(), texts)).toList(), analyzers));
    if (renamed.size() != old.size()) {
      throw new RefusedException(
          "under the new name, an extension would make other members from '" + oldName + "'");
    }
    Map<Occurrence, String> names = new LinkedHashMap<>();
    IntStream.range(0, old.size())
        .filter(i -> !old.get(i).name().equals(renamed.get(i).name()))
        .forEach(i -> names.put(old.get(i), renamed.get(i).name()));
    return names;
  }

  private List<Change> changes(Search search, Map<String, String> newNames) {
    Map<String, Change> changes = new LinkedHashMap<>();
    List<SourceSet> sets = analyzers.allSets();
    for (Occurrence one : search.of(newNames.keySet())) {
      String file = one.place().file().name();
      if (one.spelled() != Occurrence.Spelled.DERIVED
          && !file.contains("!/")
          && sets.stream().anyMatch(set -> set.holds(Path.of(file)))) {
        changes.putIfAbsent(
            one.place().key(), new Change(one.place(), requireNonNull(newNames.get(one.symbol()))));
      }
    }
    return List.copyOf(changes.values());
  }

  /** Names that meant the same must do so afterwards, and no others. */
  private void tryOut(List<Change> changes, Search before, Set<String> words, Set<String> symbols) {
    withChanges(
        changes,
        texts -> {
          Search after =
              new Search(words, List.copyOf(before.errors.keySet()), analyzers, checkCancelled);
          before.errors.forEach(
              (file, errors) -> {
                List<String> now = after.errors.getOrDefault(file, List.of());
                if (now.size() > errors.size()) {
                  throw new RefusedException(
                      "this would cause an error at "
                          + file.getFileName()
                          + ":"
                          + now.stream()
                              .filter(error -> !errors.contains(error))
                              .findFirst()
                              .orElse(now.get(0)));
                }
              });
          Set<String> expected =
              before.of(symbols).stream()
                  .filter(Renaming::isUsers)
                  .map(one -> moved(one.place(), texts).key())
                  .collect(Collectors.toSet());
          Set<String> renamed = new HashSet<>();
          after.found.stream()
              .filter(
                  one ->
                      isUsers(one)
                          && expected.contains(one.place().key())
                          && !renamed.contains(one.symbol()))
              .forEach(one -> renamed.addAll(after.familyOf(one.symbol())));
          Optional<Occurrence> captured =
              after.of(renamed).stream()
                  .filter(
                      one ->
                          isUsers(one)
                              && (!expected.contains(one.place().key())
                                  || !after.of(Set.of(one.symbol())).stream()
                                      .anyMatch(Occurrence::isDeclaration)))
                  .findFirst();
          if (captured.isPresent() || renamed.size() > symbols.size()) {
            throw new RefusedException(
                "this would change the meaning of "
                    + captured
                        .map(one -> "'" + one.name() + "' at " + describe(one.place()))
                        .orElse("a name, or make one method override another"));
          }
          return true;
        });
  }

  private static boolean isUsers(Occurrence occurrence) {
    return occurrence.spelled() == Occurrence.Spelled.BY_USER;
  }

  /** Does some work while this thread sees the files with the changes. */
  private <T> T withChanges(List<Change> changes, Function<Map<String, EditedText>, T> work) {
    Map<String, EditedText> texts = new HashMap<>();
    changes.stream()
        .collect(Collectors.groupingBy(change -> change.place.file().name()))
        .forEach(
            (file, own) ->
                texts.put(
                    file,
                    EditedText.of(analyzers.of(Path.of(file)).read(Path.of(file)).text())
                        .with(
                            own.stream()
                                .map(
                                    change ->
                                        new EditedText.Replacement(
                                            change.place.start(),
                                            change.place.end(),
                                            change.newName))
                                .toList())));
    Map<Path, Optional<String>> earlier = new HashMap<>();
    try {
      texts.forEach(
          (file, text) -> {
            earlier.put(
                Path.of(file), Optional.ofNullable(analyzers.texts().inEditor(Path.of(file))));
            analyzers.edited(Path.of(file), text.text());
          });
      return work.apply(texts);
    } finally {
      earlier.forEach((file, text) -> analyzers.edited(file, text.orElse(null)));
    }
  }

  /** The start of a place, once the changes are made. */
  private static Place moved(Place place, Map<String, EditedText> texts) {
    EditedText text = texts.get(place.file().name());
    int start = text == null ? place.start() : text.fromOriginal(place.start());
    return new Place(place.file(), start, start);
  }

  private static String describe(Place place) {
    return place.file().simpleName() + ":" + place.file().lineOf(place.start());
  }
}
