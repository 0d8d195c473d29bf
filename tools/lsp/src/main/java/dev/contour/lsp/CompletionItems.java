package dev.contour.lsp;

import dev.contour.meta.ide.Completion;
import dev.contour.meta.ide.Document;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.InsertTextFormat;

/**
 * Completion: the words that the grammar allows at the cursor, each with a snippet of the construct
 * that it begins.
 */
final class CompletionItems {
  private CompletionItems() {}

  static List<CompletionItem> at(int offset, Document document, boolean snippets) {
    String text = document.file().text();
    int start = offset;
    while (start > 0 && Character.isJavaIdentifierPart(text.charAt(start - 1))) {
      start--;
    }
    String typed = text.substring(start, offset);
    return document.completions(start).stream()
        .filter(completion -> completion.text().startsWith(typed))
        .map(completion -> item(completion, snippets))
        .toList();
  }

  private static CompletionItem item(Completion completion, boolean snippets) {
    CompletionItem item = new CompletionItem(completion.text());
    item.setKind(CompletionItemKind.Keyword);
    item.setSortText((completion.form().isEmpty() ? "1" : "0") + completion.text());
    if (!completion.form().isEmpty()) {
      item.setDetail(
          spaced(
              completion.form().stream()
                  .map(part -> part.isBlank() ? "‹" + part.text() + "›" : part.text())
                  .toList()));
    }
    if (snippets && completion.form().size() > 1) {
      item.setInsertTextFormat(InsertTextFormat.Snippet);
      item.setInsertText(snippet(completion.form()));
    }
    return item;
  }

  private static String snippet(List<Completion.Piece> form) {
    List<String> pieces = new ArrayList<>();
    int blanks = 0;
    for (Completion.Piece part : form) {
      String text = part.text().replaceAll("[$}\\\\]", "\\\\$0");
      blanks += part.isBlank() ? 1 : 0;
      pieces.add(part.isBlank() ? "${" + blanks + ":" + text + "}" : text);
    }
    return spaced(pieces);
  }

  private static String spaced(List<String> pieces) {
    return String.join(" ", pieces).replaceAll("(?<=[(\\[]) | (?=[)\\],;])", "");
  }
}
