package dev.contour.earley;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * All that look-ahead can tell about a token. Words that no grammar mentions share one lexeme, and
 * so do all literals of a category, which keeps the tables small.
 *
 * @param standsFor the non-terminals that a hole in a template matches
 */
public record Lexeme(Category category, String text, List<Symbol> standsFor) {
  /** The broad kinds of token. */
  public enum Category {
    WORD,

    /** An operator or other punctuation. */
    PUNCTUATION,
    INTEGER,
    NUMBER,
    STRING,
    CHARACTER,
    HOLE,
    /** Text that is no token, such as a string that never ends. */
    INVALID,
    END
  }

  // Global, like interned strings. It only makes look-ahead more precise, so no result depends on
  // which grammar added a word.
  private static final Set<String> MENTIONED = ConcurrentHashMap.newKeySet();

  /**
   * Gives a word a lexeme of its own. A terminal that matches one particular word must call this.
   */
  public static void mention(String word) {
    MENTIONED.add(word);
  }

  static Lexeme of(Spelling spelling) {
    boolean distinct =
        spelling.category() == Category.PUNCTUATION
            || (spelling.category() == Category.WORD && MENTIONED.contains(spelling.text()));
    return new Lexeme(spelling.category(), distinct ? spelling.text() : "", spelling.standsFor());
  }

  // Written out because a record's generated methods take some 50 ms to link on a cold start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Lexeme that
        && category == that.category
        && text.equals(that.text)
        && standsFor.equals(that.standsFor);
  }

  @Override
  public int hashCode() {
    return (text.hashCode() * 31 + category.hashCode()) * 31 + standsFor.hashCode();
  }
}
