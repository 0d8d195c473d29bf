package dev.contour.lsp.search;

import dev.contour.compiler.internal.attribution.Attributor;
import dev.contour.lsp.analysis.Analyzer;
import dev.contour.lsp.analysis.Analyzers;
import dev.contour.lsp.analysis.AttributedFile;
import dev.contour.lsp.analysis.JavaView;
import dev.contour.lsp.analysis.NameUse;
import dev.contour.lsp.analysis.Place;
import dev.contour.lsp.analysis.ViewMaker;
import dev.contour.lsp.project.SourceSet;
import dev.contour.meta.ide.EditedText;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/**
 * The occurrences of some words in some sources, and the types that those declare. Only the files
 * and bodies that have one of the words are read by javac.
 */
final class Search {
  /** An error. */
  record Failure(Place place, String message) {}

  /** How many files share a javac task. */
  private static final int BATCH = 40;

  final List<Occurrence> found = new ArrayList<>();

  /** javac's errors and Contour's, in the code that was read. */
  final List<Failure> errors = new ArrayList<>();

  /** The places at which a word is in text that could not be read. */
  final List<Place> unread = new ArrayList<>();

  private final Set<String> words;
  private final Set<Path> whole;
  private final Supplier<Search> again;

  Search(Set<String> words, List<Path> files, Analyzers analyzers, Runnable checkCancelled) {
    this(words, files, Set.of(), analyzers, checkCancelled);
  }

  /**
   * Searches.
   *
   * @param files see {@link #candidates}
   * @param whole those of them of which every body is read
   * @param checkCancelled throws if the answer is no longer wanted
   */
  Search(
      Set<String> words,
      List<Path> files,
      Set<Path> whole,
      Analyzers analyzers,
      Runnable checkCancelled) {
    this.words = words;
    this.whole = whole;
    this.again = () -> new Search(words, files, whole, analyzers, checkCancelled);
    Map<SourceSet, List<Path>> bySet =
        files.stream()
            .collect(
                Collectors.groupingBy(analyzers::setOf, LinkedHashMap::new, Collectors.toList()));
    bySet.forEach((set, paths) -> {
      for (int i = 0; i < paths.size(); i += BATCH) {
        checkCancelled.run();
        Analyzer analyzer = analyzers.of(set);
        List<JavaView> views =
            paths.subList(i, Math.min(paths.size(), i + BATCH)).stream()
                .map(path -> viewOf(path, analyzer))
                .toList();
        analyzer.attribute(views, Attributor.Depth.TYPES).forEach(this::add);
      }
    });
  }

  /** The same search, in the texts as they are now. */
  Search again() {
    return again.get();
  }

  /** The files that mention a module whose code has a word. */
  static Set<Path> implicitUsers(String word, List<SourceSet> sets, Analyzers analyzers) {
    Set<Path> files = new TreeSet<>();
    for (SourceSet set : sets) {
      Analyzer analyzer = analyzers.of(set);
      Set<String> modules =
          analyzer.modules().simpleNamesOfThoseWith(text -> Place.hasWord(text, Set.of(word)));
      analyzers.sourcesOf(set).stream()
          .filter(file ->
              !modules.isEmpty()
                  && !Analyzer.isPlain(file)
                  && Place.hasWord(analyzer.read(file).text(), modules))
          .forEach(files::add);
    }
    return files;
  }

  /**
   * The files that may hold a word, by their own text or by a module's that they mention; and the
   * given ones.
   */
  static List<Path> candidates(
      Set<String> words, List<SourceSet> sets, Collection<Path> given, Analyzers analyzers) {
    Set<Path> files = new TreeSet<>(given);
    Set<String> wanted = new HashSet<>(words);
    for (int known = 0; known < wanted.size(); ) {
      known = wanted.size();
      Set<String> sought = Set.copyOf(wanted);
      for (SourceSet set : sets) {
        for (Path file : analyzers.sourcesOf(set)) {
          if (Place.hasWord(analyzers.texts().read(file, set.model().encoding()), sought)
              && !file.getFileName().toString().startsWith("module-info.")) {
            files.add(file);
            analyzers
                .of(set)
                .modules()
                .declaredIn(file)
                .forEach(module -> wanted.add(module.substring(module.lastIndexOf('.') + 1)));
          }
        }
      }
    }
    return List.copyOf(files);
  }

  /**
   * The symbols that are one with a symbol: those that override it or that it overrides, and those
   * that one written name stands for.
   */
  Set<String> familyOf(String symbol) {
    Set<String> family = new HashSet<>(Set.of(symbol));
    Set<String> places = new HashSet<>();
    for (int size = 0; size < family.size() + places.size(); ) {
      size = family.size() + places.size();
      for (Occurrence one : found) {
        List<String> overridden = one.kind() == Occurrence.Kind.METHOD ? one.above() : List.of();
        boolean isUsers = one.spelled() == Occurrence.Spelled.BY_USER;
        if (family.contains(one.symbol())
            || overridden.stream().anyMatch(family::contains)
            || (isUsers && places.contains(one.place().key()))) {
          family.add(one.symbol());
          family.addAll(overridden);
          places.addAll(isUsers && one.isDeclaration() ? Set.of(one.place().key()) : Set.of());
        }
      }
    }
    return family;
  }

  List<Occurrence> of(Set<String> symbols) {
    return found.stream().filter(one -> symbols.contains(one.symbol())).toList();
  }

  private JavaView viewOf(Path path, Analyzer analyzer) {
    SourceFile file = analyzer.read(path);
    // A template may bring a word into any body.
    boolean hasTemplates =
        whole.contains(path)
            || !Place.hasWord(file.text(), words)
            || (!Analyzer.isPlain(path) && file.text().contains("[["));
    return analyzer
        .views()
        .of(
            file,
            new ViewMaker.Focus(
                -1,
                body ->
                    hasTemplates
                        || Place.hasWord(file.text().substring(body.start(), body.end()), words)));
  }

  private void add(AttributedFile file) {
    JavaView view = file.view();
    found.addAll(
        Occurrences.in(
                file, name -> words.stream().anyMatch(word -> NameUse.isSpellingOf(name, word)))
            .stream()
            .filter(one -> one.name().isEmpty() || words.contains(one.name()))
            .toList());
    found.addAll(
        Occurrences.typesIn(file).stream().filter(type -> !words.contains(type.name())).toList());
    view.problems().stream()
        .filter(Problem::isError)
        .forEach(problem ->
            errors.add(new Failure(Place.of(problem.span()), firstLine(problem.message()))));
    for (Diagnostic<? extends JavaFileObject> error : file.source().errors()) {
      Span origin = view.originOf((int) Math.max(0, error.getPosition()));
      Place place =
          origin == null ? new Place(view.original(), 0, 0) : view.placeOf(origin.inUsersText());
      errors.add(new Failure(place, firstLine(error.getMessage(Locale.ROOT))));
    }
    List<EditedText.Range> damage =
        view.isTranslation()
            ? view.damage()
            : List.of(new EditedText.Range(0, view.original().text().length()));
    damage.stream()
        .map(range -> new Place(view.original(), range.start(), range.end()))
        .filter(place -> Place.hasWord(place.text(), words))
        .forEach(unread::add);
  }

  private static String firstLine(String message) {
    return message.lines().findFirst().orElse("");
  }
}
