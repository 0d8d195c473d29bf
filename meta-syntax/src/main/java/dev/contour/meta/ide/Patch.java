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
 * @param readFrom the start of the baseline's text that the parser looked at for this patch
 * @param readTo its end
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
  /** How much longer the block has become; negative if it is shorter. */
  int growth() {
    return block.end() - old.end();
  }

  /**
   * Whether its parse looked at the old text of the other's block, so that the two cannot be
   * combined.
   */
  boolean dependsOn(Patch other) {
    return readFrom < other.old.end() && readTo > other.old.start();
  }
}
