package dev.contour.java.print;

import com.github.javaparser.ast.ArrayCreationLevel;
import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.ReceiverParameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MemberValuePair;
import com.github.javaparser.ast.expr.Name;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.type.Type;
import dev.contour.java.tree.LocalTypeStmt;
import java.util.List;

/** Sends a tree's tokens to a page, with the parentheses and braces that it needs. */
public final class Printer {
  final Page page;
  final TypePrinter types = new TypePrinter(this);
  final MemberPrinter members = new MemberPrinter(this);
  final StatementPrinter statements = new StatementPrinter(this);
  private final ExpressionPrinter expressions = new ExpressionPrinter(this);
  private final UnitPrinter units = new UnitPrinter(this);

  public Printer(Page page) {
    this.page = page;
  }

  public Printer node(Node node) {
    if (!Grouping.isNeededBy(node)) {
      bare(node);
    } else if (node instanceof Expression) {
      text("(").bare(node).text(")");
    } else {
      text("{");
      page.open(node);
      bare(node);
      page.close(node);
      text("}");
    }
    return this;
  }

  Printer text(String text) {
    page.text(text);
    return this;
  }

  /** A token with a blank after it. */
  Printer word(String text) {
    page.text(text);
    return space();
  }

  /** A token with a blank on each side. */
  Printer spaced(String text) {
    return space().word(text);
  }

  Printer space() {
    page.space();
    return this;
  }

  /** A list whose separator, such as {@code ,} or {@code &}, is followed by a blank. */
  Printer list(List<? extends Node> nodes, String separator) {
    for (int i = 0; i < nodes.size(); i++) {
      if (i > 0) {
        (separator.equals("&") || separator.equals("|") ? space() : this).word(separator);
        page.mayBreak(nodes.get(i - 1), nodes.get(i));
      }
      node(nodes.get(i));
    }
    return this;
  }

  /** A keyword and its list, if there is any: {@code throws A, B}. */
  Printer clause(String keyword, List<? extends Node> nodes) {
    return nodes.isEmpty() ? this : spaced(keyword).list(nodes, ",");
  }

  /** A list in parentheses, which follow the node {@code before}. */
  Printer parenthesized(Node before, List<? extends Node> nodes) {
    text("(");
    if (!nodes.isEmpty()) {
      page.mayBreak(before, nodes.get(0));
    }
    return list(nodes, ",").text(")");
  }

  /** Statements or members in braces, one to a line. */
  Printer body(Node owner, List<? extends Node> nodes) {
    text("{");
    page.open(owner);
    lines(nodes);
    page.close(owner);
    return text("}");
  }

  public void lines(List<? extends Node> nodes) {
    for (int i = 0; i < nodes.size(); i++) {
      Node next = nodes.get(i);
      if (i > 0) {
        Node last = nodes.get(i - 1);
        page.between(
            last,
            next,
            next instanceof BodyDeclaration<?>
                && !(next instanceof FieldDeclaration && last instanceof FieldDeclaration));
      }
      node(next);
    }
  }

  private Printer bare(Node node) {
    if (page.enter(node)) {
      if (node instanceof SimpleName name) {
        text(name.getIdentifier());
      } else if (node instanceof LocalTypeStmt local) {
        node(local.declaration());
      } else if (node instanceof Type || node instanceof Name || node instanceof Modifier) {
        node.accept(types, null);
      } else if (node instanceof Expression
          || node instanceof MemberValuePair
          || node instanceof ArrayCreationLevel) {
        node.accept(expressions, null);
      } else if (node instanceof Statement
          || node instanceof SwitchEntry
          || node instanceof CatchClause) {
        node.accept(statements, null);
      } else if (node instanceof BodyDeclaration<?>
          || node instanceof VariableDeclarator
          || node instanceof Parameter
          || node instanceof ReceiverParameter) {
        node.accept(members, null);
      } else {
        node.accept(units, null);
      }
      page.leave(node);
    }
    return this;
  }
}
