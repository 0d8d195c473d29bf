package dev.contour.earley;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What equal tokens share. It remembers its look-ahead table, so it belongs to one thread. */
public final class Spelling {
  /** Stands in a derivation for text that recovery gave up on. */
  public static final Spelling SKIPPED = new Spelling(Lexeme.Category.INVALID, "");

  private final Lexeme.Category category;
  private final String text;
  private final List<Symbol> standsFor;
  private @Nullable Grammar grammar;
  private @Nullable Lookahead lookahead;

  /**
   * The text is that of a word or mark, what is wrong with an invalid token, and otherwise empty.
   */
  public Spelling(Lexeme.Category category, String text) {
    this(category, text, List.of());
  }

  /** A spelling that also matches the given non-terminals, whole. */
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
