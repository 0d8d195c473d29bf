package dev.contour.java.print;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.stmt.AssertStmt;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.BreakStmt;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.ContinueStmt;
import com.github.javaparser.ast.stmt.DoStmt;
import com.github.javaparser.ast.stmt.EmptyStmt;
import com.github.javaparser.ast.stmt.ExplicitConstructorInvocationStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.LabeledStmt;
import com.github.javaparser.ast.stmt.LocalClassDeclarationStmt;
import com.github.javaparser.ast.stmt.LocalRecordDeclarationStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.stmt.SwitchStmt;
import com.github.javaparser.ast.stmt.SynchronizedStmt;
import com.github.javaparser.ast.stmt.ThrowStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.stmt.WhileStmt;
import com.github.javaparser.ast.stmt.YieldStmt;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Prints statements and switch clauses. */
final class StatementPrinter extends AreaPrinter {
  StatementPrinter(Printer out) {
    super(out);
  }

  @Override
  public void visit(BlockStmt block, @Nullable Void unused) {
    out.body(block, block.getStatements());
  }

  @Override
  public void visit(ExpressionStmt statement, @Nullable Void unused) {
    out.node(statement.getExpression()).text(";");
  }

  @Override
  public void visit(EmptyStmt statement, @Nullable Void unused) {
    out.text(";");
  }

  @Override
  public void visit(IfStmt branch, @Nullable Void unused) {
    head("if", branch.getCondition());
    boolean afterBrace = nested(branch.getThenStmt());
    Statement otherwise = branch.getElseStmt().orElse(null);
    if (otherwise != null) {
      out.page.beforeKeyword(branch.getThenStmt());
      continuing(afterBrace, "else");
      if (otherwise instanceof IfStmt) {
        out.space().node(otherwise);
      } else {
        nested(otherwise);
      }
    }
  }

  @Override
  public void visit(WhileStmt loop, @Nullable Void unused) {
    head("while", loop.getCondition());
    nested(loop.getBody());
  }

  @Override
  public void visit(DoStmt loop, @Nullable Void unused) {
    out.text("do");
    continuing(nested(loop.getBody()), "while");
    out.space().text("(").node(loop.getCondition()).text(");");
  }

  @Override
  public void visit(ForStmt loop, @Nullable Void unused) {
    out.word("for").text("(").list(loop.getInitialization(), ",").text(";");
    loop.getCompare().ifPresent(condition -> out.space().node(condition));
    out.text(";");
    (loop.getUpdate().isEmpty() ? out : out.space()).list(loop.getUpdate(), ",").text(")");
    nested(loop.getBody());
  }

  @Override
  public void visit(ForEachStmt loop, @Nullable Void unused) {
    out.word("for")
        .text("(")
        .node(loop.getVariable())
        .spaced(":")
        .node(loop.getIterable())
        .text(")");
    nested(loop.getBody());
  }

  @Override
  public void visit(LabeledStmt labeled, @Nullable Void unused) {
    out.node(labeled.getLabel()).text(":").page.line();
    out.node(labeled.getStatement());
  }

  @Override
  public void visit(SwitchStmt choice, @Nullable Void unused) {
    head("switch", choice.getSelector()).space().body(choice, choice.getEntries());
  }

  @Override
  public void visit(SwitchEntry entry, @Nullable Void unused) {
    if (entry.getLabels().isEmpty()) {
      out.text("default");
    } else {
      out.word("case").list(entry.getLabels(), ",");
      if (entry.isDefault()) {
        out.word(",").text("default");
      }
    }
    entry.getGuard().ifPresent(guard -> out.spaced("when").node(guard));
    List<Statement> body = entry.getStatements();
    if (entry.getType() != SwitchEntry.Type.STATEMENT_GROUP) {
      out.spaced("->").node(body.get(0));
    } else if (body.size() == 1 && body.get(0) instanceof BlockStmt) {
      out.word(":").node(body.get(0));
    } else {
      out.text(":").page.open(entry);
      out.lines(body);
      out.page.close(entry);
    }
  }

  @Override
  public void visit(ReturnStmt statement, @Nullable Void unused) {
    jump("return", statement.getExpression());
  }

  @Override
  public void visit(BreakStmt statement, @Nullable Void unused) {
    jump("break", statement.getLabel());
  }

  @Override
  public void visit(ContinueStmt statement, @Nullable Void unused) {
    jump("continue", statement.getLabel());
  }

  @Override
  public void visit(YieldStmt statement, @Nullable Void unused) {
    jump("yield", Optional.of(statement.getExpression()));
  }

  @Override
  public void visit(ThrowStmt statement, @Nullable Void unused) {
    jump("throw", Optional.of(statement.getExpression()));
  }

  @Override
  public void visit(AssertStmt assertion, @Nullable Void unused) {
    out.word("assert").node(assertion.getCheck());
    assertion.getMessage().ifPresent(message -> out.spaced(":").node(message));
    out.text(";");
  }

  @Override
  public void visit(SynchronizedStmt statement, @Nullable Void unused) {
    head("synchronized", statement.getExpression()).space().node(statement.getBody());
  }

  @Override
  public void visit(TryStmt attempt, @Nullable Void unused) {
    out.word("try");
    if (attempt.getResources().isNonEmpty()) {
      out.text("(").list(attempt.getResources(), ";").word(")");
    }
    Node last = attempt.getTryBlock();
    out.node(last);
    for (CatchClause clause : attempt.getCatchClauses()) {
      out.page.beforeKeyword(last);
      out.space().node(clause);
      last = clause;
    }
    if (attempt.getFinallyBlock().isPresent()) {
      out.page.beforeKeyword(last);
      out.spaced("finally").node(attempt.getFinallyBlock().get());
    }
  }

  @Override
  public void visit(CatchClause clause, @Nullable Void unused) {
    out.word("catch").text("(").node(clause.getParameter()).word(")").node(clause.getBody());
  }

  @Override
  public void visit(ExplicitConstructorInvocationStmt call, @Nullable Void unused) {
    call.getExpression().ifPresent(outer -> out.node(outer).text("."));
    out.types
        .arguments(call)
        .text(call.isThis() ? "this" : "super")
        .parenthesized(call, call.getArguments())
        .text(";");
  }

  @Override
  public void visit(LocalClassDeclarationStmt local, @Nullable Void unused) {
    out.node(local.getClassDeclaration());
  }

  @Override
  public void visit(LocalRecordDeclarationStmt local, @Nullable Void unused) {
    out.node(local.getRecordDeclaration());
  }

  Printer head(String keyword, Expression expression) {
    return out.word(keyword).text("(").node(expression).text(")");
  }

  /** Prints the statement inside another; says whether it ended with a brace. */
  private boolean nested(Statement body) {
    boolean braced = body instanceof BlockStmt || Grouping.isNeededBy(body);
    if (braced || body instanceof EmptyStmt) {
      (braced ? out.space() : out).node(body);
    } else if (out.page.sharesLine(body)) {
      out.space().node(body);
    } else {
      out.page.open(body);
      out.node(body);
      out.page.close(body);
    }
    return braced;
  }

  private void continuing(boolean afterBrace, String keyword) {
    if (!afterBrace) {
      out.page.line();
    }
    out.space().text(keyword);
  }

  private void jump(String keyword, Optional<? extends Node> operand) {
    out.text(keyword);
    operand.ifPresent(node -> out.space().node(node));
    out.text(";");
  }
}
