package dev.contour.compiler.internal.attribution;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import java.util.ArrayList;
import java.util.List;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * A source as javac understands it. Its trees, and the elements and types in them, are valid only
 * with its own task.
 *
 * @param errors javac's errors in it
 */
public record AttributedSource(
    JavaSource source,
    JavacTask task,
    CompilationUnitTree unit,
    List<Diagnostic<? extends JavaFileObject>> errors) {
  public Trees trees() {
    return Trees.instance(task);
  }

  /** The offset in the source's text at which a tree begins. */
  public int start(Tree tree) {
    return (int) trees().getSourcePositions().getStartPosition(unit, tree);
  }

  /** The offset at which a tree ends; -1 if javac made it up. */
  public int end(Tree tree) {
    return (int) trees().getSourcePositions().getEndPosition(unit, tree);
  }

  /** Where a tree was written, in the user's text or in a template. */
  public @Nullable Span originOf(Tree tree) {
    return source.map().originOf(start(tree));
  }

  /** The innermost tree at each place to which a character of a file was printed. */
  public List<TreePath> pathsAt(SourceFile file, int offset) {
    return source.map().offsetsOf(file, offset).stream()
        .map(printed -> innermost(new TreePath(unit), printed))
        .toList();
  }

  private TreePath innermost(TreePath path, int offset) {
    List<Tree> children = new ArrayList<>();
    path.getLeaf()
        .accept(
            new TreeScanner<@Nullable Void, @Nullable Void>() {
              @Override
              public @Nullable Void scan(@Nullable Tree child, @Nullable Void unused) {
                if (child != null && offset < end(child) && start(child) <= offset) {
                  children.add(child);
                }
                return null;
              }
            },
            null);
    return children.isEmpty() ? path : innermost(new TreePath(path, children.get(0)), offset);
  }
}
