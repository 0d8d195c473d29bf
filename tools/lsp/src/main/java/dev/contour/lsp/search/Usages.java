package dev.contour.lsp.search;

import dev.contour.lsp.analysis.Analyzers;
import dev.contour.lsp.analysis.Place;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** References and implementations. */
public final class Usages {
  private Usages() {}

  /** The uses of a target, with those of the names that extensions derive from it. */
  public static List<Place> references(
      Target target, boolean withDeclarations, Analyzers analyzers, Runnable checkCancelled) {
    Set<String> words = new HashSet<>(Set.of(target.occurrence().name()));
    Search search = new Search(words, target.files(words, analyzers), analyzers, checkCancelled);
    Set<String> family = search.familyOf(target.occurrence().symbol());
    List<Occurrence> all = new ArrayList<>(search.of(family));
    List<Occurrence> derived = DerivedNames.of(all, analyzers);
    if (!derived.isEmpty()) {
      Set<String> more = derived.stream().map(Occurrence::name).collect(Collectors.toSet());
      new Search(more, target.files(more, analyzers), analyzers, checkCancelled)
          .of(derived.stream().map(Occurrence::symbol).collect(Collectors.toSet())).stream()
              .filter(one -> one.spelled() == Occurrence.Spelled.BY_USER)
              .forEach(all::add);
    }
    Set<String> declared =
        all.stream()
            .filter(Occurrence::isDeclaration)
            .map(one -> one.inFile().key())
            .collect(Collectors.toSet());
    return distinct(
        all.stream()
            .filter(one -> withDeclarations || !declared.contains(one.inFile().key()))
            // A template uses a name wherever its rule is used. That counts only where the user
            // wrote no such name.
            .filter(one ->
                one.spelled() == Occurrence.Spelled.BY_USER
                    || one.isDeclaration()
                    || all.stream()
                        .noneMatch(other ->
                            other.spelled() == Occurrence.Spelled.BY_USER
                                && other.file().equals(one.file())
                                && one.inFile().start() <= other.place().start()
                                && other.place().start() < one.inFile().end())));
  }

  /** The types below a type, or the methods that override a method. */
  public static List<Place> implementations(
      Target target, Analyzers analyzers, Runnable checkCancelled) {
    List<Occurrence> below = new ArrayList<>();
    Set<String> searched = new HashSet<>();
    Set<String> words = Set.of(target.occurrence().name());
    while (searched.addAll(words)) {
      List<Occurrence> found =
          new Search(words, target.files(words, analyzers), analyzers, checkCancelled)
              .found.stream()
                  .filter(one -> one.above().contains(target.occurrence().symbol()))
                  .toList();
      below.addAll(found);
      words =
          found.stream()
              .map(Occurrence::name)
              .filter(name -> !name.isEmpty() && !searched.contains(name))
              .collect(Collectors.toSet());
    }
    return distinct(below.stream());
  }

  private static List<Place> distinct(Stream<Occurrence> occurrences) {
    Set<String> seen = new HashSet<>();
    return occurrences.map(Occurrence::inFile).filter(place -> seen.add(place.key())).toList();
  }
}
