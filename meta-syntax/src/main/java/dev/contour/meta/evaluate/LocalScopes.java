package dev.contour.meta.evaluate;

import dev.contour.earley.Attachment;
import dev.contour.meta.model.Declaration;
import dev.contour.meta.model.Language;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.Source;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * One use of a rule may take code apart, and declare its locals anew. This keeps each of them to
 * the scope that it was written with.
 */
public record LocalScopes(ExpansionMark mark, Declaration home, Language language) {
  /** The result of a construct or an {@code on} rule, with those scopes kept. */
  public Value keptInResult(Value result) {
    return mark.hasInspected() ? kept(mark.inspected().withHelpers(), result) : result;
  }

  /**
   * The same for a helper's meaning. What its own helpers took apart waits for the construct, so
   * that a long recursion stays linear.
   */
  Value keptInHelper(Value meaning) {
    return mark.hasInspected() ? kept(mark.inspected().own(), meaning) : meaning;
  }

  private Value kept(Set<Attachment> inspected, Value result) {
    List<Value> given = new ArrayList<>(inspected.size());
    inspected.forEach(meaning -> given.add((Value) meaning));
    return language.host().parts().keepScopes(given, result, this::freshName);
  }

  private Tree freshName(Tree name) {
    Source marked = name.source().compiledBy(mark.freshMark(), home);
    return Tree.name(name.spelling(), new Span(marked, name.start(), name.end()));
  }
}
