package dev.contour.lsp.completion;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import dev.contour.java.declarations.TypeName;
import dev.contour.lsp.analysis.Analyzer;
import dev.contour.lsp.analysis.Place;
import dev.contour.meta.ide.PhraseVisitor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.CompletionItemKind;

/** The types and packages that may stand at the marker. */
record TypeCandidates(MarkedFile marked, Analyzer analyzer, NameFilter filter) {
  /** The most types that are offered with an import. */
  private static final int MOST_IMPORTABLE = 200;

  /**
   * The top-level types in scope in a file, and then those that an import would bring.
   *
   * @param nearer the candidates so far, whose types hide others of their names
   */
  List<Candidate> bySimpleName(CompilationUnitTree unit, List<Candidate> nearer) {
    Set<String> taken =
        nearer.stream()
            .filter(candidate -> candidate.rank() == Candidate.Rank.TYPE)
            .map(Candidate::name)
            .collect(Collectors.toCollection(HashSet::new));
    List<Candidate> found = new ArrayList<>();
    inScope(unit).stream()
        .filter(type -> taken.add(type.path()))
        .forEach(type -> found.add(Candidate.ofType(type, Candidate.Rank.TYPE, false)));
    found.addAll(importedByUser(taken));
    if (!filter.typed().isEmpty()) {
      found.addAll(importable(taken));
    }
    return found;
  }

  List<Candidate> typesIn(String packageName) {
    return publicIn(packageName).stream()
        .map(type -> Candidate.ofType(type, Candidate.Rank.TYPE, false))
        .toList();
  }

  List<Candidate> packagesIn(String packageName) {
    return analyzer.typeNames().subpackages(packageName).stream()
        .map(name -> Candidate.plain(name, CompletionItemKind.Module, Candidate.Rank.PACKAGE))
        .toList();
  }

  /** In the order in which they hide each other. */
  private List<TypeName> inScope(CompilationUnitTree unit) {
    List<TypeName> inScope = new ArrayList<>();
    String ownPackage = unit.getPackageName() == null ? "" : unit.getPackageName().toString();
    unit.getTypeDecls().stream()
        .filter(ClassTree.class::isInstance)
        .forEach(type ->
            inScope.add(new TypeName(ownPackage, ((ClassTree) type).getSimpleName().toString())));
    List<TypeName> imports =
        unit.getImports().stream()
            .filter(line -> !line.isStatic())
            .map(line -> TypeName.topLevel(line.getQualifiedIdentifier().toString()))
            .toList();
    imports.stream().filter(type -> !type.path().equals("*")).forEach(inScope::add);
    inScope.addAll(analyzer.typeNames().in(ownPackage));
    imports.stream()
        .filter(type -> type.path().equals("*"))
        .forEach(type -> inScope.addAll(publicIn(type.packageName())));
    inScope.addAll(publicIn("java.lang"));
    return inScope;
  }

  private List<Candidate> importable(Set<String> taken) {
    return analyzer
        .typeNames()
        .matching(name -> filter.test(name) && !taken.contains(name))
        .stream()
        .sorted(
            Comparator.comparing((TypeName type) -> !type.path().startsWith(filter.typed()))
                .thenComparing(this::rankOf)
                .thenComparingInt(type -> type.path().length()))
        .filter(analyzer::isPublic)
        .limit(MOST_IMPORTABLE)
        .map(type -> Candidate.ofType(type, rankOf(type), true))
        .toList();
  }

  /** A module may drop an import, and give its name a meaning of its own. */
  private List<Candidate> importedByUser(Set<String> taken) {
    List<Candidate> types = new ArrayList<>();
    marked
        .mended()
        .walk(
            new PhraseVisitor() {
              @Override
              public void enter(String nonTerminal, int start, int end) {
                if (nonTerminal.equals("import_decl") && end > start) {
                  String name = Place.ofWord(marked.word().file(), end - 1).text();
                  types.addAll(
                      !name.isEmpty() && Character.isUpperCase(name.charAt(0)) && taken.add(name)
                          ? List.of(
                              Candidate.plain(name, CompletionItemKind.Class, Candidate.Rank.TYPE))
                          : List.of());
                }
              }
            });
    return types;
  }

  private Candidate.Rank rankOf(TypeName type) {
    return analyzer.typeNames().isInProject(type)
            || (type.packageName().startsWith("java.")
                && !type.packageName().startsWith("java.awt"))
        ? Candidate.Rank.LIKELY_TYPE
        : Candidate.Rank.OTHER_TYPE;
  }

  private List<TypeName> publicIn(String packageName) {
    return analyzer.typeNames().in(packageName).stream()
        .filter(type -> filter.test(type.path()) && analyzer.isPublic(type))
        .toList();
  }
}
