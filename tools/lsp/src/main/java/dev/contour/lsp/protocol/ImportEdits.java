package dev.contour.lsp.protocol;

import dev.contour.lsp.analysis.Place;
import dev.contour.meta.ide.MendedFile;
import dev.contour.meta.ide.PhraseVisitor;
import dev.contour.meta.ide.Words;
import dev.contour.meta.text.SourceFile;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.TextEdit;

/** Edits that add an import to a file, in order among those that it has. */
public final class ImportEdits implements PhraseVisitor {
  private final SourceFile file;
  private final List<Place> imports = new ArrayList<>();
  private final List<Place> syntaxImports = new ArrayList<>();
  private int packageEnd = -1;
  private boolean pastImports;

  private ImportEdits(SourceFile file) {
    this.file = file;
  }

  public static ImportEdits of(SourceFile file, MendedFile mended) {
    ImportEdits edits = new ImportEdits(file);
    mended.walk(edits);
    return edits;
  }

  public TextEdit ofType(String qualifiedName) {
    return adding("import " + qualifiedName + ";", imports.isEmpty() ? syntaxImports : imports);
  }

  public TextEdit ofModule(String name) {
    return adding("import syntax " + name + ";", syntaxImports.isEmpty() ? imports : syntaxImports);
  }

  @Override
  public void enter(String nonTerminal, int start, int end) {
    packageEnd = nonTerminal.equals("package_decl") ? end : packageEnd;
    pastImports |=
        nonTerminal.equals("type_decl")
            || nonTerminal.equals("method_decl")
            || nonTerminal.equals("syntax_body");
    if (nonTerminal.equals("import_decl") && !isIn(new Place(file, start, end), "static")) {
      imports.add(new Place(file, start, end));
    } else if (nonTerminal.equals("syntax_use")
        && file.text().startsWith("import", start)
        && !pastImports) {
      syntaxImports.add(new Place(file, start, end));
    }
  }

  private static boolean isIn(Place line, String word) {
    return !new Words(line.file()).find(word, line.start(), line.end(), 1).isEmpty();
  }

  private TextEdit adding(String line, List<Place> among) {
    String end = file.lineSeparator();
    Place later =
        among.stream().filter(other -> other.text().compareTo(line) > 0).findFirst().orElse(null);
    if (later != null) {
      return insertion(later.start(), line + end);
    }
    if (!among.isEmpty()) {
      return insertion(among.getLast().end(), end + line);
    }
    return packageEnd >= 0
        ? insertion(packageEnd, end + end + line)
        : insertion(0, line + end + end);
  }

  private TextEdit insertion(int offset, String text) {
    return new TextEdit(Positions.range(file, offset, offset), text);
  }
}
