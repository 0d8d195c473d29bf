package dev.contour.java.typing;

import static dev.contour.java.tree.JavaPart.ARGUMENTS;
import static dev.contour.java.tree.JavaPart.BODY;

import dev.contour.java.tree.JavaKind;
import dev.contour.meta.typing.TypeQuestion;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.StatementForm;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.TreeEdits;
import java.util.List;
import java.util.function.Function;

/**
 * Shows javac a lambda whose body has a {@link StatementForm}, to learn which form it needs.
 *
 * <pre>
 * as an expression    x -> $Probe.with(() -> {}, EXPRESSION)
 * as statements       x -> { STATEMENTS { $Probe.with(() -> {}, EXPRESSION); } }
 * </pre>
 *
 * <p>The call fits a lambda of either shape, as the plain Java that the construct imitates does.
 * The expression is watched in both, because it may turn out to have no value.
 */
record VoidLambda(TypeQuestion question, Query query, Probes probes) {
  Tree show(Tree lambda, Function<OperandFinder.Slot, Watch> watcher) {
    Tree expression = question.code().get(0).tree();
    Tree call = probes.carriedBy(expression, List.of());
    query.place = watcher.apply(new OperandFinder.Slot(call, ARGUMENTS, expression));
    Tree body = lambda.tree(BODY);
    return TreeEdits.afresh(
        lambda,
        BODY,
        body.kind() != JavaKind.BLOCK
            ? call
            : probes.made(
                JavaKind.BLOCK,
                ListValue.of(
                    body,
                    probes.block(List.of(probes.made(JavaKind.EXPRESSION_STATEMENT, call))))));
  }
}
