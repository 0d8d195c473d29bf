package dev.contour.java.typing;

import dev.contour.java.tree.Category;
import dev.contour.java.tree.JavaKind;
import dev.contour.java.tree.Resolution;
import dev.contour.meta.model.ValuePrinter;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Names for code that are the same in every round, although marks and trees are made anew. */
final class CodeKeys {
  private CodeKeys() {}

  /**
   * The user's own text is known by its offsets, whatever its constructs have become; other code by
   * its structure.
   */
  static String of(Value code) {
    StringBuilder key = new StringBuilder();
    append(code, key, List.of());
    return key.toString();
  }

  /** The same, but with some of the trees in it left blank. */
  static String withBlanks(Value code, List<Tree> blanks) {
    StringBuilder key = new StringBuilder();
    append(code, key, blanks);
    return key.toString();
  }

  static boolean isUsersText(Tree tree) {
    return tree.source().mark() == null && tree.isVerbatim() && !tree.isEdited();
  }

  /**
   * The expressions that a rule has put in the holes of a template, and that can be taken out of it
   * again: none that stands under the template's own variables. For code that is not the rule's,
   * that code.
   */
  static List<Tree> operandsIn(Tree code, @Nullable ExpansionMark rule) {
    List<Tree> operands = new ArrayList<>(2);
    addOperands(code, rule, operands);
    return operands;
  }

  private static void addOperands(Value code, @Nullable ExpansionMark rule, List<Tree> operands) {
    if (code instanceof ListValue list) {
      list.forEach(item -> addOperands(item, rule, operands));
    } else if (code instanceof Tree tree && tree.source().mark() != rule) {
      if (Tree.bare(tree) instanceof Tree bare
          && Probes.isExpression(bare)
          && !Probes.needsTarget(bare)) {
        operands.add(tree);
      }
    } else if (code instanceof Tree tree
        && Category.of(tree) == Category.EXPRESSION
        && tree.kind() != JavaKind.LAMBDA
        && tree.kind() != JavaKind.SWITCH_EXPRESSION
        && !Scopes.bindsVariables(tree)) {
      tree.parts().forEach(part -> addOperands(part, rule, operands));
    }
  }

  private static void append(Value code, StringBuilder key, List<Tree> blanks) {
    if (code instanceof ListValue list) {
      key.append('[');
      list.forEach(item -> append(item, key, blanks));
      key.append(']');
    } else if (!(code instanceof Tree tree)) {
      String text = ValuePrinter.simple(code);
      key.append(text.length()).append(':').append(text);
    } else if (blanks.contains(tree)) {
      key.append('_');
    } else if (isUsersText(tree)) {
      key.append('@').append(tree.start()).append('-').append(tree.end());
    } else {
      key.append(tree.kind().name()).append('(');
      tree.parts().forEach(part -> append(part, key, blanks));
      if (Resolution.of(tree) instanceof Resolution.Local local) {
        key.append(local.file().name()).append(local.offset());
      }
      key.append(')');
    }
  }
}
