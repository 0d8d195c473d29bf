package dev.contour.lsp.analysis;

import static java.util.Objects.requireNonNull;

import dev.contour.compiler.internal.options.Settings;
import dev.contour.compiler.internal.sources.InputFile;
import dev.contour.java.JavaLanguage;
import dev.contour.lsp.project.BuildPath;
import dev.contour.lsp.project.ExtraPaths;
import dev.contour.lsp.project.Folders;
import dev.contour.lsp.project.SourceSet;
import dev.contour.lsp.project.SourceTexts;
import dev.contour.lsp.project.WorkspaceLayout;
import dev.contour.meta.driver.Workspace;
import dev.contour.meta.text.SourceFile;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thread's picture of the workspace: the texts, the source sets, and an {@link Analyzer} for
 * each set in use.
 */
public final class Analyzers implements AutoCloseable {
  private final Settings given;
  private final SourceTexts texts = new SourceTexts();
  private final Map<BuildPath, Analyzer> byPath = new HashMap<>();
  private final Map<SourceSet, BuildPath> paths = new HashMap<>();
  private Map<Path, ExtraPaths> folders = Map.of();
  private ExtraPaths elsewhere = ExtraPaths.NONE;
  private @Nullable WorkspaceLayout layout;

  public Analyzers(Settings given) {
    this.given = given;
  }

  /**
   * Sets the workspace folders.
   *
   * @param forOthers the paths for files that are in none of them
   */
  public void configure(Map<Path, ExtraPaths> newFolders, ExtraPaths forOthers) {
    folders = newFolders;
    elsewhere = forOthers;
    readLayoutAgain();
  }

  /**
   * Looks for builds' models again when one is next needed. What was learnt of a set that stays the
   * same is kept.
   */
  public void readLayoutAgain() {
    layout = null;
    paths.clear();
  }

  /** Sets a file's text in the editor; null closes it. */
  public void edited(Path file, @Nullable String text) {
    texts.set(file, text);
    changed(List.of(file));
  }

  /**
   * Takes note of sources that have changed, appeared or gone. A build's copies and translations of
   * them do not count.
   */
  public void changed(List<Path> files) {
    byPath.forEach((path, analyzer) ->
        files.stream()
            .filter(file ->
                Stream.concat(path.roots().stream(), analyzer.settings().syntaxPath.stream())
                    .anyMatch(file::startsWith))
            .forEach(analyzer::changed));
  }

  public SourceTexts texts() {
    return texts;
  }

  public WorkspaceLayout layout() {
    layout = layout != null ? layout : new WorkspaceLayout(List.copyOf(folders.keySet()));
    return layout;
  }

  /** The analyzer for a file's source set. */
  public Analyzer of(Path file) {
    return of(setOf(file));
  }

  public Analyzer of(SourceSet set) {
    BuildPath path =
        paths.computeIfAbsent(set, key -> BuildPath.of(set, layout(), extraPathsOf(set)));
    // What was read under a set's earlier paths is of no more use.
    for (BuildPath earlier : List.copyOf(byPath.keySet())) {
      if (!earlier.equals(path) && earlier.own().roots().equals(set.roots())) {
        requireNonNull(byPath.remove(earlier)).close();
      }
    }
    Analyzer known = byPath.get(path);
    if (known != null && known.isOutdated()) {
      known.close();
      byPath.remove(path);
    }
    return byPath.computeIfAbsent(path, key -> new Analyzer(path, given, texts));
  }

  /** The sets that can use what a set declares, with that set itself. */
  public List<SourceSet> usersOf(SourceSet set) {
    return Stream.concat(
            Stream.of(set),
            layout().sets().stream().filter(other -> layout().visibleFrom(other).contains(set)))
        .distinct()
        .toList();
  }

  /** The projects' sets, and those of the open files that are in no project. */
  public List<SourceSet> allSets() {
    return Stream.concat(layout().sets().stream(), texts.openFiles().stream().map(this::setOf))
        .distinct()
        .toList();
  }

  /**
   * The sources of a set, on disk or in the editor. A {@code .java} beside an {@code .xjava} is its
   * translation, and left out.
   */
  public List<Path> sourcesOf(SourceSet set) {
    Set<Path> all = new TreeSet<>();
    set.roots().stream()
        .filter(root -> set.isGuessed() || !root.startsWith(set.model().generatedSources()))
        .forEach(root -> all.addAll(Folders.find(root, ".java", InputFile.EXTENSION)));
    texts.openFiles().stream().filter(set::holds).forEach(all::add);
    return all.stream()
        .filter(file ->
            !(Analyzer.isPlain(file)
                && all.contains(
                    file.resolveSibling(new InputFile(file, null).stem() + InputFile.EXTENSION))))
        .toList();
  }

  public SourceSet setOf(Path file) {
    return layout()
        .setOf(
            file,
            () ->
                new InputFile(file, null)
                    .root(
                        new Workspace(JavaLanguage.get())
                            .packageOf(new SourceFile("", texts.read(file, given.encoding)))));
  }

  /** Forgets all that it has read, as after a fault. */
  @Override
  public void close() {
    byPath.values().forEach(Analyzer::close);
    byPath.clear();
  }

  private ExtraPaths extraPathsOf(SourceSet set) {
    return folders.entrySet().stream()
        .filter(folder -> set.project().startsWith(folder.getKey()))
        .max(Comparator.comparingInt(folder -> folder.getKey().getNameCount()))
        .map(Map.Entry::getValue)
        .orElse(elsewhere);
  }
}
