package dev.contour.java.hygiene;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.BooleanLiteralExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.LiteralExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.NullLiteralExpr;
import com.github.javaparser.ast.expr.PatternExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithBody;
import com.github.javaparser.ast.nodeTypes.NodeWithCondition;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.BreakStmt;
import com.github.javaparser.ast.stmt.ContinueStmt;
import com.github.javaparser.ast.stmt.DoStmt;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.LabeledStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.stmt.SwitchStmt;
import com.github.javaparser.ast.stmt.SynchronizedStmt;
import com.github.javaparser.ast.stmt.ThrowStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.stmt.YieldStmt;
import java.util.Optional;

/**
 * Whether a statement can complete normally (JLS 14.22), which decides where a pattern's binding is
 * in scope. That can depend on the value of a constant or on the type of a selector, so the answer
 * may be "maybe".
 */
@SuppressWarnings("ReferenceEquality") // Node.equals compares structure; identity is meant here.
final class NormalCompletion {
  /** A truth value that may be unknown. */
  enum Answer {
    NO,
    MAYBE,
    YES;

    static Answer of(boolean known) {
      return known ? YES : NO;
    }

    Answer not() {
      return this == MAYBE ? MAYBE : of(this == NO);
    }

    Answer and(Answer other) {
      return compareTo(other) < 0 ? this : other;
    }

    Answer or(Answer other) {
      return compareTo(other) > 0 ? this : other;
    }
  }

  private NormalCompletion() {}

  static Answer of(Statement statement) {
    if (statement instanceof BlockStmt block) {
      return ofLast(block.getStatements());
    }
    if (statement instanceof IfStmt branch) {
      return branch.getElseStmt().map(it -> of(it).or(of(branch.getThenStmt()))).orElse(Answer.YES);
    }
    if (statement instanceof TryStmt attempt) {
      return attempt.getCatchClauses().stream()
          .map(clause -> of(clause.getBody()))
          .reduce(of(attempt.getTryBlock()), Answer::or)
          .and(ofFinally(attempt));
    }
    if (statement instanceof SynchronizedStmt guarded) {
      return of(guarded.getBody());
    }
    if (statement instanceof LabeledStmt labeled) {
      return of(labeled.getStatement()).or(isReached(labeled, BreakStmt.class));
    }
    if (statement instanceof SwitchStmt choice) {
      return ofSwitch(choice);
    }
    if (statement instanceof NodeWithBody<?> loop) {
      Answer reachesTest =
          statement instanceof DoStmt
              ? of(loop.getBody()).or(isReached(statement, ContinueStmt.class))
              : Answer.YES;
      return reachesTest.and(isEndless(statement).not()).or(isReached(statement, BreakStmt.class));
    }
    return Answer.of(
        !(statement instanceof ReturnStmt
            || statement instanceof ThrowStmt
            || statement instanceof BreakStmt
            || statement instanceof ContinueStmt
            || statement instanceof YieldStmt));
  }

  /**
   * Whether no {@code break} leaves a loop, so that its condition's bindings outlive it. Releases
   * of Java differ on one that jumps further out.
   */
  static Answer endsOnlyByCondition(Statement loop) {
    boolean jumpsOut =
        loop.findFirst(BreakStmt.class, jump -> !loop.isAncestorOf(targetOf(jump))).isPresent();
    return isReached(loop, BreakStmt.class).not().and(jumpsOut ? Answer.MAYBE : Answer.YES);
  }

  /** Whether an expression has the form of a constant expression (JLS 15.29). */
  static boolean mayBeConstant(Expression expression) {
    return expression
        .findFirst(
            Expression.class,
            part ->
                part instanceof NullLiteralExpr
                    || !(part instanceof LiteralExpr
                        || part instanceof NameExpr
                        || part instanceof FieldAccessExpr
                        || part instanceof EnclosedExpr
                        || part instanceof CastExpr
                        || part instanceof UnaryExpr
                        || part instanceof BinaryExpr
                        || part instanceof ConditionalExpr))
        .isEmpty();
  }

