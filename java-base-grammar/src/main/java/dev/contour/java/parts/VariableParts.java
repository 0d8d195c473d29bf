package dev.contour.java.parts;

import static dev.contour.java.parts.NamedPart.absent;
import static dev.contour.java.parts.NamedPart.modifiers;
import static dev.contour.java.parts.NamedPart.name;
import static dev.contour.java.parts.NamedPart.one;
import static dev.contour.java.parts.NamedPart.optional;
import static dev.contour.java.parts.NamedPart.readOnly;
import static dev.contour.java.tree.JavaPart.DECLARATORS;
import static dev.contour.java.tree.JavaPart.DIMENSIONS;
import static dev.contour.java.tree.JavaPart.ELEMENT;
import static dev.contour.java.tree.JavaPart.ELLIPSIS;
import static dev.contour.java.tree.JavaPart.EXPRESSION;
import static dev.contour.java.tree.JavaPart.INITIALIZER;
import static dev.contour.java.tree.JavaPart.MODIFIERS;
import static dev.contour.java.tree.JavaPart.TYPE;

import dev.contour.java.tree.JavaKind;
import dev.contour.meta.host.CodeParts;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.TreeEdits;
import dev.contour.meta.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parts of fields, locals and parameters. A variable's type includes any brackets after its
 * name.
 */
final class VariableParts {
  /** Those of a field or a local. */
  static final List<NamedPart> DECLARATION =
      List.of(
          modifiers(MODIFIERS),
          one("type", TYPE, "type")
              .reading(tree -> withDimensions(tree.part(TYPE), only(tree)))
              .writing(VariableParts::withType),
          ofDeclarator(name()),
          ofDeclarator(optional("initializer", INITIALIZER, "expr", "array_initializer")),
          readOnly("variables", tree -> ListValue.copyOf(split(tree))));

  static final List<NamedPart> PARAMETER =
      List.of(
          modifiers(MODIFIERS),
          one("type", TYPE, "type")
              .reading(VariableParts::typeOfParameter)
              .writing(VariableParts::parameterWithType),
          name(),
          absent("initializer"),
          readOnly("varargs", tree -> Value.Bool.of(tree.has(ELLIPSIS))));

  private VariableParts() {}

  /** The variables that a statement declares; null if it is no such statement. */
  static @Nullable Tree localIn(Tree statement) {
    return statement.kind() == JavaKind.EXPRESSION_STATEMENT
            && Tree.expanded(statement.part(EXPRESSION)) instanceof Tree inner
            && inner.kind() == JavaKind.LOCAL_VARIABLES
        ? inner
        : null;
  }

  /** A declaration of each variable. */
  static List<Tree> split(Tree declaration) {
    List<Tree> declarators = declaration.trees(DECLARATORS);
    return declarators.size() == 1
        ? List.of(declaration)
        : declarators.stream()
            .map(one ->
                Tree.made(
                    declaration.kind(),
                    one.span(),
                    declaration.part(MODIFIERS),
                    declaration.part(TYPE),
                    ListValue.of(one)))
            .toList();
  }

  /** A type with the brackets that follow a declared name, or a method's parameters. */
  static Value withDimensions(Value element, Tree declared) {
    Value type = element;
    for (Tree dimension :
        declared.kind() == CommonKind.NAME ? List.<Tree>of() : declared.trees(DIMENSIONS)) {
      type = Tree.made(JavaKind.ARRAY_TYPE, dimension.span(), type, dimension);
    }
    return type;
  }

  private static Tree only(Tree declaration) {
    List<Tree> declarators = declaration.trees(DECLARATORS);
    if (declarators.size() != 1) {
      throw new CodeParts.Misuse(
          "this declares "
              + declarators.size()
              + " variables; its part 'variables' has a declaration of each");
    }
    Tree declarator = declarators.get(0);
    return declarator.kind() == JavaKind.DECLARATOR
        ? declarator
        : Tree.made(
            JavaKind.DECLARATOR, declarator.span(), declarator, ListValue.NIL, Value.Bool.FALSE);
  }

  private static NamedPart ofDeclarator(NamedPart part) {
    return part.reading(tree -> part.reader().apply(only(tree)))
        .writing((tree, value) ->
            TreeEdits.with(
                tree, DECLARATORS, ListValue.of(part.writer().apply(only(tree), value))));
  }

  private static Tree withType(Tree declaration, Value type) {
    Tree plain = TreeEdits.with(only(declaration), DIMENSIONS, ListValue.NIL);
    return TreeEdits.with(
        TreeEdits.with(declaration, DECLARATORS, ListValue.of(plain)), TYPE, type);
  }

  private static Value typeOfParameter(Tree parameter) {
    Value type = withDimensions(parameter.part(TYPE), parameter);
    return parameter.has(ELLIPSIS)
        ? Tree.made(
            JavaKind.ARRAY_TYPE, parameter.tree(ELLIPSIS).span(), type, parameter.part(ELLIPSIS))
        : type;
  }

  /** A parameter keeps its {@code ...} for as long as its type is an array. */
  private static Tree parameterWithType(Tree parameter, Value type) {
    Tree plain = TreeEdits.with(parameter, DIMENSIONS, ListValue.NIL);
    return parameter.has(ELLIPSIS)
            && Tree.expanded(type) instanceof Tree array
            && array.kind() == JavaKind.ARRAY_TYPE
        ? TreeEdits.with(plain, TYPE, array.part(ELEMENT))
        : TreeEdits.with(TreeEdits.with(plain, ELLIPSIS, Value.Bool.FALSE), TYPE, type);
  }
}
