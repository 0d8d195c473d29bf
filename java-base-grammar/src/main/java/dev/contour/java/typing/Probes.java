package dev.contour.java.typing;

import static dev.contour.java.tree.JavaPart.BOUND;
import static dev.contour.java.tree.JavaPart.ELSE;
import static dev.contour.java.tree.JavaPart.KEYWORD;
import static dev.contour.java.tree.JavaPart.NAME;
import static dev.contour.java.tree.JavaPart.OPERATOR;
import static dev.contour.java.tree.JavaPart.PARAMS;
import static dev.contour.java.tree.JavaPart.QUALIFIER;
import static dev.contour.java.tree.JavaPart.THEN;
import static dev.contour.java.tree.JavaPart.TYPE_ARGUMENTS;
import static dev.contour.java.tree.JavaPart.TYPE_PARAMS;

import dev.contour.java.tree.Category;
import dev.contour.java.tree.JavaKind;
import dev.contour.java.tree.Resolution;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.Kind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.TreeEdits;
import dev.contour.meta.value.Value;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes probes: statements that are added to a draft only so that javac attributes some code, with
 * nothing around it that bears on its type. Nothing runs them, and an error in one counts for
 * nothing outside it.
 */
public final class Probes {
  /** The name of the class in {@link #HELPER}. */
  public static final String HELPER_NAME = "$contour.$Probe";

  /** The source of the class that probes use. */
  public static final String HELPER =
      """
      package $contour;
      public class $Probe {
        public static String text;
        public static <T> T with(Runnable probes, T value) { return value; }
        public static <T> T any(Object value) { return null; }
      }
      """;

  /** How the names of the methods and classes that hold probes begin. */
  public static final String PREFIX = "$probe";

  private static final Value NONE = Value.Bool.FALSE;

  /** The place of all that is made here. */
  private final Span at;

  private final Set<Tree> blocks = new HashSet<>();
  private int names;

  Probes(Span at) {
    this.at = at;
  }

  static boolean isExpression(Tree tree) {
    return Category.of(tree) == Category.EXPRESSION || tree.kind() == CommonKind.WAITING;
  }

  /** Whether an expression has a type only in its place, so that no probe can show it alone. */
  static boolean needsTarget(Tree tree) {
    if (tree.kind() == JavaKind.CONDITIONAL) {
      return Stream.of(THEN, ELSE)
          .anyMatch(
              part -> Tree.bare(tree.part(part)) instanceof Tree result && needsTarget(result));
    }
    return tree.kind() == JavaKind.LAMBDA || tree.kind() == JavaKind.METHOD_REFERENCE;
  }

  static boolean isStatementExpression(Tree tree) {
    return tree.kind() == JavaKind.PREFIX
        ? List.of("++", "--").contains(tree.text(OPERATOR))
        : List.of(JavaKind.CALL, JavaKind.NEW, JavaKind.ASSIGNMENT, JavaKind.POSTFIX)
            .contains(tree.kind());
  }

  /** Whether a tree is a block that {@link #block} made. */
  boolean isProbe(Tree tree) {
    return tree.kind() == JavaKind.BLOCK && blocks.contains(tree);
  }

  Tree made(JavaKind kind, Value... parts) {
    return Tree.made(kind, at, parts);
  }

  Tree block(List<? extends Value> statements) {
    Tree block = made(JavaKind.BLOCK, ListValue.copyOf(statements));
    blocks.add(block);
    return block;
  }

  /** A probe for an expression, which may also be {@code void}, or the name of a type. */
  Tree ofExpression(Tree expression) {
    boolean mayBeType =
        List.<Kind>of(
                JavaKind.VARIABLE,
                JavaKind.FIELD_ACCESS,
                JavaKind.SUPER,
                JavaKind.QUALIFIED_NAME,
                CommonKind.NAME)
            .contains(expression.kind());
    return mayBeType
        ? statement(made(JavaKind.CALL, expression, NONE, name("toString"), ListValue.NIL))
        : isStatementExpression(expression) ? statement(expression) : appended(expression);
  }

