package dev.contour.java.typing;

import static dev.contour.java.tree.JavaPart.ARGUMENTS;
import static dev.contour.java.tree.JavaPart.ARRAY;
import static dev.contour.java.tree.JavaPart.OPERATOR;
import static dev.contour.java.tree.JavaPart.RECEIVER;

import dev.contour.java.tree.Category;
import dev.contour.java.tree.JavaKind;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.Kind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Part;
import dev.contour.meta.value.RecordValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds where the code in a question stands: in a site's result, or deep inside the operands that
 * the site was given.
 */
final class OperandFinder {
  /** A place in a tree. */
  record Slot(Tree parent, Part part, Tree child) {
    boolean isArgument() {
      return part == ARGUMENTS;
    }
  }

  /**
   * Finds a tree again after rules have changed what is inside it, since a changed copy keeps both.
   */
  record Key(Span span, Kind kind) {
    static Key of(Tree tree) {
      return new Key(tree.span(), tree.kind());
    }
  }

  /** How far into a result an operand is looked for. */
  private static final int DEPTH = 3;

  private final Map<Tree, Boolean> declaring = new HashMap<>();

  /**
   * A place near the top of a result where an expression has the type that it has by itself, and
   * sees what the result does; null if there is none.
   */
  static @Nullable Slot standingAlone(Tree result, Tree expression) {
    return search(result, expression, DEPTH);
  }

  /** The places directly in a tree where an expression stands so. */
  static List<Slot> standingAloneIn(Tree tree) {
    List<Slot> slots = new ArrayList<>(2);
    for (Part part : tree.kind().parts()) {
      for (Tree child : tree.trees(part)) {
        Slot slot = new Slot(tree, part, child);
        if (standsAlone(slot)) {
          slots.add(slot);
        }
      }
    }
    return slots;
  }

  private static @Nullable Slot search(Tree tree, Tree expression, int depth) {
    boolean isSimple =
        tree.kind() == JavaKind.EXPRESSION_STATEMENT
            || tree.kind() == JavaKind.RETURN
            || (Category.of(tree) == Category.EXPRESSION && !Scopes.mayDeclare(tree));
    if (depth == 0 || !isSimple) {
      return null;
    }
    for (Part part : tree.kind().parts()) {
      for (Tree child : tree.trees(part)) {
        Slot slot = Tree.bare(child) == expression ? new Slot(tree, part, child) : null;
        if (slot != null && standsAlone(slot)) {
          return slot;
        }
      }
    }
    for (Tree child : tree.subtrees()) {
      Slot slot = search(child, expression, depth - 1);
      if (slot != null) {
        return slot;
      }
    }
    return null;
  }

  private static boolean standsAlone(Slot slot) {
    if (!(slot.parent.kind() instanceof JavaKind kind
            && Tree.bare(slot.child) instanceof Tree child
            && Category.of(child) == Category.EXPRESSION)
        || Probes.needsTarget(child)) {
      return false;
    }
    return switch (kind) {
      case BINARY, POSTFIX, INSTANCE_OF, FIELD_ACCESS -> true;
      // javac reads a negative number as one literal.
      case PREFIX -> child.kind() != JavaKind.INTEGER_LITERAL;
      case ARRAY_ACCESS -> slot.part == ARRAY;
      case ASSIGNMENT -> !slot.parent.text(OPERATOR).equals("=");
      case CALL, NEW ->
          slot.part == RECEIVER
              || (slot.isArgument()
                  && child.kind() != JavaKind.CONDITIONAL
                  && child.kind() != JavaKind.SWITCH_EXPRESSION);
      default -> false;
    };
  }

  /**
   * For the trees in some operands, whether each may see variables or types that are declared
   * there. Most that do not are left out.
   */
  Map<Key, Boolean> inInnerScopes(List<Value> operands) {
    Map<Key, Boolean> inner = new HashMap<>();
    for (Value operand : operands) {
      treesIn(operand).stream().filter(this::declares).forEach(tree -> collect(tree, false, inner));
    }
    return inner;
  }

  /**
   * Of the pieces of some code that were taken from such a scope, the last in the text; null if
   * there is none.
   */
  static @Nullable Tree lastPiece(Tree code, Map<Key, Boolean> inner) {
    Boolean isInner = inner.isEmpty() ? Boolean.FALSE : inner.get(Key.of(code));
    return isInner != null
        ? (isInner ? code : null)
        : code.subtrees().stream()
            .flatMap(child -> Stream.ofNullable(lastPiece(child, inner)))
            .max(Comparator.comparingInt(piece -> piece.span().inUsersText().start()))
            .orElse(null);
  }

  /** The code in a value, which a helper rule may have put in lists and records. */
  static List<Tree> treesIn(Value value) {
    return ListValue.flatten(value).stream()
        .flatMap(item ->
            item instanceof RecordValue record
                ? record.entries().stream().flatMap(entry -> treesIn(entry.value()).stream())
                : item instanceof Tree tree ? Stream.of(tree) : Stream.empty())
        .toList();
  }

  private void collect(Tree tree, boolean inside, Map<Key, Boolean> inner) {
    inner.putIfAbsent(Key.of(tree), inside);
    boolean opens = inside || Scopes.mayDeclare(tree);
    tree.subtrees().stream()
        .filter(child -> opens || declares(child))
        .forEach(child -> collect(child, opens, inner));
  }

  private boolean declares(Tree tree) {
    Boolean known = declaring.get(tree);
    if (known == null) {
      known = Scopes.mayDeclare(tree) || tree.subtrees().stream().anyMatch(this::declares);
      declaring.put(tree, known);
    }
    return known;
  }
}
