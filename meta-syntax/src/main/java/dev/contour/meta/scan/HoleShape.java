package dev.contour.meta.scan;

import dev.contour.earley.Symbol;
import dev.contour.meta.model.NonTerminal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that the parser can tell about a hole without running code. Holes of equal shapes are parsed
 * alike.
 */
final class HoleShape {
  /** How the value is a list, if it is. */
  enum Form {
    SINGLE,
    ABSENT,
    LIST,
    EXPANDED_LIST
  }

  private final @Nullable NonTerminal sort;
  private final Form form;
  private final List<Symbol> standsFor;

  /** What the items of a list can stand for, each such list once. */
  private final List<List<Symbol>> itemSorts;

  HoleShape(
      @Nullable NonTerminal sort, Form form, List<Symbol> standsFor, List<List<Symbol>> itemSorts) {
    this.sort = sort;
    this.form = form;
    this.standsFor = standsFor;
    this.itemSorts = itemSorts;
  }

  /** Null stands for a word that is no hole. */
  static boolean areSame(@Nullable HoleShape one, @Nullable HoleShape other) {
    return (one == null || other == null)
        ? one == other
        : one.sort == other.sort
            && one.form == other.form
            && areSame(one.standsFor, other.standsFor)
            && one.itemSorts.equals(other.itemSorts);
  }

  @SuppressWarnings("ReferenceEquality") // A short cut.
  private static boolean areSame(List<Symbol> these, List<Symbol> those) {
    if (these == those) {
      return true; // The language has one list for each kind of tree.
    }
    boolean same = these.size() == those.size();
    for (int i = 0; same && i < these.size(); i++) {
      same = these.get(i) == those.get(i);
    }
    return same;
  }
}
