package dev.contour.java.tree;

import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.CommonPart;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.TreeEdits;
import dev.contour.meta.value.Value;

/**
 * Java for the constructs that wait for types. It parses, and fits its place as far as that can be,
 * but javac resolves none of it.
 */
public final class Placeholders {
  private static final String PREFIX = "$waiting";

  private Placeholders() {}

  /** The name of the method, variable or class that stands for the construct at a place. */
  public static String nameFor(Span place) {
    Span written = place.inUsersText();
    return PREFIX
        + written.start()
        + "$"
        + Integer.toHexString(written.source().file().name().hashCode());
  }

  public static boolean isName(String name) {
    return name.startsWith(PREFIX);
  }

  /** Code with each {@link CommonKind#WAITING} tree replaced. */
  public static Value replacedIn(Value code) {
    return TreeEdits.map(
        code,
        tree ->
            tree.kind() == CommonKind.WAITING
                ? javaFor(tree)
                : TreeEdits.mapParts(tree, (part, child) -> replacedIn(child)));
  }

  /** What stands for one; nothing if that is a member, or another item of a list. */
  public static Value javaFor(Tree placeholder) {
    NonTerminal sort = (NonTerminal) placeholder.part(CommonPart.SORT);
    Span at = placeholder.span().inUsersText();
    Tree name = Tree.name(nameFor(at), at);
    Tree call =
        Tree.made(JavaKind.CALL, at, Value.Bool.FALSE, Value.Bool.FALSE, name, ListValue.NIL);
    Tree type =
        Tree.made(JavaKind.CLASS_TYPE, at, Value.Bool.FALSE, ListValue.NIL, name, Value.Bool.FALSE);
    return switch (sort.name()) {
      // A lambda whose body ends like this fits any result type.
      case "stmt", "block" -> Tree.made(JavaKind.THROW, at, call);
      case "type", "class_type", "type_argument" -> type;
      case "java_id", "name", "variable_declarator" -> name;
      case "pattern" -> Tree.made(JavaKind.TYPE_PATTERN, at, ListValue.NIL, type, name);
      case "formal_param" ->
          Tree.made(
              JavaKind.PARAMETER, at, ListValue.NIL, type, Value.Bool.FALSE, name, ListValue.NIL);
      case "local_variables" ->
          Tree.made(JavaKind.LOCAL_VARIABLES, at, ListValue.NIL, type, ListValue.of(name));
      case "primary", "initializer", "array_initializer", "element_value" -> call;
      default -> sort.isExpression() || sort.name().endsWith("_expr") ? call : ListValue.NIL;
    };
  }
}
