package dev.contour.lsp.features;

import com.sun.source.tree.IdentifierTree;
import dev.contour.compiler.internal.attribution.Attributor;
import dev.contour.java.declarations.TypeName;
import dev.contour.lsp.analysis.Analyzer;
import dev.contour.lsp.analysis.AttributedFile;
import dev.contour.lsp.analysis.JavaView;
import dev.contour.lsp.analysis.NameUse;
import dev.contour.lsp.analysis.Place;
import dev.contour.lsp.analysis.ViewMaker;
import dev.contour.lsp.protocol.ImportEdits;
import dev.contour.lsp.protocol.Positions;
import dev.contour.meta.ide.EditedText;
import dev.contour.meta.ide.MendedFile;
import dev.contour.meta.text.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/**
 * Quick fixes: the import of a type that javac cannot find, or of a module under which the text
 * parses.
 */
public final class QuickFixes {
  private QuickFixes() {}

  /** The fixes for some lines, on which the client shows diagnostics. */
  public static List<CodeAction> in(
      Path path, String uri, Range range, List<Diagnostic> shown, Analyzer analyzer) {
    SourceFile file = analyzer.read(path);
    int start = file.lineStart(file.lineOf(Positions.offset(file, range.getStart())));
    int end = file.lineEnd(file.lineOf(Positions.offset(file, range.getEnd())));
    MendedFile mended = analyzer.mended(file);
    ImportEdits imports = ImportEdits.of(file, mended);
    Map<String, TextEdit> edits = new LinkedHashMap<>();
    modulesFor(file, start, end, mended, imports, analyzer)
        .forEach(name -> edits.put("Add 'import syntax " + name + ";'", imports.ofModule(name)));
    typesFor(file, start, end, mended, analyzer)
        .forEach(name -> edits.put("Add 'import " + name + ";'", imports.ofType(name.toString())));
    return edits.entrySet().stream()
        .map(edit -> {
          CodeAction action = new CodeAction(edit.getKey());
          action.setKind(CodeActionKind.QuickFix);
          action.setDiagnostics(shown);
          action.setIsPreferred(edits.size() == 1);
          action.setEdit(new WorkspaceEdit(Map.of(uri, List.of(edit.getValue()))));
          return action;
        })
        .toList();
  }

  private static List<TypeName> typesFor(
      SourceFile file, int start, int end, MendedFile mended, Analyzer analyzer) {
    JavaView view =
        analyzer
            .views()
            .of(
                file,
                mended,
                new ViewMaker.Focus(-1, body -> body.start() <= end && start <= body.end()));
    AttributedFile attributed = analyzer.attribute(view, Attributor.Depth.TYPES);
    Set<String> unresolved = new HashSet<>();
    for (NameUse use : attributed.names(name -> Character.isUpperCase(name.codePointAt(0)))) {
      Element element = attributed.elementOf(use);
      if (use.path().getLeaf() instanceof IdentifierTree
          && use.isWritten()
          && (element == null || element instanceof PackageElement)
          && new EditedText.Range(start, end).touches(attributed.usersPlaceOf(use).start())) {
        unresolved.add(use.name());
      }
    }
    // A construct that failed for want of a type is not in the view.
    view.problems().stream()
        .filter(problem ->
            problem.isError() && new EditedText.Range(start, end).touches(problem.span().start()))
        .map(problem -> Place.ofWord(file, problem.span().start()).text())
        .forEach(unresolved::add);
    return analyzer.typeNames().matching(unresolved::contains).stream()
        .filter(analyzer::isPublic)
        .distinct()
        .sorted(
            Comparator.comparing(type ->
                !analyzer.typeNames().isInProject(type) && !type.packageName().equals("java.util")))
        .toList();
  }

  /** Tries each module, and keeps those under which the least has to be mended on the lines. */
  private static List<String> modulesFor(
      SourceFile file,
      int start,
      int end,
      MendedFile mended,
      ImportEdits imports,
      Analyzer analyzer) {
    long before = damageOn(start, end, mended.text().editedRanges());
    if (before == 0) {
      return List.of();
    }
    List<EditedText.Replacement> otherBodies =
        mended.blocks().stream()
            .map(block -> mended.text().toOriginal(block.start(), block.end()))
            .filter(body -> body.end() < start || body.start() > end)
            .map(body -> new EditedText.Replacement(body.start(), body.end(), "{}"))
            .toList();
    NavigableMap<Long, List<String>> byDamage = new TreeMap<>();
    for (String module : analyzer.modules().names()) {
      TextEdit edit = imports.ofModule(module);
      int at = Positions.offset(file, edit.getRange().getStart());
      EditedText trial =
          EditedText.of(file.text())
              .with(
                  Stream.concat(
                          Stream.of(new EditedText.Replacement(at, at, edit.getNewText())),
                          otherBodies.stream())
                      .toList());
      MendedFile result = analyzer.mended(new SourceFile(file.name(), trial.text()));
      byDamage
          .computeIfAbsent(
              result.parses()
                  ? damageOn(
                      trial.fromOriginal(start),
                      trial.fromOriginal(end),
                      result.text().editedRanges())
                  : before,
              _ -> new ArrayList<>())
          .add(module);
    }
    return byDamage.firstKey() < before ? byDamage.firstEntry().getValue() : List.of();
  }

  /** How many characters and gaps were changed in a range. */
  private static long damageOn(int start, int end, List<EditedText.Range> changed) {
    return changed.stream()
        .filter(range -> range.start() <= end && start <= range.end())
        .mapToLong(range -> range.end() - range.start() + 1)
        .sum();
  }
}
