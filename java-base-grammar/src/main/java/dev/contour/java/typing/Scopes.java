package dev.contour.java.typing;

import static dev.contour.java.tree.JavaPart.BODY;
import static dev.contour.java.tree.JavaPart.CLAUSES;
import static dev.contour.java.tree.JavaPart.CONDITION;
import static dev.contour.java.tree.JavaPart.DECLARATORS;
import static dev.contour.java.tree.JavaPart.DIMENSIONS;
import static dev.contour.java.tree.JavaPart.ELLIPSIS;
import static dev.contour.java.tree.JavaPart.GUARD;
import static dev.contour.java.tree.JavaPart.INIT;
import static dev.contour.java.tree.JavaPart.INITIALIZER;
import static dev.contour.java.tree.JavaPart.LABEL;
import static dev.contour.java.tree.JavaPart.LEFT;
import static dev.contour.java.tree.JavaPart.MEMBERS;
import static dev.contour.java.tree.JavaPart.NAME;
import static dev.contour.java.tree.JavaPart.OPERATOR;
import static dev.contour.java.tree.JavaPart.PARAMS;
import static dev.contour.java.tree.JavaPart.QUALIFIER;
import static dev.contour.java.tree.JavaPart.RESOURCES;
import static dev.contour.java.tree.JavaPart.RIGHT;
import static dev.contour.java.tree.JavaPart.SELECTOR;
import static dev.contour.java.tree.JavaPart.STATEMENTS;
import static dev.contour.java.tree.JavaPart.THEN;
import static dev.contour.java.tree.JavaPart.TYPE;
import static dev.contour.java.tree.JavaPart.TYPE_PARAMS;

import dev.contour.java.tree.Category;
import dev.contour.java.tree.JavaKind;
import dev.contour.java.tree.JavaPart;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Part;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.TreeEdits;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes probes out of an expression, where no statement can stand, without losing the variables
 * that are in scope there. Each step out through a node that declares some wraps the probes in a
 * statement that declares the same.
 *
 * <pre>
 * o instanceof Money m &amp;&amp; HERE      if (o instanceof Money m) { probes }
 * int a = 1, b = HERE;                 { int a = 1, b; probes }
 * for (int i = 0; HERE; )              for (int i = 0; ; ) { probes }
 * </pre>
 */
final class Scopes {
  private static final Value NONE = Value.Bool.FALSE;

  private final Probes probes;

  /** Gives a copy of code that is in the draft already. */
  private final UnaryOperator<Value> copier;

  Scopes(Probes probes, UnaryOperator<Value> copier) {
    this.probes = probes;
    this.copier = copier;
  }

  /** Whether a condition or a case label brings a pattern's variables into scope. */
  static boolean bindsVariables(Tree code) {
    if (!(code.kind() instanceof JavaKind kind)) {
      return false;
    }
    return switch (kind) {
      case INSTANCE_OF_PATTERN, TYPE_PATTERN, RECORD_PATTERN -> true;
      case BINARY -> isLogical(code) && code.subtrees().stream().anyMatch(Scopes::bindsVariables);
      case PARENTHESIZED, PREFIX, CONDITIONAL, CASE_LABELS ->
          code.subtrees().stream().anyMatch(Scopes::bindsVariables);
      default -> false;
    };
  }

  /** Whether the parts of a tree may see variables or types that the tree itself does not. */
  static boolean mayDeclare(Tree code) {
    return switch (Category.of(code)) {
      case STATEMENT, MEMBER, TYPE_DECLARATION -> true;
      case EXPRESSION ->
          code.kind() == JavaKind.LAMBDA
              || code.kind() == JavaKind.SWITCH_EXPRESSION
              || (code.kind() == JavaKind.NEW && code.has(MEMBERS))
              || (code.kind() != JavaKind.INSTANCE_OF_PATTERN && bindsVariables(code));
      default ->
          code.kind() == JavaKind.CATCH
              || code.kind() == JavaKind.CASE_GROUP
              || code.kind() == JavaKind.CASE_RULE
              || code.kind() == JavaKind.LOCAL_VARIABLES;
    };
  }

  /**
   * Whether a lambda's parameters take their types from its context, so that probes must stay
   * inside it.
   */
  static boolean hasInferredParameters(Tree lambda) {
    return lambda.trees(PARAMS).stream()
        .anyMatch(parameter ->
            parameter.kind() != JavaKind.PARAMETER
                || parameter.has(ELLIPSIS)
                || isVar(parameter.tree(TYPE)));
  }

  /** Whether a tree has the body of a class. */
  static boolean isClass(Tree tree) {
    return Category.of(tree) == Category.TYPE_DECLARATION
        || ((tree.kind() == JavaKind.NEW || tree.kind() == JavaKind.ENUM_CONSTANT)
            && tree.has(MEMBERS));
  }

  /** Whether a tree declares types for the code inside it. */
  static boolean declaresTypes(Tree tree) {
    if (tree.kind() == JavaKind.BLOCK || tree.kind() == JavaKind.CASE_GROUP) {
      return tree.trees(STATEMENTS).stream()
          .anyMatch(item -> Category.of(item) == Category.TYPE_DECLARATION);
    }
    return isClass(tree)
        || ((tree.kind() == JavaKind.METHOD || tree.kind() == JavaKind.CONSTRUCTOR)
            && tree.has(TYPE_PARAMS));
  }

