package dev.contour.lsp.search;

import dev.contour.compiler.internal.attribution.Attributor;
import dev.contour.lsp.analysis.Analyzer;
import dev.contour.lsp.analysis.Analyzers;
import dev.contour.lsp.analysis.Place;
import dev.contour.lsp.analysis.ViewMaker;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds the members whose names extensions made from a name, as {@code getTotal} is from {@code
 * total}.
 */
final class DerivedNames {
  private DerivedNames() {}

  /**
   * Their declarations, in order, for those of some occurrences that are the user's declarations.
   */
  static List<Occurrence> of(List<Occurrence> occurrences, Analyzers analyzers) {
    return at(
        occurrences.stream()
            .filter(one ->
                one.isDeclaration()
                    && one.spelled() == Occurrence.Spelled.BY_USER
                    && one.kind() != Occurrence.Kind.LOCAL)
            .map(Occurrence::place)
            .toList(),
        analyzers);
  }

  /** The same for the names at some places. */
  static List<Occurrence> at(List<Place> names, Analyzers analyzers) {
    Set<String> keys = names.stream().map(Place::key).collect(Collectors.toSet());
    return names.stream()
        .map(place -> Path.of(place.file().name()))
        .distinct()
        .filter(path -> !Analyzer.isPlain(path))
        .flatMap(path -> {
          Analyzer analyzer = analyzers.of(path);
          return Occurrences.in(
              analyzer.attribute(
                  analyzer.views().of(analyzer.read(path), ViewMaker.Focus.NO_BODY),
                  Attributor.Depth.TYPES),
              name -> true)
              .stream();
        })
        .filter(one ->
            one.isDeclaration()
                && one.spelled() == Occurrence.Spelled.DERIVED
                && one.kind() != Occurrence.Kind.LOCAL
                && !one.name().isEmpty()
                && keys.contains(one.place().key()))
        .toList();
  }
}