  Tree ofType(Tree type) {
    return appended(
        type.kind() == JavaKind.PRIMITIVE_TYPE
            ? made(JavaKind.CLASS_LITERAL, type)
            : made(JavaKind.CAST, type, made(JavaKind.NULL_LITERAL)));
  }

  /** An expression that has the type of another, is a statement too, and holds probes. */
  Tree carriedBy(Tree expression, List<Tree> probes) {
    return made(
        JavaKind.CALL,
        helper(),
        NONE,
        name("with"),
        ListValue.of(made(JavaKind.LAMBDA, ListValue.NIL, block(probes)), expression));
  }

  /** An expression that holds another, and has whatever type its place wants. */
  Tree ofAnyType(Tree expression) {
    return made(JavaKind.CALL, helper(), NONE, name("any"), ListValue.of(expression));
  }

  /**
   * A method that holds probes.
   *
   * @param header the method or constructor whose parameters it is to have; null for none
   */
  Tree method(List<Tree> probes, @Nullable Tree header, Tree owner, boolean isStatic) {
    boolean inInterface = Signatures.isInterface(owner);
    Tree modifier =
        made(
            JavaKind.MODIFIER,
            new Value.Str(isStatic ? "static" : inInterface ? "default" : "private"));
    return made(
        JavaKind.METHOD,
        ListValue.of(modifier),
        header == null ? NONE : header.part(TYPE_PARAMS),
        made(JavaKind.PRIMITIVE_TYPE, ListValue.NIL, new Value.Str("void")),
        name(PREFIX + ++names),
        header == null ? ListValue.NIL : header.part(PARAMS),
        ListValue.NIL,
        NONE,
        NONE,
        block(probes));
  }

  /** A top-level class that holds probes. Its name differs from those in other files' drafts. */
  Tree topLevelClass(List<Tree> probes) {
    Tree name =
        name(PREFIX + ++names + "$" + Integer.toHexString(at.source().file().name().hashCode()));
    return made(
        JavaKind.CLASS,
        ListValue.NIL,
        new Value.Str("class"),
        name,
        NONE,
        NONE,
        NONE,
        NONE,
        ListValue.of(method(probes, null, name, true)));
  }

  /** A type as a probe can hold it: a wildcard's bound, or a class without its diamond. */
  Tree asPlainType(Tree type) {
    if (type.kind() == JavaKind.WILDCARD_TYPE) {
      return type.has(KEYWORD) && type.text(KEYWORD).equals("extends")
          ? type.tree(BOUND)
          : Tree.name("java.lang.Object", at);
    }
    return type.kind() == JavaKind.CLASS_TYPE
            && type.has(TYPE_ARGUMENTS)
            && type.trees(TYPE_ARGUMENTS).isEmpty()
        ? TreeEdits.afresh(type, TYPE_ARGUMENTS, NONE)
        : type;
  }

  /** A dotted name that was read as a type, as an expression; null if it can only be a type. */
  static @Nullable Tree asName(Tree type) {
    if (type.kind() != JavaKind.CLASS_TYPE
        || type.has(TYPE_ARGUMENTS)
        || Resolution.of(type) != null) {
      return null;
    }
    if (!type.has(QUALIFIER)) {
      return Tree.made(JavaKind.VARIABLE, type.span(), type.part(NAME));
    }
    Tree qualifier = asName(type.tree(QUALIFIER));
    return qualifier == null
        ? null
        : Tree.made(JavaKind.FIELD_ACCESS, type.span(), qualifier, type.part(NAME));
  }

  private Tree appended(Tree operand) {
    return statement(
        made(
            JavaKind.ASSIGNMENT,
            made(JavaKind.FIELD_ACCESS, helper(), name("text")),
            new Value.Str("+="),
            operand));
  }

  private Tree statement(Tree expression) {
    return block(List.of(made(JavaKind.EXPRESSION_STATEMENT, expression)));
  }

  private Tree helper() {
    return made(JavaKind.VARIABLE, name(HELPER_NAME));
  }

  private Tree name(String spelling) {
    return Tree.name(spelling, at);
  }
}
