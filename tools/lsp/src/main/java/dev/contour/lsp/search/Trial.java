package dev.contour.lsp.search;

import dev.contour.lsp.analysis.Analyzers;
import dev.contour.lsp.analysis.Place;
import dev.contour.meta.ide.EditedText;
import dev.contour.meta.text.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tries some edits out: compares what each name means, and the errors, before and after them. */
final class Trial {
  /**
   * Something that the edits would change.
   *
   * @param place where, in the text as it is now
   * @param reason the end of a sentence that begins "this would"
   */
  record Harm(Place place, String reason) {}

  private final Analyzers analyzers;
  private final Map<String, EditedText> texts = new HashMap<>();

  Trial(List<Renaming.Change> changes, Analyzers analyzers) {
    this.analyzers = analyzers;
    changes.stream()
        .collect(Collectors.groupingBy(change -> change.place().file().name()))
        .forEach((file, own) ->
            texts.put(
                file,
                EditedText.of(read(file).text())
                    .with(
                        own.stream()
                            .map(change ->
                                new EditedText.Replacement(
                                    change.place().start(), change.place().end(), change.newName()))
                            .toList())));
  }

  /** Does some work while this thread sees the files with the edits. */
  <T> T run(Supplier<T> work) {
    Map<Path, Optional<String>> earlier = new HashMap<>();
    try {
      texts.forEach((file, text) -> {
        earlier.put(Path.of(file), Optional.ofNullable(analyzers.texts().inEditor(Path.of(file))));
        analyzers.edited(Path.of(file), text.text());
      });
      return work.get();
    } finally {
      earlier.forEach((file, text) -> analyzers.edited(file, text.orElse(null)));
    }
  }

  /** The start of a place, once the edits are made. */
  Place moved(Place place) {
    EditedText text = texts.get(place.file().name());
    int start = text == null ? place.start() : text.fromOriginal(place.start());
    return new Place(place.file(), start, start);
  }

  /** The new errors; if there are none, the names that would mean something else. */
  List<Harm> harms(Search before, Search after) {
    List<Harm> harms = new ArrayList<>();
    List<String> known =
        before.errors.stream()
            .map(error -> describe(error.place()))
            .collect(Collectors.toCollection(ArrayList::new));
    for (Search.Failure error : after.errors) {
      if (!known.remove(describe(error.place()))) {
        harms.add(
            new Harm(
                original(error.place()),
                "cause an error at " + describe(error.place()) + ": " + error.message()));
      }
    }
    if (!harms.isEmpty()) {
      return harms;
    }
    Map<String, Set<String>> old = meanings(before, this::moved);
    Map<String, Set<String>> now = meanings(after, place -> place);
    for (Occurrence one : before.found) {
      String key = moved(one.place()).key();
      if (one.spelled() == Occurrence.Spelled.BY_USER
          && !Objects.equals(old.get(key), now.get(key))) {
        harms.add(
            new Harm(
                one.place(),
                "change the meaning of '" + one.name() + "' at " + describe(one.place())));
      }
    }
    return harms;
  }

  static String describe(Place place) {
    return place.file().simpleName() + ":" + place.file().lineOf(place.start());
  }

  /**
   * For each name that the user wrote, the declarations that it means and that it overrides. Those
   * are told by their places, since names change.
   */
  private static Map<String, Set<String>> meanings(Search search, UnaryOperator<Place> move) {
    Map<String, String> declaredAt = new HashMap<>();
    search.found.stream()
        .filter(Occurrence::isDeclaration)
        .forEach(one -> declaredAt.putIfAbsent(one.symbol(), move.apply(one.inFile()).key()));
    Map<String, Set<String>> meanings = new HashMap<>();
    for (Occurrence one : search.found) {
      if (one.spelled() == Occurrence.Spelled.BY_USER) {
        Stream.concat(
                Stream.of(one.symbol()),
                one.kind() == Occurrence.Kind.METHOD ? one.above().stream() : Stream.empty())
            .forEach(symbol ->
                meanings
                    .computeIfAbsent(move.apply(one.place()).key(), _ -> new HashSet<>())
                    .add(declaredAt.getOrDefault(symbol, symbol)));
      }
    }
    return meanings;
  }

  private Place original(Place edited) {
    EditedText text = texts.get(edited.file().name());
    return text == null
        ? edited
        : new Place(
            read(edited.file().name()),
            text.toOriginal(edited.start()),
            text.toOriginal(edited.start()));
  }

  private SourceFile read(String file) {
    return analyzers.of(Path.of(file)).read(Path.of(file));
  }
}
