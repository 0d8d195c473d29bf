package dev.contour.lsp;

import dev.contour.meta.ide.Document;
import dev.contour.meta.ide.PhraseVisitor;
import dev.contour.meta.text.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.SymbolKind;
import org.jspecify.annotations.Nullable;

/** Document symbols. They come from the parse, so a file with errors has them too. */
final class Outline implements PhraseVisitor {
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

  static List<DocumentSymbol> of(Document document) {
    Outline outline = new Outline(document.file());
    document.walk(outline);
    return outline.innermost(0).inside;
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
    OpenPhrase done = open.remove(open.size() - 1);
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
