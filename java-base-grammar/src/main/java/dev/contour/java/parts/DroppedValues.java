package dev.contour.java.parts;

import static dev.contour.java.tree.JavaPart.EXPRESSION;
import static dev.contour.java.tree.JavaPart.INIT;
import static dev.contour.java.tree.JavaPart.UPDATE;
import static java.util.Objects.requireNonNull;

import dev.contour.java.tree.JavaKind;
import dev.contour.java.tree.Resolution;
import dev.contour.meta.text.Source;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.StatementForm;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.TreeEdits;
import dev.contour.meta.value.Value;
import java.util.List;

/**
 * The places that drop an expression's value, and so take its {@link StatementForm}: a statement,
 * and the header of a {@code for}.
 */
final class DroppedValues {
  private static final Value NONE = Value.Bool.FALSE;

  private DroppedValues() {}

  static Value replacedIn(Tree tree) {
    if (tree.kind() == JavaKind.EXPRESSION_STATEMENT) {
      StatementForm form = StatementForm.of(tree.part(EXPRESSION));
      return form == null ? tree : TreeEdits.inPlaceOf(tree, form.statements());
    }
    return tree.kind() != JavaKind.FOR
        ? tree
        : TreeEdits.mapParts(
            tree,
            (part, child) -> {
              StatementForm form = part == INIT || part == UPDATE ? StatementForm.of(child) : null;
              return form == null ? child : asExpression(form);
            });
  }

  /** A header takes no block, but it takes a call, and a call takes a switch expression. */
  private static Value asExpression(StatementForm form) {
    List<Value> statements = ListValue.flatten(form.statements());
    if (statements.size() == 1
        && statements.get(0) instanceof Tree only
        && only.kind() == JavaKind.EXPRESSION_STATEMENT
        && VariableParts.localIn(only) == null) {
      return only.part(EXPRESSION);
    }
    Span at = form.call();
    Tree zero = Tree.made(JavaKind.INTEGER_LITERAL, at, new Value.Str("0"));
    Tree body =
        Tree.made(
            JavaKind.BLOCK,
            at,
            ListValue.of(form.statements(), Tree.made(JavaKind.YIELD, at, zero)));
    Tree clause =
        Tree.made(JavaKind.CASE_RULE, at, Tree.made(JavaKind.CASE_LABELS, at, NONE, NONE), body);
    Tree steps = Tree.made(JavaKind.SWITCH_EXPRESSION, at, zero, ListValue.of(clause));
    return Tree.made(
        JavaKind.CALL, at, objects(at), NONE, Tree.name("requireNonNull", at), ListValue.of(steps));
  }

  /** {@code java.util.Objects}, whatever the file calls by that name. */
  private static Value objects(Span at) {
    Value type = NONE;
    for (String word : List.of("java", "util", "Objects")) {
      Resolution resolution =
          word.equals("Objects")
              ? new Resolution.TopLevel("java.util", word)
              : Resolution.None.AS_TEMPLATE;
      Source source =
          requireNonNull(at.source().writtenIn())
              .compiledBy(requireNonNull(at.source().mark()), resolution);
      Span place = new Span(source, at.start(), at.end());
      type =
          Tree.made(JavaKind.CLASS_TYPE, place, type, ListValue.NIL, Tree.name(word, place), NONE);
    }
    return type;
  }
}