  /** The initializers in a declaration of locals, by the variables' names. */
  static Map<String, Tree> initializersIn(Tree locals) {
    Map<String, Tree> initializers = new HashMap<>(2);
    for (Tree variable : locals.trees(DECLARATORS)) {
      if (variable.kind() == JavaKind.DECLARATOR
          && variable.part(INITIALIZER) instanceof Tree initializer) {
        initializers.put(variable.text(NAME), initializer);
      }
    }
    return initializers;
  }

  static boolean isVar(Tree type) {
    return type.kind() == JavaKind.CLASS_TYPE
        && !type.has(QUALIFIER)
        && type.tree(NAME).kind() == CommonKind.NAME
        && type.text(NAME).equals("var");
  }

  /** The probes of a child, as they must stand outside its parent. */
  List<Tree> outOf(Tree parent, Part part, Tree child, List<Tree> inner) {
    Tree wrapped =
        !(parent.kind() instanceof JavaKind kind)
            ? null
            : switch (kind) {
              case BINARY ->
                  part == RIGHT && isLogical(parent)
                      ? under(parent.tree(LEFT), parent.text(OPERATOR).equals("&&"), inner)
                      : null;
              case CONDITIONAL ->
                  part == CONDITION ? null : under(parent.tree(CONDITION), part == THEN, inner);
              case FOR ->
                  part == INIT
                      ? null
                      : probes.made(
                          JavaKind.FOR,
                          copy(parent, INIT),
                          part == CONDITION ? NONE : copy(parent, CONDITION),
                          ListValue.NIL,
                          probes.block(inner));
              case LOCAL_VARIABLES -> {
                List<Tree> earlier = new ArrayList<>(before(child, parent.trees(part)));
                // A variable is in scope in its own initializer.
                if (child.kind() == JavaKind.DECLARATOR && !isVar(parent.tree(TYPE))) {
                  earlier.add(TreeEdits.afresh(child, INITIALIZER, NONE));
                }
                yield part != DECLARATORS || earlier.isEmpty()
                    ? null
                    : after(
                        List.of(TreeEdits.afresh(parent, DECLARATORS, ListValue.copyOf(earlier))),
                        inner);
              }
              case TRY ->
                  part == RESOURCES
                      ? after(
                          before(child, parent.trees(part)).stream()
                              .filter(resource -> resource.kind() == JavaKind.LOCAL_VARIABLES)
                              .toList(),
                          inner)
                      : null;
              case LAMBDA ->
                  part == BODY
                      ? after(parent.trees(PARAMS).stream().map(this::asLocal).toList(), inner)
                      : null;
              case CASE_GROUP, CASE_RULE ->
                  !bindsVariables(parent.tree(LABEL))
                      ? null
                      : probes.made(
                          JavaKind.CASE_RULE,
                          copier.apply(
                              part == LABEL
                                  ? TreeEdits.afresh(parent.tree(LABEL), GUARD, NONE)
                                  : parent.part(LABEL)),
                          probes.block(inner));
              default -> null;
            };
    if (wrapped != null) {
      return List.of(wrapped);
    }
    // A clause from the step before still needs its switch.
    return part != CLAUSES
        ? inner
        : inner.stream()
            .map(probe ->
                probe.kind() == JavaKind.CASE_RULE
                    ? probes.made(JavaKind.SWITCH, copy(parent, SELECTOR), ListValue.of(probe))
                    : probe)
            .toList();
  }

  private static boolean isLogical(Tree binary) {
    return binary.text(OPERATOR).equals("&&") || binary.text(OPERATOR).equals("||");
  }

  private @Nullable Tree under(Tree condition, boolean outcome, List<Tree> inner) {
    Tree nothing = probes.block(List.of());
    return !bindsVariables(condition)
        ? null
        : probes.block(
            List.of(
                probes.made(
                    JavaKind.IF,
                    copier.apply(condition),
                    outcome ? probes.block(inner) : nothing,
                    outcome ? nothing : probes.block(inner))));
  }

  private @Nullable Tree after(List<Tree> declarations, List<Tree> inner) {
    return declarations.isEmpty()
        ? null
        : probes.block(
            Stream.concat(
                    declarations.stream()
                        .map(local ->
                            probes.made(JavaKind.EXPRESSION_STATEMENT, copier.apply(local))),
                    inner.stream())
                .toList());
  }

  private Tree asLocal(Tree parameter) {
    return probes.made(
        JavaKind.LOCAL_VARIABLES,
        ListValue.NIL,
        parameter.part(TYPE),
        ListValue.of(
            probes.made(
                JavaKind.DECLARATOR, parameter.part(NAME), parameter.part(DIMENSIONS), NONE)));
  }

  private Value copy(Tree parent, JavaPart part) {
    return copier.apply(parent.part(part));
  }

  private static List<Tree> before(Tree item, List<Tree> items) {
    return items.subList(0, Math.max(0, items.indexOf(item)));
  }
}
