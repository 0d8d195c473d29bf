package dev.contour.java.print.readable;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithBody;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.LabeledStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import dev.contour.java.print.Page;

/** Lays out a tree from its nodes alone: a statement to a line, and each body indented. */
class IndentedPage implements Page {
  final IndentedText out;
  final TextCopier copier;

  IndentedPage(IndentedText out, TextCopier copier) {
    this.out = out;
    this.copier = copier;
  }

  /**
   * Whether a body is indented from the first line of its statement. One inside an expression is
   * indented from the line of its opening brace.
   */
  static boolean isBodyOfStatement(Node owner) {
    return !(owner instanceof Expression
        || owner.getParentNode().orElse(null) instanceof LambdaExpr);
  }

  @Override
  public boolean enter(Node node) {
    return true;
  }

  @Override
  public void leave(Node node) {
    // Nothing follows a node.
  }

  @Override
  public void text(String text) {
    out.text(text);
  }

  @Override
  public void textBlock(String content) {
    copier.templatesTextBlock(content);
  }

  @Override
  public void space() {
    out.space();
  }

  @Override
  public void line() {
    out.end(1);
  }

  @Override
  public void between(Node before, Node after, boolean apart) {
    out.end(apart ? 2 : 1);
  }

  @Override
  public void mayBreak(Node before, Node after) {
    // A statement stays on one line.
  }

  @Override
  public void beforeKeyword(Node before) {
    if (out.isLineEnded()) {
      out.end(1);
    }
  }

  @Override
  public boolean sharesLine(Statement body) {
    return !(body instanceof NodeWithBody<?>
        || body instanceof IfStmt
        || body instanceof TryStmt
        || body instanceof SwitchStmt
        || body instanceof LabeledStmt);
  }

  @Override
  public void open(Node owner) {
    out.open(isBodyOfStatement(owner));
  }

  @Override
  public void close(Node owner) {
    out.close();
  }
}
