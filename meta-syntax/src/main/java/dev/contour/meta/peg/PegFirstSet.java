package dev.contour.meta.peg;

import dev.contour.earley.Element;
import dev.contour.earley.Lexeme;
import dev.contour.earley.Rule;
import dev.contour.meta.model.NonTerminal;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The characters with which a {@code peg} rule can begin, so that the parser need not try its token
 * everywhere.
 */
public final class PegFirstSet {
  public static final PegFirstSet UNKNOWN = new PegFirstSet(null);

  private final @Nullable NonTerminal rule;

  /** Worked out on first use, when the rule is complete. */
  private volatile @Nullable IntPredicate characters;

  public PegFirstSet(@Nullable NonTerminal rule) {
    this.rule = rule;
  }

  boolean mayStartWith(Lexeme lexeme) {
    boolean spelled =
        lexeme.category() == Lexeme.Category.PUNCTUATION
            || lexeme.category() == Lexeme.Category.WORD;
    if (rule == null || !spelled || lexeme.text().isEmpty()) {
      return true;
    }
    IntPredicate known = characters;
    if (known == null) {
      known = find(rule);
      characters = known;
    }
    // The token may begin with a Unicode escape, which a peg rule sees untranslated.
    return known.test(lexeme.text().codePointAt(0)) || known.test('\\');
  }

  /**
   * Whether a non-terminal is a {@code peg} rule to which no other declaration can add an
   * alternative.
   */
  public static boolean isClosed(NonTerminal rule) {
    return rule.symbol().isPeg() && rule.isPrivate() && !rule.owner().mayQuoteRules();
  }

  private static IntPredicate find(NonTerminal rule) {
    boolean closed = isClosed(rule);
    IntPredicate all = c -> !closed;
    for (Rule alternative : rule.symbol().ownRules()) {
      Rule.Term first = alternative.terms().isEmpty() ? null : alternative.terms().get(0);
      all = all.or(first == null || first.optional() ? c -> true : firstOf(first.element()));
    }
    return all;
  }

  private static IntPredicate firstOf(Element element) {
    return element instanceof PegAtom atom ? c -> !atom.refuses(c) : c -> true;
  }
}
