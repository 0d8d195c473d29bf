package dev.contour.lsp.search;

import static java.util.Objects.requireNonNull;

import dev.contour.compiler.internal.sources.InputFile;
import dev.contour.java.declarations.TypeName;
import dev.contour.lsp.analysis.Analyzer;
import dev.contour.lsp.analysis.Analyzers;
import dev.contour.lsp.analysis.Place;
import dev.contour.lsp.project.SourceSet;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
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
   * @param file the source that declares it
   * @param newFile where that must go, because it is named after the type; null if it stays
   */
  public record Plan(List<Change> changes, Path file, @Nullable Path newFile) {}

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
      return new Plan(List.of(), requireNonNull(target.declaringFile()), null);
    }
    Path file = requireNonNull(target.declaringFile());
    Path newFile =
        target.isTopLevelType() && new InputFile(file, null).stem().equals(oldName)
            ? file.resolveSibling(
                newName + (Analyzer.isPlain(file) ? ".java" : InputFile.EXTENSION))
            : null;
    if (target.isTopLevelType()
        && analyzers
                .of(file)
                .sourceOf(
                    new TypeName(
                        TypeName.topLevel(target.occurrence().symbol()).packageName(), newName))
            != null) {
      throw new RefusedException("the package has a type '" + newName + "' already");
    }
    if (newFile != null && Files.exists(newFile) && !newName.equalsIgnoreCase(oldName)) {
      throw new RefusedException("there is a file " + newFile.getFileName() + " already");
    }
    Search before = search(Set.of(oldName, newName));
    Set<String> family = before.familyOf(target.occurrence().symbol());
    requireWritten(before, family);
    Map<String, String> newNames = new HashMap<>();
    family.forEach(symbol -> newNames.put(symbol, newName));
    Map<Occurrence, String> derived = derivedNames(before.of(family), changes(before, newNames));
    if (!derived.isEmpty()) {
      before =
          search(
              Stream.of(
                      Stream.of(oldName, newName),
                      derived.keySet().stream().map(Occurrence::name),
                      derived.values().stream())
                  .flatMap(words -> words)
                  .collect(Collectors.toSet()));
      for (Map.Entry<Occurrence, String> entry : derived.entrySet()) {
        before
            .familyOf(entry.getKey().symbol())
            .forEach(symbol -> newNames.putIfAbsent(symbol, entry.getValue()));
      }
    }
    if (!before.unread.isEmpty()) {
      throw new RefusedException(
          "mend the error at "
              + Trial.describe(before.unread.get(0))
              + " first, since the code there may use '"
              + oldName
              + "'");
    }
    return new Plan(completed(changes(before, newNames), before, newName), file, newFile);
  }

  /** A construct may call a method that the user never names, as an operator does. */
  private Search search(Set<String> words) {
    Set<Path> implicitUsers =
        target.occurrence().kind() == Occurrence.Kind.METHOD
            ? Search.implicitUsers(oldName, target.sets(), analyzers)
            : Set.of();
    return new Search(
        words,
        Stream.concat(target.files(words, analyzers).stream(), implicitUsers.stream())
            .distinct()
            .toList(),
        implicitUsers,
        analyzers,
        checkCancelled);
  }

  /**
   * The changes, once they do no harm. A construct may take the name where Java has none, as for a
   * named argument. That shows as harm at the old name, which is then changed too.
   */
  private List<Change> completed(List<Change> first, Search before, String newName) {
    List<Change> changes = new ArrayList<>(first);
    while (true) {
      Trial trial = new Trial(changes, analyzers);
      List<Trial.Harm> harms = trial.harms(before, trial.run(before::again));
      if (harms.isEmpty()) {
        return changes;
      }
      Set<String> changed =
          changes.stream()
              .map(change -> change.place.key())
              .collect(Collectors.toCollection(HashSet::new));
      List<Change> more =
          harms.stream()
              .map(harm -> Place.ofWord(harm.place().file(), harm.place().start()))
              .filter(word ->
                  word.text().equals(oldName)
                      && !Analyzer.isPlain(Path.of(word.file().name()))
                      && changed.add(word.key()))
              .map(word -> new Change(word, newName))
              .toList();
      if (more.isEmpty()) {
        throw new RefusedException("this would " + harms.get(0).reason());
      }
      changes.addAll(more);
    }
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
                    + Trial.describe(made)
                    + "; rename that instead"
                : "'"
                    + oldName
                    + "' is declared by the construct at "
                    + Trial.describe(made)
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
    Trial trial = new Trial(changes, analyzers);
    List<Occurrence> renamed =
        trial.run(() ->
            DerivedNames.at(old.stream().map(one -> trial.moved(one.place())).toList(), analyzers));
    if (renamed.size() != old.size()) {
      throw new RefusedException(
          "under the new name, an extension would make other members from '" + oldName + "'");
    }
    Map<Occurrence, String> names = new LinkedHashMap<>();
    IntStream.range(0, old.size())
        .filter(i -> !old.get(i).name().equals(renamed.get(i).name()))
        .forEach(i -> names.put(old.get(i), renamed.get(i).name()));
    return Collections.unmodifiableMap(names);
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
}
