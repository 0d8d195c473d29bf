package dev.contour.java.print;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.SimpleName;
import dev.contour.java.tree.JavaPart;
import dev.contour.java.tree.Origin;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A change to the user's text: a construct becomes nodes, a name is respelled, or a bracket is
 * added.
 *
 * @param text what is put in, if there are no nodes
 * @param amongModifiers whether it changes the modifiers of a declaration, which stays
 */
@SuppressWarnings("ReferenceEquality") // Node.equals compares structure; identity is meant here.
public record Edit(int start, int end, List<Node> nodes, String text, boolean amongModifiers) {
  private static final Comparator<Edit> IN_ORDER =
      Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end);

  public Edit(int start, int end, List<Node> nodes, String text) {
    this(start, end, nodes, text, false);
  }

  /** Whether it adds statements, members or modifiers between the user's own. */
  public boolean isInsertion() {
    return start == end && !nodes.isEmpty() && !(nodes.get(0) instanceof ImportDeclaration);
  }

  /** The edits that turn the user's text of a node into the node's translation, in order. */
  public static List<Edit> within(Node root) {
    List<Edit> found = new ArrayList<>();
    collect(root, root, Set.of(), found);
    if (found.isEmpty()) {
      return found;
    }
    found.sort(IN_ORDER);
    Tree whole = requireNonNull(Origin.of(root)).tree();
    List<Edit> edits = new ArrayList<>();
    int position = root instanceof CompilationUnit ? 0 : whole.start();
    // Drops overlapping edits: in `T a, b;` each variable has a copy of the type, which is written
    // once.
    for (Edit edit : found) {
      Edit last = edits.isEmpty() ? null : edits.getLast();
      if (last != null
          && last.isInsertion()
          && edit.isInsertion()
          && last.start == edit.start
          && last.amongModifiers == edit.amongModifiers) {
        // Several changes of one list have each added to it here.
        edits.set(
            edits.size() - 1,
            new Edit(
                edit.start,
                edit.end,
                Stream.concat(last.nodes.stream(), edit.nodes.stream()).toList(),
                "",
                edit.amongModifiers));
      } else if (edit.start >= position) {
        edits.add(edit);
        position = edit.end;
      }
    }
    return edits;
  }

  /** Adds the edits in a node, but for the nodes below it that an edit has already replaced. */
  private static void collect(Node node, Node root, Set<Node> replacedSoFar, List<Edit> edits) {
    Set<Node> replaced = replacedSoFar;
    Origin origin = Origin.of(node);
    if (origin != null) {
      Tree tree = origin.tree();
      if (!origin.isUsersText()) {
        Span place = tree.span().inUsersText();
        edits.add(new Edit(place.start(), place.end(), List.of(node), ""));
        return;
      }
      if (node instanceof SimpleName name
          && tree.kind() == CommonKind.NAME
          && !name.getIdentifier().equals(tree.spelling())) {
        edits.add(new Edit(tree.start(), tree.end(), List.of(), name.getIdentifier()));
      }
      if (node != root && Grouping.isNeededBy(node)) {
        edits.add(
            new Edit(
                tree.start(), tree.start(), List.of(), node instanceof Expression ? "(" : "{ "));
        edits.add(
            new Edit(tree.end(), tree.end(), List.of(), node instanceof Expression ? ")" : " }"));
      }
      for (Origin.Replacement replacement : origin.replacements()) {
        edits.add(
            new Edit(
                replacement.start(),
                replacement.end(),
                replacement.nodes(),
                "",
                isAmongModifiers(replacement, tree)));
        replaced =
            replaced.isEmpty() ? Collections.newSetFromMap(new IdentityHashMap<>(4)) : replaced;
        replaced.addAll(replacement.nodes());
      }
    }
    List<Node> children = node instanceof SimpleName ? List.of() : node.getChildNodes();
    for (int i = 0; i < children.size(); i++) {
      Node child = children.get(i);
      boolean isReplaced = !replaced.isEmpty() && replaced.contains(child);
      if (!isReplaced) {
        collect(child, root, replaced, edits);
      }
      // A variable's type is its child, but its text is outside the variable's.
      if (child instanceof VariableDeclarator variable
          && (isReplaced || isPrintedAfresh(variable))) {
        collect(variable.getType().getElementType(), root, replaced, edits);
      }
    }
  }

  private static boolean isPrintedAfresh(Node node) {
    Origin origin = Origin.of(node);
    return origin != null && !origin.isUsersText();
  }

  private static boolean isAmongModifiers(Origin.Replacement replacement, Tree declaration) {
    JavaPart part =
        declaration.indexOf(JavaPart.MODIFIERS) >= 0 ? JavaPart.MODIFIERS : JavaPart.ANNOTATIONS;
    return declaration.indexOf(part) >= 0
        && declaration.part(part) instanceof ListValue modifiers
        && modifiers.stream()
            .anyMatch(item ->
                item instanceof Tree tree
                    && tree.start() == replacement.start()
                    && tree.end() == replacement.end());
  }
}
