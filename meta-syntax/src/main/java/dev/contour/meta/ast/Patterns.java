package dev.contour.meta.ast;

import static dev.contour.meta.ast.MetaPart.ACTION;
import static dev.contour.meta.ast.MetaPart.ALTERNATIVES;
import static dev.contour.meta.ast.MetaPart.ARGUMENTS;
import static dev.contour.meta.ast.MetaPart.ELEMENT;
import static dev.contour.meta.ast.MetaPart.ELEMENTS;
import static dev.contour.meta.ast.MetaPart.GUARD;
import static dev.contour.meta.ast.MetaPart.VALUE;
import static dev.contour.meta.ast.MetaPart.WORDS;

import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** Questions about the trees of a rule's pattern that need no names resolved. */
public final class Patterns {
  private Patterns() {}

  /** Whether an alternative has neither a guard nor an action. */
  public static boolean isPlain(Tree alternative) {
    return !alternative.has(GUARD) && !alternative.has(ACTION);
  }

  /** The {@code p} of {@code <x:p>}; any other element as it is. */
  public static Tree unbound(Tree element) {
    return element.kind() == MetaKind.BIND ? element.tree(ELEMENT) : element;
  }

  /** The {@code p} of {@code (p)} or {@code ((p))}; any other element as it is. */
  public static Tree unwrapped(Tree element) {
    List<Tree> alternatives =
        element.kind() == MetaKind.GROUP ? element.trees(ALTERNATIVES) : List.of();
    if (alternatives.size() != 1 || !isPlain(alternatives.get(0))) {
      return element;
    }
    List<Tree> elements = alternatives.get(0).trees(ELEMENTS);
    return elements.size() == 1 ? unwrapped(elements.get(0)) : element;
  }

  /** The arguments of {@code name(arguments)}; none for a bare name. */
  public static List<Tree> argumentsOf(Tree call) {
    return call.kind() == MetaKind.APPLY ? call.trees(ARGUMENTS) : List.of();
  }

  /** The group {@code (p)} for an element {@code p}. */
  public static Tree groupOf(Tree element) {
    Tree alternative =
        Tree.made(
            MetaKind.ALTERNATIVE,
            element.span(),
            ListValue.of(element),
            Value.Bool.FALSE,
            Value.Bool.FALSE);
    return Tree.made(MetaKind.GROUP, element.span(), ListValue.of(alternative));
  }

  /** The elements between the parentheses of {@code text( … )} or {@code list( … )}. */
  public static List<Tree> bracketed(Tree bracket) {
    List<Tree> groups = bracket.trees(ARGUMENTS);
    List<Tree> alternatives = groups.isEmpty() ? List.of() : groups.get(0).trees(ALTERNATIVES);
    return alternatives.size() == 1 && isPlain(alternatives.get(0))
        ? alternatives.get(0).trees(ELEMENTS)
        : groups;
  }

  /**
   * The first quoted word or punctuation among an alternative's own elements, by which messages
   * name it.
   */
  public static Optional<String> firstText(Tree alternative) {
    for (Tree element : alternative.trees(ELEMENTS)) {
      if (unbound(element).kind() == MetaKind.TEXT) {
        return Optional.of(unbound(element).text(VALUE));
      }
    }
    return Optional.empty();
  }

  /** Whether the {@code env} of {@code <x:p:env>} is just {@code envt}. */
  public static boolean isCurrentEnvironment(Tree environment) {
    return environment.kind() == MetaKind.MODULE_NAME
        && dottedName(environment).equals(MetaCode.ENVT);
  }

  /** A {@link MetaKind#MODULE_NAME} as text, {@code a.b.name}. */
  public static String dottedName(Tree moduleName) {
    StringJoiner name = new StringJoiner(".");
    for (Tree word : moduleName.trees(WORDS)) {
      name.add(word.spelling());
    }
    return name.toString();
  }
}
