package dev.contour.meta.declare;

import static dev.contour.meta.ast.MetaPart.GUARD;
import static dev.contour.meta.ast.MetaPart.LEFT;
import static dev.contour.meta.ast.MetaPart.NAME;
import static dev.contour.meta.ast.MetaPart.OPERATOR;
import static dev.contour.meta.ast.MetaPart.RECEIVER;
import static dev.contour.meta.ast.MetaPart.RIGHT;

import dev.contour.meta.ast.MetaKind;
import dev.contour.meta.match.Binder;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.CommonPart;
import dev.contour.meta.value.Tree;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the tests, such as {@code e.kind == :call}, with which the guard of an {@code on} rule
 * begins. The rule need then not be run on code of any other kind.
 */
record RequiredKinds(Tree variable, Set<String> allKinds) {
  /** The only kinds of a variable's code for which a rule's guard can hold; empty if not known. */
  static Set<String> of(Tree rule, Tree variable, Set<String> allKinds) {
    return rule.has(GUARD)
        ? new RequiredKinds(variable, allKinds).forTest(rule.tree(GUARD))
        : Set.of();
  }

  /** The same for the code that a pattern matches. */
  static Set<String> ofPattern(Tree rule, Tree pattern, Set<String> allKinds) {
    boolean bindsAll =
        pattern.kind() == CommonKind.BINDER
            && !pattern.text(CommonPart.VARIABLE).equals(Binder.UNNAMED)
            && !pattern.has(CommonPart.SEQUENCE);
    return bindsAll ? of(rule, pattern.tree(CommonPart.VARIABLE), allKinds) : Set.of();
  }

  private Set<String> forTest(Tree test) {
    if (test.kind() != MetaKind.BINARY) {
      return Set.of();
    }
    Tree left = test.tree(LEFT);
    Tree right = test.tree(RIGHT);
    return switch (test.text(OPERATOR)) {
      case "&&" -> forTest(left);
      case "||" -> either(forTest(left), forTest(right));
      // A misspelt kind must be compared, to get its warning.
      case "==" ->
          isKindOfVariable(left)
                  && right.kind() == MetaKind.SYMBOL
                  && allKinds.contains(right.text(NAME))
              ? Set.of(right.text(NAME))
              : Set.of();
      default -> Set.of();
    };
  }

  private static Set<String> either(Set<String> these, Set<String> those) {
    return these.isEmpty() || those.isEmpty()
        ? Set.of()
        : Stream.concat(these.stream(), those.stream()).collect(Collectors.toUnmodifiableSet());
  }

  private boolean isKindOfVariable(Tree code) {
    if (code.kind() != MetaKind.SELECT
        || !code.text(NAME).equals("kind")
        || code.tree(RECEIVER).kind() != MetaKind.VARIABLE) {
      return false;
    }
    Tree name = code.tree(RECEIVER).tree(NAME);
    return name.spelling().equals(variable.spelling())
        && name.source().mark() == variable.source().mark();
  }
}
