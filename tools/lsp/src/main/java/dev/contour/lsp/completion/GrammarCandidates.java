package dev.contour.lsp.completion;

import dev.contour.meta.driver.Workspace;
import dev.contour.meta.ide.Completion;
import dev.contour.meta.ide.Completions;
import dev.contour.meta.text.SourceFile;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CompletionItemKind;

/**
 * The words that the grammar allows at the cursor, each with a snippet of the construct that it
 * begins.
 */
final class GrammarCandidates {
  private GrammarCandidates() {}

  static List<Candidate> at(int offset, SourceFile file, Workspace workspace) {
    return Completions.at(offset, workspace, file).stream().map(GrammarCandidates::of).toList();
  }

  private static Candidate of(Completion completion) {
    List<Completion.Piece> form = completion.form();
    return new Candidate(
        completion.text(),
        CompletionItemKind.Keyword,
        form.isEmpty() ? Candidate.Rank.KEYWORD : Candidate.Rank.CONSTRUCT,
        form.isEmpty()
            ? null
            : spaced(
                form.stream()
                    .map(part -> part.isBlank() ? "‹" + part.text() + "›" : part.text())
                    .toList()),
        form.size() > 1 ? snippet(form) : null,
        null,
        null);
  }

  private static String snippet(List<Completion.Piece> form) {
    List<String> pieces = new ArrayList<>();
    int blanks = 0;
    for (Completion.Piece part : form) {
      String text = Candidate.escaped(part.text());
      blanks += part.isBlank() ? 1 : 0;
      pieces.add(part.isBlank() ? "${" + blanks + ":" + text + "}" : text);
    }
    return spaced(pieces);
  }

  private static String spaced(List<String> pieces) {
    return String.join(" ", pieces).replaceAll("(?<=[(\\[]) | (?=[)\\],;])", "");
  }
}
