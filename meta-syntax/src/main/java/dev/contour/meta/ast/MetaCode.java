package dev.contour.meta.ast;

import static dev.contour.meta.ast.MetaPart.CALLEE;
import static dev.contour.meta.ast.MetaPart.CONTENT;
import static dev.contour.meta.ast.MetaPart.ELEMENTS;
import static dev.contour.meta.ast.MetaPart.HIGH;
import static dev.contour.meta.ast.MetaPart.ITEMS;
import static dev.contour.meta.ast.MetaPart.LAST_RULE;
import static dev.contour.meta.ast.MetaPart.LEFT;
import static dev.contour.meta.ast.MetaPart.LOW;
import static dev.contour.meta.ast.MetaPart.NAME;
import static dev.contour.meta.ast.MetaPart.OPERATOR;
import static dev.contour.meta.ast.MetaPart.RIGHT;
import static dev.contour.meta.ast.MetaPart.VALUE;
import static java.util.Objects.requireNonNull;

import dev.contour.meta.text.Span;
import dev.contour.meta.value.Kind;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Questions about the trees of actions, guards and functions that need no names resolved. */
public final class MetaCode {
  /** The variable that holds the environment at this point of the use. */
  public static final String ENVT = "envt";

  /** The variable that holds the environment just before the declaration. */
  public static final String OUTER_ENVT = "outer_envt";

  private static final String SEQUENCE_SUFFIX = "__star";

  private static final Set<Kind> ASSIGNMENTS =
      Set.of(MetaKind.ASSIGN, MetaKind.DECLARE, MetaKind.UPDATE, MetaKind.POST_INCREMENT);

  /** The built-in methods and functions that give only {@code true} or {@code false}. */
  private static final Set<String> TESTS =
      Set.of(
          "has",
          "isEmpty",
          "contains",
          "startsWith",
          "endsWith",
          "anyMatch",
          "allMatch",
          "is_constant",
          "is_pure",
          "has_type",
          "is_a",
          "compiles");

  private MetaCode() {}

  /** Whether a statement is {@code continue;}. That is a variable instead, if one has the name. */
  public static boolean isContinue(Tree statement) {
    return statement.kind() == MetaKind.EVALUATE
        && statement.tree(VALUE).kind() == MetaKind.VARIABLE
        && statement.tree(VALUE).text(NAME).equals("continue");
  }

  public static boolean isOnRule(Tree item) {
    return item.kind() == MetaKind.ON_PHRASE
        || item.kind() == MetaKind.ON_ANNOTATION
        || item.kind() == MetaKind.ON_HOLDER;
  }

  /** Whether a pattern in the tree has a token that could read the <code>${</code> of a hole. */
  public static boolean readsDollarBrace(Tree tree) {
    if (tree.kind() == MetaKind.TEXT || tree.kind() == MetaKind.CONSTANT) {
      return tree.part(VALUE) instanceof Value.Str text
          && (text.value().equals("$") || text.value().startsWith("${"));
    }
    if (tree.kind() == MetaKind.RANGE) {
      return tree.text(LOW).compareTo("$") <= 0 && tree.text(HIGH).compareTo("$") >= 0;
    }
    if (tree.kind() == MetaKind.FUNCTION || isOnRule(tree)) {
      return false;
    }
    return (tree.kind() == MetaKind.ALTERNATIVE ? tree.trees(ELEMENTS) : tree.subtrees())
        .stream().anyMatch(MetaCode::readsDollarBrace);
  }

  /** The variables that code assigns, outside any lambda or quoted rule in it. */
  public static Set<String> assignedIn(Tree code) {
    Set<String> names = new HashSet<>();
    if (ASSIGNMENTS.contains(code.kind())) {
      names.add(code.text(NAME));
    }
    if (code.kind() != MetaKind.LAMBDA && code.kind() != MetaKind.SYNTAX) {
      code.subtrees().forEach(part -> names.addAll(assignedIn(part)));
    }
    return names;
  }

  /** The rules, functions and reserved words in {@code syntax( … )}. */
  public static List<Tree> quotedItems(Tree syntax) {
    List<Tree> items = syntax.trees(ITEMS);
    items.addAll(syntax.trees(LAST_RULE));
    return items;
  }

  /** Whether a tree holds a {@code syntax( … )}. */
  public static boolean quotesRules(Tree tree) {
    return tree.kind() == MetaKind.SYNTAX
        || tree.subtrees().stream().anyMatch(MetaCode::quotesRules);
  }

  /** The text between a template's brackets. */
  public static Span templateContent(Tree template) {
    return requireNonNull(((Value.Sym) template.part(CONTENT)).origin());
  }

  /** The {@code x} of {@code x__star}, which names a sequence of them; any other name as it is. */
  public static String withoutStar(String name) {
    return name.endsWith(SEQUENCE_SUFFIX)
        ? name.substring(0, name.length() - SEQUENCE_SUFFIX.length())
        : name;
  }

  /**
   * Whether an expression asks a question, so that its {@code false} is an answer and not an absent
   * part.
   */
  public static boolean isTest(Tree code) {
    if (!(code.kind() instanceof MetaKind kind)) {
      return false;
    }
    return switch (kind) {
      case UNARY -> code.text(OPERATOR).equals("!");
      case BINARY ->
          List.of("&&", "||").contains(code.text(OPERATOR))
              ? isTest(code.tree(LEFT)) && isTest(code.tree(RIGHT))
              : List.of("==", "!=", "<", "<=", ">", ">=").contains(code.text(OPERATOR));
      case INVOKE -> TESTS.contains(code.text(NAME));
      case CALL ->
          code.tree(CALLEE).kind() == MetaKind.VARIABLE
              && TESTS.contains(code.tree(CALLEE).text(NAME));
      default -> false;
    };
  }
}
