package dev.contour.java.typing;

import static dev.contour.java.tree.JavaPart.BODY;
import static dev.contour.java.tree.JavaPart.EXPRESSION;

import dev.contour.java.tree.JavaKind;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.TreeEdits;
import dev.contour.meta.value.Value;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * Gets answers inside a lambda that javac refuses for its result. That result may be one which an
 * {@code on} rule is about to change, but javac gives a refused lambda's parameters no types, so
 * the rule's guard would never hold. Until the answers hold, such a lambda therefore gives any
 * type:
 *
 * <pre>
 * accounts.filter(a -> a.open)      accounts.filter(a -> $Probe.any(a.open))
 * </pre>
 *
 * <p>Such a draft is not the translation, so it confirms nothing.
 */
final class RefusedLambdas {
  /** The offsets of the uses around which the next draft loosens the lambdas. */
  private NavigableSet<Integer> uses = new TreeSet<>();

  private final Set<Set<Integer>> tried = new HashSet<>();

  /**
   * To be called when all answers have held. Loosens the lambdas whose questions lack an answer
   * though no name is missing, unless that has been tried; or ends the loosening.
   *
   * @return whether the next draft differs from the last
   */
  boolean planNextDraft(Map<Query, Finding> findings) {
    if (!uses.isEmpty()) {
      uses = new TreeSet<>();
      return true;
    }
    NavigableSet<Integer> lacking = new TreeSet<>();
    findings.forEach((query, finding) -> {
      if (mayExplain(query, finding)) {
        lacking.add(query.key.start());
      }
    });
    if (!lacking.isEmpty() && tried.add(lacking)) {
      uses = lacking;
    }
    return !uses.isEmpty();
  }

  /** Whether a question in a lambda lacks its answer, though no name is missing. */
  static boolean mayExplain(Query query, Finding finding) {
    return query.isInLambda
        && finding instanceof Finding.Wrong wrong
        && wrong.unresolved().isEmpty();
  }

  /** The draft of a lambda, loosened if it holds such a question. */
  Tree loosened(Tree lambda, Probes probes) {
    Span place = lambda.span().inUsersText();
    if (uses.subSet(place.start(), place.end()).isEmpty()) {
      return lambda;
    }
    return Tree.expanded(lambda.part(BODY)) instanceof Tree body && Probes.isExpression(body)
        ? TreeEdits.afresh(lambda, BODY, ofAnyType(body, probes))
        : TreeEdits.mapParts(lambda, (part, child) -> withResultsLoosened(child, probes));
  }

  private static Value withResultsLoosened(Tree code, Probes probes) {
    if (code.kind() == JavaKind.RETURN && code.has(EXPRESSION)) {
      return TreeEdits.afresh(code, EXPRESSION, ofAnyType(code.tree(EXPRESSION), probes));
    }
    return Probes.isExpression(code) || Scopes.isClass(code) || probes.isProbe(code)
        ? code
        : TreeEdits.mapParts(code, (part, child) -> withResultsLoosened(child, probes));
  }

  private static Tree ofAnyType(Tree result, Probes probes) {
    return Probes.needsTarget((Tree) Tree.bare(result)) ? result : probes.ofAnyType(result);
  }
}
