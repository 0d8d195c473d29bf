package dev.contour.meta.ide;

import dev.contour.earley.Match;
import dev.contour.meta.model.Declaration;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.SourceFile;
import java.util.List;
import java.util.Set;

/**
 * One block of a {@link Baseline}, read again with other text. Its positions are those of a file in
 * which that block alone has changed.
 *
 * @param readFrom with {@code readTo}, the part of the baseline's text on which the reading rests
 */
record Patch(
    Match old,
    Match block,
    SourceFile file,
    List<Problem> problems,
    List<Declaration> declarations,
    Set<String> lookups,
    int syntaxErrors,
    int readFrom,
    int readTo) {
  int growth() {
    return block.end() - old.end();
  }

  /** Whether its reading looked at the text of the other's block, as it was. */
  boolean dependsOn(Patch other) {
    return readFrom < other.old.end() && readTo > other.old.start();
  }
}