  private static Answer ofLast(NodeList<Statement> statements) {
    return statements.getLast().map(NormalCompletion::of).orElse(Answer.YES);
  }

  private static Answer ofFinally(TryStmt attempt) {
    return attempt.getFinallyBlock().map(NormalCompletion::of).orElse(Answer.YES);
  }

  private static Answer ofSwitch(SwitchStmt choice) {
    Answer exhaustive = Answer.NO;
    Answer runsOut = Answer.NO;
    for (SwitchEntry entry : choice.getEntries()) {
      exhaustive = exhaustive.or(Answer.of(entry.isDefault()));
      for (Expression label : entry.getLabels()) {
        // A qualified constant may be of a sealed selector, over which a switch is exhaustive.
        exhaustive =
            exhaustive.or(
                label instanceof FieldAccessExpr
                    ? Answer.MAYBE
                    : Answer.of(label instanceof PatternExpr || label instanceof NullLiteralExpr));
      }
      Answer last = ofLast(entry.getStatements());
      runsOut = entry.getType() == SwitchEntry.Type.STATEMENT_GROUP ? last : runsOut.or(last);
    }
    return exhaustive.not().or(runsOut).or(isReached(choice, BreakStmt.class));
  }

  /** Whether some jump of this kind gets to the statement, past any {@code finally} on its way. */
  private static Answer isReached(Statement target, Class<? extends Statement> kind) {
    Answer any = Answer.NO;
    for (Statement jump : target.findAll(kind, jump -> targetOf(jump) == target)) {
      Answer arrives = Answer.YES;
      for (Node inner = jump; inner != target; inner = inner.getParentNode().orElseThrow()) {
        if (inner.getParentNode().orElse(null) instanceof TryStmt attempt
            && attempt.getFinallyBlock().orElse(null) != inner) {
          arrives = arrives.and(ofFinally(attempt));
        }
      }
      any = any.or(arrives);
    }
    return any;
  }

  /**
   * The statement that a {@code break} ends or a {@code continue} repeats; else the jump itself.
   */
  private static Node targetOf(Statement jump) {
    boolean isBreak = jump instanceof BreakStmt;
    Optional<SimpleName> label =
        jump instanceof BreakStmt it ? it.getLabel() : ((ContinueStmt) jump).getLabel();
    for (Node around = jump; around != null; around = around.getParentNode().orElse(null)) {
      if (label.isPresent()) {
        if (around instanceof LabeledStmt labeled && means(label.get(), labeled.getLabel())) {
          return isBreak ? labeled : labeled.getStatement();
        }
      } else if (isLoop(around) || (isBreak && around instanceof SwitchStmt)) {
        return around;
      }
    }
    return jump;
  }

  private static boolean means(SimpleName label, SimpleName declared) {
    NameOccurrence use = NameOccurrence.of(label);
    NameOccurrence declaration = NameOccurrence.of(declared);
    return use.spelling().equals(declaration.spelling())
        && (use.sharesMarkWith(declaration) || use.isInTemplateAfter(declaration));
  }

  private static boolean isLoop(Node node) {
    return node instanceof NodeWithBody<?>
        && node instanceof Statement
        && !(node instanceof SynchronizedStmt);
  }

  private static Answer isEndless(Statement loop) {
    if (loop instanceof ForEachStmt) {
      return Answer.NO;
    }
    Optional<Expression> condition =
        loop instanceof ForStmt counted
            ? counted.getCompare()
            : Optional.of(((NodeWithCondition<?>) loop).getCondition());
    return condition.map(NormalCompletion::isConstantlyTrue).orElse(Answer.YES);
  }

  private static Answer isConstantlyTrue(Expression test) {
    if (test instanceof EnclosedExpr enclosed) {
      return isConstantlyTrue(enclosed.getInner());
    }
    if (test instanceof BooleanLiteralExpr literal) {
      return Answer.of(literal.getValue());
    }
    return mayBeConstant(test) ? Answer.MAYBE : Answer.NO;
  }
}
