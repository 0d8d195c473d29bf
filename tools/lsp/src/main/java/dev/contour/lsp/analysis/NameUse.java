package dev.contour.lsp.analysis;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.contour.meta.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * A name in the Java that javac read.
 *
 * @param path the identifier, selection or declaration that has it
 * @param offset where it is in that Java
 * @param origin where it came from; null if nowhere
 */
public record NameUse(TreePath path, String name, int offset, @Nullable Span origin) {
  public boolean isDeclaration() {
    Tree tree = path.getLeaf();
    return tree instanceof ClassTree
        || tree instanceof MethodTree
        || tree instanceof VariableTree
        || tree instanceof TypeParameterTree;
  }

  public boolean isFromTemplate() {
    return origin != null && origin.source().mark() != null;
  }

  /** The word at its origin, which an extension may have made it from; empty if there is none. */
  public String originalWord() {
    if (origin == null) {
      return "";
    }
    Place word = Place.ofWord(origin.source().file(), origin.start());
    return word.start() == origin.start()
            && (origin.end() == origin.start()
                || origin.end() == word.end()
                || name.equals(word.text()))
        ? word.text()
        : "";
  }

  /** Whether its origin has this name, perhaps before hygiene numbered it. */
  public boolean isWritten() {
    return isSpellingOf(name, originalWord());
  }

  /** Whether a name in a translation is a word, or the word with the number that hygiene adds. */
  public static boolean isSpellingOf(String name, String word) {
    return !word.isEmpty()
        && name.startsWith(word)
        && name.substring(word.length()).chars().allMatch(c -> c >= '0' && c <= '9');
  }
}
