package dev.contour.meta.declare;

import static dev.contour.meta.ast.MetaPart.ARGUMENTS;
import static dev.contour.meta.ast.MetaPart.CALLEE;
import static dev.contour.meta.ast.MetaPart.NAME;
import static dev.contour.meta.ast.MetaPart.VALUE;
import static java.util.Objects.requireNonNull;

import dev.contour.meta.ast.MetaKind;
import dev.contour.meta.expand.Library;
import dev.contour.meta.model.Action;
import dev.contour.meta.model.Language;
import dev.contour.meta.model.Slot;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.value.Kind;
import dev.contour.meta.value.Tree;
import java.util.ArrayList;
import java.util.List;

/**
 * Compiles the actions of the built-in grammar, which hold only variables, constants and calls of
 * kinds.
 */
final class DirectActions {
  /** The function that makes a list, where others make trees. */
  private static final String LIST = "List";

  private DirectActions() {}

  static Action.Direct compile(Tree expression, List<Slot> slots, Language language) {
    if (expression.kind() == MetaKind.CONSTANT) {
      return new Action.Fixed(expression.part(VALUE));
    }
    if (expression.kind() == MetaKind.CALL) {
      String name = expression.tree(CALLEE).text(NAME);
      List<Action.Direct> parts = new ArrayList<>();
      for (Tree argument : expression.trees(ARGUMENTS)) {
        parts.add(compile(argument, slots, language));
      }
      Kind kind = name.equals(LIST) ? null : language.constructor(name);
      if (kind != null && kind.parts().size() != parts.size()) {
        throw new ProblemException(expression.span(), name + " has the parts " + kind.parts());
      }
      return new Action.Make(kind, parts);
    }
    String name = expression.text(NAME);
    for (int i = 0; i < slots.size(); i++) {
      Tree variable = slots.get(i).name();
      if (variable != null && variable.spelling().equals(name)) {
        return new Action.Pick(i);
      }
    }
    return new Action.Fixed(requireNonNull(Library.CONSTANTS.get(name), name));
  }
}
