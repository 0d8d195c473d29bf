package dev.contour.lsp.search;

import dev.contour.lsp.analysis.Analyzer;
import dev.contour.lsp.analysis.Analyzers;
import dev.contour.lsp.analysis.AttributedFile;
import dev.contour.lsp.analysis.ElementText;
import dev.contour.lsp.analysis.MemberPath;
import dev.contour.lsp.analysis.NameUse;
import dev.contour.lsp.analysis.Place;
import dev.contour.lsp.project.SourceSet;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/**
 * The name at the cursor, and where else it may occur.
 *
 * @param declaringFile the project's source that declares it; null if none does
 * @param sets those whose sources can use it; none for a local variable
 * @param method for a parameter, the name of its method, whose callers' constructs may name it;
 *     otherwise null
 */
public record Target(
    Occurrence occurrence,
    @Nullable Path declaringFile,
    List<SourceSet> sets,
    boolean isTopLevelType,
    @Nullable String method) {
  /** The target at a place; null if there is no name there that javac knows. */
  public static @Nullable Target at(Path path, int offset, Analyzers analyzers) {
    Analyzer analyzer = analyzers.of(path);
    Place word = Place.ofWord(analyzer.read(path), offset);
    AttributedFile file = analyzer.attributeAt(path, word.start());
    NameUse use = file.nameAt(offset);
    Element element = use == null ? null : file.elementOf(use);
    Occurrence occurrence =
        Occurrences.in(file, name -> NameUse.isSpellingOf(name, word.text())).stream()
            .filter(one ->
                one.spelled() == Occurrence.Spelled.BY_USER && one.place().key().equals(word.key()))
            .min(Comparator.comparing(one -> one.kind() == Occurrence.Kind.LOCAL))
            .orElse(null);
    if (element == null || occurrence == null) {
      return null;
    }
    MemberPath member = MemberPath.of(element, file.elements());
    Path declaring =
        member == null || file.declarationOf(element) != null
            ? path
            : analyzer.sourceOf(member.topLevel());
    String method =
        occurrence.kind() == Occurrence.Kind.LOCAL
                && element.getEnclosingElement() instanceof ExecutableElement owner
                && owner.getParameters().contains(element)
            ? ElementText.nameOf(owner)
            : null;
    // A method's family may reach any set, through what it overrides.
    List<SourceSet> sets =
        occurrence.kind() == Occurrence.Kind.LOCAL && method == null
            ? List.of()
            : declaring == null || occurrence.kind() == Occurrence.Kind.METHOD
                ? analyzers.allSets()
                : analyzers.usersOf(analyzers.setOf(declaring));
    return new Target(
        occurrence,
        declaring,
        sets,
        member != null && member.topLevel().toString().equals(occurrence.symbol()),
        method);
  }

  /** The files to search for some words. */
  List<Path> files(Set<String> words, Analyzers analyzers) {
    List<Path> own =
        Stream.concat(Stream.of(occurrence.file()), Stream.ofNullable(declaringFile)).toList();
    return Search.candidates(words, sets, own, analyzers).stream()
        .filter(file ->
            method == null
                || own.contains(file)
                || (!Analyzer.isPlain(file)
                    && Place.hasWord(analyzers.of(file).read(file).text(), Set.of(method))))
        .toList();
  }
}
