package dev.contour.lsp.features;

import dev.contour.lsp.analysis.Analyzer;
import dev.contour.lsp.protocol.Positions;
import dev.contour.meta.ide.PhraseVisitor;
import dev.contour.meta.text.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;

/**
 * Encodes a parse as the protocol's semantic tokens. A word's type comes from the rule that matched
 * it, so an extension's keyword is coloured only where that rule is in scope.
 */
public final class SemanticTokenEncoder implements PhraseVisitor {
  private static final List<String> TYPES =
      List.of("keyword", "macro", "operator", "string", "number");

  private final SourceFile file;
  private final List<Integer> data = new ArrayList<>();
  private Position last = new Position(0, 0);
  private String pendingType = "";
  private int pendingStart;
  private int pendingEnd;

  private SemanticTokenEncoder(SourceFile file) {
    this.file = file;
  }

  public static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(TYPES, List.of());
  }

  public static SemanticTokens of(Path path, Analyzer analyzer) {
    SemanticTokenEncoder encoder = new SemanticTokenEncoder(analyzer.read(path));
    analyzer.walk(path, encoder);
    encoder.flush();
    return new SemanticTokens(encoder.data);
  }

  @Override
  public void token(Role role, int start, int end) {
    String type =
        switch (role) {
          case KEYWORD -> "keyword";
          case EXTENSION_WORD -> "macro";
          case EXTENSION_PUNCTUATION ->
              "(){}[],;".contains(file.text().substring(start, end)) ? "" : "operator";
          case TEXT -> "string";
          case NUMBER -> "number";
          case NAME, OTHER -> "";
        };
    // A peg rule's token is reported in pieces, so adjacent pieces of one type are merged.
    if (start != pendingEnd || !type.equals(pendingType)) {
      flush();
      pendingType = type;
      pendingStart = start;
    }
    pendingEnd = end;
  }

  /**
   * Emits the pending token, one line at a time, because not every client accepts a token of
   * several lines.
   */
  private void flush() {
    for (int from = pendingStart; from < pendingEnd && !pendingType.isEmpty(); ) {
      Position here = Positions.position(file, from);
      int length = Math.min(pendingEnd, file.lineEnd(here.getLine() + 1)) - from;
      if (length > 0) {
        int lines = here.getLine() - last.getLine();
        int columns = here.getCharacter() - (lines == 0 ? last.getCharacter() : 0);
        data.addAll(List.of(lines, columns, length, TYPES.indexOf(pendingType), 0));
        last = here;
      }
      from = file.lineStart(here.getLine() + 2);
    }
  }
}
