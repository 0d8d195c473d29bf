package dev.contour.lsp.features;

import dev.contour.lsp.analysis.Analyzer;
import dev.contour.lsp.analysis.Analyzers;
import dev.contour.lsp.completion.NameFilter;
import dev.contour.lsp.project.SourceSet;
import dev.contour.lsp.protocol.Uris;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.lsp4j.SymbolInformation;

/**
 * Finds types, members and modules by name in all of a workspace's sources. It belongs to one
 * thread.
 */
public final class WorkspaceSymbols {
  private static final int MOST = 500;

  /** The symbols of a file, and the hash of the text that they are of. */
  private record Indexed(int text, List<SymbolInformation> symbols) {}

  private final Map<Path, Indexed> files = new HashMap<>();

  @SuppressWarnings(
      "deprecation") // WorkspaceSymbol is the same to a client, unless it leaves ranges to be
  // resolved.
  public List<SymbolInformation> find(
      String query, Analyzers analyzers, Uris uris, Runnable checkCancelled) {
    NameFilter filter = new NameFilter(query);
    String lowerCase = query.toLowerCase(Locale.ROOT);
    List<SymbolInformation> found = new ArrayList<>();
    for (SourceSet set : analyzers.allSets()) {
      Analyzer analyzer = analyzers.of(set);
      for (Path file : analyzers.sourcesOf(set)) {
        checkCancelled.run();
        int text = analyzer.read(file).text().hashCode();
        files
            .compute(
                file,
                (key, known) ->
                    known != null && known.text == text
                        ? known
                        : new Indexed(
                            text,
                            Outline.flattened(Outline.of(file, analyzer), uris.of(file), null)))
            .symbols
            .stream()
            .filter(symbol ->
                filter.test(symbol.getName())
                    || symbol.getName().toLowerCase(Locale.ROOT).contains(lowerCase))
            .forEach(found::add);
      }
    }
    return found.stream()
        .sorted(
            Comparator.comparing((SymbolInformation symbol) -> !filter.test(symbol.getName()))
                .thenComparingInt(symbol -> symbol.getName().length()))
        .limit(MOST)
        .toList();
  }
}
