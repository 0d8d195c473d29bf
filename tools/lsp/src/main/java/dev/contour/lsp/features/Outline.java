package dev.contour.lsp.features;

import dev.contour.lsp.analysis.Analyzer;
import dev.contour.lsp.protocol.Positions;
import dev.contour.meta.ide.PhraseVisitor;
import dev.contour.meta.text.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.jspecify.annotations.Nullable;

/** Document symbols. They come from the parse, so a file with errors has them too. */
public final class Outline implements PhraseVisitor {
  private static final Map<String, SymbolKind> KINDS =
      Map.of(
          "type_decl", SymbolKind.Class,
          "method_decl", SymbolKind.Method,
          "constructor_decl", SymbolKind.Constructor,
          "compact_constructor", SymbolKind.Constructor,
          "enum_constant", SymbolKind.EnumMember,
          "class_body_decl", SymbolKind.Property, // A user-defined member, if it has a name.
          "module_decl", SymbolKind.Module,
          "rule", SymbolKind.Operator,
          "syntax_item", SymbolKind.Function);

  private static final Map<String, SymbolKind> BY_WORD =
      Map.of(
          "interface", SymbolKind.Interface, "enum", SymbolKind.Enum, "record", SymbolKind.Struct);

  /**
   * A phrase that the walk has entered and not yet left. If it has a kind, its first name token
   * makes it a symbol.
   */
  private static final class OpenPhrase {
    final String nonTerminal;
    final int start;
    final int end;
    final List<DocumentSymbol> inside = new ArrayList<>();
    @Nullable SymbolKind kind;
    @Nullable DocumentSymbol symbol;

    OpenPhrase(String nonTerminal, int start, int end, @Nullable SymbolKind kind) {
      this.nonTerminal = nonTerminal;
      this.start = start;
      this.end = end;
      this.kind = kind;
    }
  }

  private final SourceFile file;
  private final List<OpenPhrase> open = new ArrayList<>(List.of(new OpenPhrase("", 0, 0, null)));

  private Outline(SourceFile file) {
    this.file = file;
  }

  public static List<DocumentSymbol> of(Path path, Analyzer analyzer) {
    Outline outline = new Outline(analyzer.read(path));
    analyzer.walk(path, outline);
    return outline.innermost(0).inside;
  }

  /** The same as a flat list, each symbol with the name of the one around it. */
  @SuppressWarnings(
      "deprecation") // The protocol has no other form for a client that cannot nest symbols.
  public static List<SymbolInformation> flattened(
      List<DocumentSymbol> symbols, String uri, @Nullable String container) {
    return symbols.stream()
        .flatMap(symbol ->
            Stream.concat(
                Stream.of(
                    new SymbolInformation(
                        symbol.getName(),
                        symbol.getKind(),
                        new Location(uri, symbol.getSelectionRange()),
                        container)),
                flattened(symbol.getChildren(), uri, symbol.getName()).stream()))
        .toList();
  }

  @Override
  public void enter(String nonTerminal, int start, int end) {
    boolean field =
        nonTerminal.equals("variable_declarator") && innermost(0).nonTerminal.equals("field_decl");
    open.add(
        new OpenPhrase(nonTerminal, start, end, field ? SymbolKind.Field : KINDS.get(nonTerminal)));
  }

  @Override
  public void leave() {
    OpenPhrase done = open.removeLast();
    if (done.symbol == null) {
      innermost(0).inside.addAll(done.inside);
    } else {
      done.symbol.setChildren(done.inside);
      innermost(0).inside.add(done.symbol);
    }
  }

  @Override
  public void token(Role role, int start, int end) {
    OpenPhrase owner =
        innermost(Set.of("java_id", "xc_name").contains(innermost(0).nonTerminal) ? 1 : 0);
    if (owner.kind == null || owner.symbol != null) {
      return;
    }
    String word = file.text().substring(start, end);
    if (role == Role.NAME) {
      owner.symbol =
          new DocumentSymbol(
              word,
              owner.kind,
              Positions.range(file, owner.start, owner.end),
              Positions.range(file, start, end));
    } else {
      owner.kind = BY_WORD.getOrDefault(word, owner.kind);
    }
  }

  private OpenPhrase innermost(int outwards) {
    return open.get(open.size() - 1 - outwards);
  }
}
