package dev.contour.java.tree;

import static dev.contour.java.tree.JavaPart.BODY;
import static dev.contour.java.tree.JavaPart.DECLARATORS;
import static dev.contour.java.tree.JavaPart.EXPRESSION;
import static dev.contour.java.tree.JavaPart.INIT;
import static dev.contour.java.tree.JavaPart.LABEL;
import static dev.contour.java.tree.JavaPart.MODIFIERS;
import static dev.contour.java.tree.JavaPart.STATEMENTS;
import static dev.contour.java.tree.JavaPart.TYPE;

import dev.contour.meta.value.Kind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.TreeEdits;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Mends loops that meta-code has changed in ways that Java cannot write as they are. */
final class Loops {
  private static final Set<Kind> LOOPS =
      Set.of(JavaKind.WHILE, JavaKind.DO, JavaKind.FOR, JavaKind.FOR_EACH);

  private Loops() {}

  /**
   * Java begins a {@code for} with one declaration, or with expressions. Any other statements go
   * before it, in a block with it.
   *
   * @return the same tree if it needs no change
   */
  static Tree withValidStart(Tree loop) {
    List<Tree> given = loop.trees(INIT);
    if (given.isEmpty() || (given.size() == 1 && !StatementBuilder.isStatement(given.get(0)))) {
      return loop;
    }
    List<Tree> items =
        given.stream()
            .map(
                item -> item.kind() == JavaKind.EXPRESSION_STATEMENT ? item.tree(EXPRESSION) : item)
            .toList();
    if (items.size() == 1
        ? !StatementBuilder.isStatement(items.get(0))
        : items.stream()
            .noneMatch(item ->
                StatementBuilder.isStatement(item) || item.kind() == JavaKind.LOCAL_VARIABLES)) {
      return items.equals(given) ? loop : TreeEdits.afresh(loop, INIT, ListValue.copyOf(items));
    }
    Tree joined = joined(items);
    if (joined != null) {
      return TreeEdits.afresh(loop, INIT, ListValue.of(joined));
    }
    List<Tree> statements = new ArrayList<>();
    items.forEach(item ->
        statements.add(
            StatementBuilder.isStatement(item)
                ? item
                : Tree.made(JavaKind.EXPRESSION_STATEMENT, item.span(), item)));
    statements.add(TreeEdits.afresh(loop, INIT, ListValue.NIL));
    return Tree.made(JavaKind.BLOCK, loop.span(), ListValue.copyOf(statements));
  }

  /**
   * {@code continue} needs its label on a loop. So where a labelled loop has become several
   * statements, the label moves to the one among them that uses it.
   *
   * @return the same tree if it needs no change
   */
  static Tree withLabelOnLoop(Tree labeled) {
    boolean asWritten =
        labeled.part(BODY) instanceof Tree body
            && body.kind() == JavaKind.BLOCK
            && body.isVerbatim()
            && body.source() == labeled.source();
    List<Tree> body = validStarts(labeled.trees(BODY));
    if (asWritten
        || (body.size() == 1 && body.get(0).kind() != JavaKind.BLOCK)
        || body.stream().noneMatch(item -> jumps(item, labeled, Set.of(JavaKind.CONTINUE)))) {
      return labeled;
    }
    Tree moved =
        labelMovedInto(
            body.size() == 1 ? validStarts(body.get(0).trees(STATEMENTS)) : body, labeled);
    return moved == null ? labeled : moved;
  }

  /**
   * A block of the statements, with the label on its loop; null unless just one of them uses the
   * label.
   */
  private static @Nullable Tree labelMovedInto(List<Tree> statements, Tree labeled) {
    List<Tree> users =
        statements.stream()
            .filter(item -> jumps(item, labeled, Set.of(JavaKind.CONTINUE, JavaKind.BREAK)))
            .toList();
    if (users.size() != 1) {
      return null;
    }
    Tree user = users.get(0);
    Tree changed =
        LOOPS.contains(user.kind())
            ? TreeEdits.afresh(labeled, BODY, user)
            : user.kind() == JavaKind.BLOCK
                ? labelMovedInto(validStarts(user.trees(STATEMENTS)), labeled)
                : null;
    return changed == null
        ? null
        : Tree.made(
            JavaKind.BLOCK,
            labeled.span(),
            ListValue.copyOf(
                statements.stream().map(item -> item == user ? changed : item).toList()));
  }

  private static List<Tree> validStarts(List<Tree> statements) {
    return statements.stream()
        .map(item -> item.kind() == JavaKind.FOR ? withValidStart(item) : item)
        .toList();
  }

  private static boolean jumps(Tree code, Tree labeled, Set<Kind> kinds) {
    return kinds.contains(code.kind())
        ? code.has(LABEL)
            && code.text(LABEL).equals(labeled.text(LABEL))
            && code.tree(LABEL).source().mark() == labeled.tree(LABEL).source().mark()
        : code.subtrees().stream().anyMatch(part -> jumps(part, labeled, kinds));
  }

  /**
   * The one declaration that some were split from; null if they differ in more than their
   * variables.
   */
  private static @Nullable Tree joined(List<Tree> items) {
    Tree first = items.get(0);
    boolean alike =
        items.stream()
            .allMatch(item ->
                item.kind() == JavaKind.LOCAL_VARIABLES
                    && TreeEdits.isSame(item.part(MODIFIERS), first.part(MODIFIERS))
                    && TreeEdits.isSame(item.part(TYPE), first.part(TYPE)));
    return alike
        ? TreeEdits.afresh(
            first,
            DECLARATORS,
            ListValue.copyOf(
                items.stream().flatMap(item -> item.trees(DECLARATORS).stream()).toList()))
        : null;
  }
}
