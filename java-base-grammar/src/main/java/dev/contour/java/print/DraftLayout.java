package dev.contour.java.print;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.stmt.ExplicitConstructorInvocationStmt;
import com.github.javaparser.ast.stmt.Statement;
import dev.contour.java.tree.Origin;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.Tree;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * A layout for javac alone to read. It prints every node afresh, with no comments, and tells where
 * each one is. So the text depends on the tree only, and not on how the source was laid out.
 */
public final class DraftLayout implements Page {
  /**
   * Is told the range of text that each node with an {@link Origin} was printed to, inner nodes
   * first.
   */
  public interface Listener {
    void printed(Node node, Tree meaning, int start, int end);
  }

  /** A node that is being printed. */
  private static final class Open {
    final @Nullable Tree meaning;
    final Span origin;

    /** Where its text begins; -1 until it has some. */
    int start = -1;

    /** How far its tokens have been followed in its source; -1 if it was not parsed from there. */
    int followed;

    Open(@Nullable Tree meaning, Span origin, int followed) {
      this.meaning = meaning;
      this.origin = origin;
      this.followed = followed;
    }
  }

  private final StringBuilder out = new StringBuilder();
  private final Deque<Open> open = new ArrayDeque<>();
  private final @Nullable SourceMap map;
  private final Listener listener;

  private DraftLayout(@Nullable SourceMap map, Listener listener) {
    this.map = map;
    this.listener = listener;
  }

  /** Prints a file, and fills in the map if there is one. */
  public static String print(CompilationUnit unit, @Nullable SourceMap map, Listener listener) {
    DraftLayout page = new DraftLayout(map, listener);
    new Printer(page).node(unit);
    return page.out.toString();
  }

  @Override
  public boolean enter(Node node) {
    if (needsParentheses(node)) {
      text("(");
    }
    Origin origin = Origin.of(node);
    open.push(
        origin == null
            ? new Open(null, open.getFirst().origin, -1)
            : new Open(
                origin.tree(),
                origin.span(),
                map != null && origin.tree().isVerbatim() ? origin.tree().start() : -1));
    return true;
  }

  @Override
  public void leave(Node node) {
    Open done = open.pop();
    Open around = open.peek();
    if (around != null && around.followed >= 0) {
      Span inner =
          done.origin.source() == around.origin.source() ? done.origin : done.origin.inUsersText();
      if (done.meaning != null
          && inner.source() == around.origin.source()
          && inner.end() <= around.origin.end()) {
        around.followed = Math.max(around.followed, inner.end());
      }
    }
    if (done.meaning != null && done.start >= 0) {
      listener.printed(node, done.meaning, done.start, out.length());
    }
    if (needsParentheses(node)) {
      text(")");
    }
  }

  /**
   * javac 17 crashes on a call with too few arguments, if one of them is a lambda with an
   * expression body that is not in parentheses.
   */
  private static boolean needsParentheses(Node node) {
    Node parent = node.getParentNode().orElse(null);
    return node instanceof LambdaExpr lambda
        && lambda.getExpressionBody().isPresent()
        && (parent instanceof MethodCallExpr
            || parent instanceof ExplicitConstructorInvocationStmt);
  }

  @Override
  public void text(String text) {
    if (!out.isEmpty() && Page.wouldFuse(out.charAt(out.length() - 1), text.charAt(0))) {
      space();
    }
    for (Open node : open) {
      if (node.start >= 0) {
        break;
      }
      node.start = out.length();
    }
    if (map != null) {
      map.addGenerated(out.length(), placeOf(text, open.getFirst()));
    }
    out.append(text);
  }

  /**
   * Where one of a node's own tokens was written, since javac puts most errors at a dot or an
   * operator.
   */
  private static Span placeOf(String token, Open node) {
    String source = node.origin.source().file().text();
    int at = node.followed;
    while (at >= 0 && at < node.origin.end() && source.charAt(at) <= ' ') {
      at++;
    }
    if (at < 0 || !source.startsWith(token, at)) {
      return node.origin;
    }
    node.followed = at + token.length();
    return new Span(node.origin.source(), at, node.followed);
  }

  @Override
  public void textBlock(String content) {
    text(LinesLayout.asString("\"\"\"\n" + content + "\"\"\""));
  }

  @Override
  public void space() {
    out.append(' ');
  }

  @Override
  public void line() {
    out.append('\n');
  }

  @Override
  public void between(Node before, Node after, boolean apart) {
    line();
  }

  @Override
  public void mayBreak(Node before, Node after) {
    // Lines may be of any length.
  }

  @Override
  public void beforeKeyword(Node before) {
    space();
  }

  @Override
  public boolean sharesLine(Statement body) {
    return true;
  }

  @Override
  public void open(Node owner) {
    line();
  }

  @Override
  public void close(Node owner) {
    line();
  }
}
