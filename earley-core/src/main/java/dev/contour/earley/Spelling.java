package dev.contour.earley;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A token without its position, shared by all equal tokens. It caches its look-ahead table without
 * locking, so it belongs to one thread.
 */
public final class Spelling {
  /** Stands in a derivation for text that recovery gave up on. */
  public static final Spelling SKIPPED = new Spelling(Lexeme.Category.INVALID, "");

  private final Lexeme.Category category;
  private final String text;
  private final List<Symbol> standsFor;
  private @Nullable Grammar grammar;
  private @Nullable Lookahead lookahead;

  /**
   * Makes a spelling.
   *
   * @param text the text of a word or punctuation; for an invalid token, what is wrong; otherwise
   *     empty
   */
  public Spelling(Lexeme.Category category, String text) {
    this(category, text, List.of());
  }

  /** The spelling of a hole, which by itself is a match of each of the given non-terminals. */
  public Spelling(Lexeme.Category category, String text, List<Symbol> standsFor) {
    this.category = category;
    this.text = text;
    this.standsFor = standsFor;
  }

  public Lexeme.Category category() {
    return category;
  }

  public String text() {
    return text;
  }

  public List<Symbol> standsFor() {
    return standsFor;
  }

  /** The look-ahead table for this token under a grammar. */
  Lookahead under(Grammar inForce) {
    Lookahead known = lookahead;
    if (grammar != inForce || known == null) {
      known = inForce.lookahead(Lexeme.of(this));
      lookahead = known;
      grammar = inForce;
    }
    return known;
  }
}
