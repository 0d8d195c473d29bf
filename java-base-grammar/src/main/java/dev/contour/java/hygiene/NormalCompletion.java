package dev.contour.java.hygiene;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.BooleanLiteralExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.NullLiteralExpr;
import com.github.javaparser.ast.expr.PatternExpr;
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
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Whether a statement can complete normally (JLS 14.22), which decides where a pattern's binding is
 * in scope.
 */
@SuppressWarnings("ReferenceEquality") // Node.equals compares structure; identity is meant here.
final class NormalCompletion {
  private NormalCompletion() {}

  static boolean isPossible(Statement statement) {
    if (statement instanceof BlockStmt block) {
      return block.getStatements().getLast().map(NormalCompletion::isPossible).orElse(true);
    }
    if (statement instanceof IfStmt branch) {
      return branch.getElseStmt().map(NormalCompletion::isPossible).orElse(true)
          || isPossible(branch.getThenStmt());
    }
    if (statement instanceof TryStmt attempt) {
      return attempt.getFinallyBlock().map(NormalCompletion::isPossible).orElse(true)
          && (isPossible(attempt.getTryBlock())
              || attempt.getCatchClauses().stream()
                  .anyMatch(clause -> isPossible(clause.getBody())));
    }
    if (statement instanceof SynchronizedStmt guarded) {
      return isPossible(guarded.getBody());
    }
    if (statement instanceof LabeledStmt labeled) {
      return isPossible(labeled.getStatement()) || isLeftByBreak(labeled);
    }
    if (statement instanceof SwitchStmt choice) {
      return isPossible(choice);
    }
    if (statement instanceof NodeWithBody<?> loop) {
      boolean reachesTest =
          !(statement instanceof DoStmt)
              || isPossible(loop.getBody())
              || statement.findFirst(ContinueStmt.class).isPresent();
      return (reachesTest && !isEndless(statement)) || isLeftByBreak(statement);
    }
    return !(statement instanceof ReturnStmt
        || statement instanceof ThrowStmt
        || statement instanceof BreakStmt
        || statement instanceof ContinueStmt
        || statement instanceof YieldStmt);
  }

  private static boolean isPossible(SwitchStmt choice) {
    List<SwitchEntry> entries = choice.getEntries();
    boolean exhaustive =
        entries.stream()
            .anyMatch(
                entry ->
                    entry.isDefault()
                        || entry.getLabels().stream()
                            .anyMatch(
                                label ->
                                    label instanceof PatternExpr
                                        || label instanceof NullLiteralExpr));
    if (!exhaustive || isLeftByBreak(choice)) {
      return true;
    }
    boolean rules = entries.get(0).getType() != SwitchEntry.Type.STATEMENT_GROUP;
    return (rules ? entries : entries.subList(entries.size() - 1, entries.size()))
        .stream()
            .anyMatch(
                entry ->
                    entry.getStatements().getLast().map(NormalCompletion::isPossible).orElse(true));
  }

  /** Whether some {@code break} inside the statement ends it. */
  static boolean isLeftByBreak(Statement statement) {
    return statement.findFirst(BreakStmt.class, jump -> targetOf(jump) == statement).isPresent();
  }

  private static @Nullable Node targetOf(BreakStmt jump) {
    for (Node around = jump; around != null; around = around.getParentNode().orElse(null)) {
      boolean breakable =
          around instanceof SwitchStmt
              || (around instanceof NodeWithBody<?>
                  && around instanceof Statement
                  && !(around instanceof SynchronizedStmt));
      if (jump.getLabel().isEmpty()
          ? breakable
          : around instanceof LabeledStmt labeled
              && labeled.getLabel().getIdentifier().equals(jump.getLabel().get().getIdentifier())) {
        return around;
      }
    }
    return null;
  }

  private static boolean isEndless(Statement loop) {
    Optional<Expression> condition =
        loop instanceof ForStmt counted
            ? counted.getCompare()
            : loop instanceof NodeWithCondition<?> tested
                ? Optional.of(tested.getCondition())
                : Optional.empty();
    return !(loop instanceof ForEachStmt)
        && condition
            .map(test -> test instanceof BooleanLiteralExpr literal && literal.getValue())
            .orElse(true);
  }
}
