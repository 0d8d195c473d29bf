package dev.contour.meta.ide;

import dev.contour.earley.Match;
import dev.contour.earley.Node;
import dev.contour.earley.Symbol;
import dev.contour.meta.model.Language;
import dev.contour.meta.model.Production;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds matches in a parse. */
final class Derivations {
  private Derivations() {}

  /** The matches that hold an offset, the innermost first. */
  static Deque<Match> pathTo(int offset, @Nullable Node root) {
    Deque<Match> path = new ArrayDeque<>();
    for (Node node = root; node instanceof Match match; node = childAt(offset, match)) {
      path.push(match);
    }
    return path;
  }

  /**
   * The outermost blocks, in order, unless a user's rule encloses them and so depends on their
   * meaning.
   */
  static List<Match> outermostBlocks(@Nullable Node root, Language language) {
    List<Match> blocks = new ArrayList<>();
    addBlocks(root, language.nonTerminal(language.roles().core().block()).symbol(), blocks);
    return blocks;
  }

  private static void addBlocks(@Nullable Node node, Symbol block, List<Match> blocks) {
    if (node instanceof Match match) {
      if (match.rule().symbol() == block) {
        blocks.add(match);
      } else if (Production.of(match.rule()).declaration().isBuiltIn()) {
        for (int i = 0; i < match.size(); i++) {
          addBlocks(match.child(i), block, blocks);
        }
      }
    }
  }

  static @Nullable Node childAt(int offset, Match match) {
    for (int i = 0; i < match.size(); i++) {
      Node child = match.child(i);
      if (child != null && child.start() <= offset && offset < child.end()) {
        return child;
      }
    }
    return null;
  }
}
