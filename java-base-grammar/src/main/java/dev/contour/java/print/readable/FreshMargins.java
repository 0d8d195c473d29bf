package dev.contour.java.print.readable;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.ArrayInitializerExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.TextBlockLiteralExpr;
import com.github.javaparser.ast.modules.ModuleDeclaration;
import com.github.javaparser.ast.modules.ModuleDirective;
import com.github.javaparser.ast.nodeTypes.SwitchNode;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.LabeledStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import dev.contour.earley.Token;
import dev.contour.meta.text.Lexer;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Spellings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The margins that the {@code pretty} layout gives the lines of a piece of the user's code. A line
 * is indented from the first line of the innermost node that holds it: by one level in a body, and
 * by two if it continues a statement.
 */
final class FreshMargins {
  private record Child(Node node, UsersRange range) {}

  private final SourceFile file;
  private final Indentation indentation;
  private final Lexer lexer;
  private final int firstLine;

  /** The margins so far, from {@link #firstLine} on. */
  private final List<String> margins = new ArrayList<>();

  /** The first character of the next line that needs a margin. */
  private int next;

  FreshMargins(
      Node root, UsersRange range, SourceFile file, Indentation indentation, String margin) {
    this.file = file;
    this.indentation = indentation;
    this.lexer = new Lexer(file, range.end(), new Spellings(2));
    this.firstLine = file.lineOf(range.start());
    add(margin);
    walk(root, range, range.start());
  }

  /** The margin of the line that holds an offset. */
  String of(int offset) {
    return margins.get(Math.max(0, Math.min(file.lineOf(offset) - firstLine, margins.size() - 1)));
  }

  private void add(String margin) {
    margins.add(margin);
    next = Indentation.skipBlanks(file.text(), file.lineStart(firstLine + margins.size()));
  }

  /**
   * Gives a margin to each line that begins inside a node.
   *
   * @param base an offset on the line from which the node's lines are indented
   */
  private void walk(Node node, UsersRange range, int base) {
    if (next >= range.end()) {
      return;
    }
    List<Child> children = new ArrayList<>();
    addChildren(node, range, children);
    children.sort(Comparator.comparingInt(child -> child.range.start()));
    int brace = openingBrace(node, range, children);
    Child previous = null;
    int from = base;
    for (Child child : children) {
      while (next <= child.range.start()) {
        add(marginIn(node, range, from, brace, previous, child));
      }
      if (UsersRange.isUsersText(child.node)) {
        boolean opensOnOwnersLine =
            child.node instanceof BlockStmt
                && !(node instanceof BlockStmt || node instanceof SwitchEntry)
                && !Indentation.beginsLine(file, child.range.start());
        walk(child.node, child.range, opensOnOwnersLine ? base : child.range.start());
      }
      // What is left are the lines of a construct. They count as the line on which it begins.
      while (next < child.range.end()) {
        add(of(child.range.start()));
      }
      if (node instanceof MethodCallExpr && child.node instanceof SimpleName) {
        from = child.range.start();
      }
      previous = child;
    }
    while (next < range.end()) {
      add(marginIn(node, range, from, brace, previous, null));
    }
  }

  private static void addChildren(Node node, UsersRange range, List<Child> children) {
    for (Node child : node.getChildNodes()) {
      UsersRange inner = UsersRange.of(child);
      if (inner == null) {
        addChildren(child, range, children);
      } else if (range.holds(inner)) {
        children.add(new Child(child, inner));
      }
    }
  }

  /** The margin of the next line, which begins between two children of a node. */
  private String marginIn(
      Node node,
      UsersRange range,
      int base,
      int brace,
      @Nullable Child before,
      @Nullable Child after) {
    if (node instanceof CompilationUnit) {
      return "";
    }
    char first = file.text().charAt(next);
    int levels;
    if (next >= brace) {
      boolean isBrace = next == brace || next == range.end() - 1;
      levels = isBrace ? 0 : endsSwitchEntry(before) ? 2 : 1;
    } else if (first == ')' || first == ']' || node instanceof TextBlockLiteralExpr) {
      levels = 0;
    } else if (after != null && after.node instanceof Statement && leadsTo(after)) {
      boolean level = after.node instanceof BlockStmt && !(node instanceof SwitchEntry);
      levels = level || node instanceof LabeledStmt ? 0 : 1;
    } else if (before != null
        && (before.node instanceof Statement || before.node instanceof CatchClause)) {
      levels = node instanceof SwitchEntry ? 1 : 0;
    } else {
      levels = before != null && followsAnnotation(node, before) ? 0 : 2;
    }
    return indentation.deeper(of(base), levels);
  }

  /** Whether only comments lie between the start of the next line and a child. */
  private boolean leadsTo(Child child) {
    return next == child.range.start() || lexer.tokenAt(next).start() >= child.range.start();
  }

  private boolean followsAnnotation(Node node, Child before) {
    return before.node instanceof AnnotationExpr
        && !(node instanceof AnnotationExpr)
        && lexer.tokenAt(before.range.end()).start() >= next;
  }

  /** Whether the next line is a comment that the user indented as part of the case before it. */
  private boolean endsSwitchEntry(@Nullable Child before) {
    return before != null
        && before.node instanceof SwitchEntry
        && file.text().charAt(next) == '/'
        && Indentation.width(Indentation.marginAt(file, next))
            > Indentation.width(Indentation.marginAt(file, before.range.start()));
  }

  /** The offset of the brace that opens a node's own body; past the node if it has none. */
  private int openingBrace(Node node, UsersRange range, List<Child> children) {
    if (node instanceof BlockStmt || node instanceof ArrayInitializerExpr) {
      return range.start();
    }
    if (!(node instanceof TypeDeclaration<?>
        || node instanceof SwitchNode
        || node instanceof ObjectCreationExpr
        || node instanceof EnumConstantDeclaration
        || node instanceof ModuleDeclaration)) {
      return Integer.MAX_VALUE;
    }
    int offset = range.start();
    for (Child child : children) {
      if (child.node instanceof BodyDeclaration<?>
          || child.node instanceof SwitchEntry
          || child.node instanceof ModuleDirective) {
        break;
      }
      offset = Math.max(offset, child.range.end());
    }
    for (Token token = lexer.tokenAt(offset);
        token.start() < range.end() && token.end() > token.start();
        token = lexer.tokenAt(token.end())) {
      if (file.unescapedText(token.start(), token.end()).equals("{")) {
        return token.start();
      }
    }
    return Integer.MAX_VALUE;
  }
}
