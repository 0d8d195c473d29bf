package dev.contour.java.typing;

import static dev.contour.java.tree.JavaPart.ARGUMENTS;
import static dev.contour.java.tree.JavaPart.BODY;
import static dev.contour.java.tree.JavaPart.INITIALIZER;
import static dev.contour.java.tree.JavaPart.KEYWORD;
import static dev.contour.java.tree.JavaPart.MEMBERS;
import static dev.contour.java.tree.JavaPart.MODIFIERS;
import static dev.contour.java.tree.JavaPart.NAME;
import static dev.contour.java.tree.JavaPart.TYPE;

import dev.contour.java.tree.Category;
import dev.contour.java.tree.Headers;
import dev.contour.java.tree.JavaKind;
import dev.contour.java.tree.Placeholders;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Part;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;

/**
 * Cuts a file down to what other code can see of it, so that javac attributes no more than it must.
 */
final class Signatures {
  private Signatures() {}

  /** Whether a part of a member is code that nothing outside it depends on. */
  static boolean isBody(Tree parent, Part part) {
    return part == BODY
        ? Category.of(parent) == Category.MEMBER
        : (part == INITIALIZER && parent.kind() == JavaKind.DECLARATOR)
            || (parent.kind() == JavaKind.ENUM_CONSTANT && (part == ARGUMENTS || part == MEMBERS));
  }

  /**
   * What stands for a body that is left out. javac does not check the flow of a draft, so an empty
   * block will do for any method.
   *
   * @param constant whether it may be the value of a constant, which bears on the types of its uses
   */
  static Value without(Tree parent, Part part, boolean constant) {
    Value body = parent.part(part);
    if (body == Value.Bool.FALSE) {
      return body;
    }
    if (part == INITIALIZER) {
      return constant
          ? Placeholders.replacedIn(body)
          : Tree.made(JavaKind.NULL_LITERAL, parent.span());
    }
    return part == BODY ? Tree.made(JavaKind.BLOCK, parent.span(), ListValue.NIL) : ListValue.NIL;
  }

  /** Whether the fields of a declaration may be constants (JLS 4.12.4). */
  static boolean mayBeConstant(Tree field, Tree owner) {
    Tree type = field.tree(TYPE);

    return (isInterface(owner) || hasModifier(field, "final"))
        && (type.kind() == JavaKind.PRIMITIVE_TYPE
            || (type.kind() == JavaKind.CLASS_TYPE
                && Headers.dotted(type.tree(NAME)).endsWith("String")));
  }

  static boolean isInterface(Tree type) {
    return type.kind() == JavaKind.ANNOTATION_TYPE
        || (type.kind() == JavaKind.CLASS && type.text(KEYWORD).equals("interface"));
  }

  static boolean hasModifier(Tree declaration, String word) {
    return declaration.indexOf(MODIFIERS) >= 0
        && declaration.trees(MODIFIERS).stream()
            .anyMatch(modifier ->
                modifier.kind() == JavaKind.MODIFIER && modifier.text(KEYWORD).equals(word));
  }
}
