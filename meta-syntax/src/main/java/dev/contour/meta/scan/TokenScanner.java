package dev.contour.meta.scan;

import dev.contour.earley.Lexeme;
import dev.contour.earley.Token;
import dev.contour.meta.text.Lexer;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Spellings;
import org.jspecify.annotations.Nullable;

/**
 * Scans a file, template or string on demand, and remembers how much of it has been looked at. That
 * tells which edits could change a parse.
 */
public final class TokenScanner {
  private final Lexer lexer;
  private final int end;
  private final @Nullable Selectors selectors;
  private int earliestRead = Integer.MAX_VALUE;
  private int furthestRead;

  /**
   * Makes a scanner for the file's text up to the offset {@code end}.
   *
   * @param selectors is shown each token; null if the text has no holes
   */
  TokenScanner(SourceFile file, int end, Spellings spellings, @Nullable Selectors selectors) {
    this.selectors = selectors;
    this.end = end;
    this.lexer = new Lexer(file, end, spellings);
  }

  public static boolean isPunctuation(Token token, String punctuation) {
    return token.category() == Lexeme.Category.PUNCTUATION
        && token.spelling().text().equals(punctuation);
  }

  /** The first token at or after an offset. The name of a hole is a word like any other. */
  public Token tokenAt(int offset) {
    Token token = lexer.tokenAt(offset);
    earliestRead = Math.min(earliestRead, offset);
    readUpTo(token.end());
    if (selectors != null) {
      selectors.note(token);
    }
    return token;
  }

  void notePegTokenEnd(int offset) {
    if (selectors != null) {
      selectors.notePegTokenEnd(offset);
    }
  }

  /** Where the token ends; if it is an opening brace, where its partner does. */
  int endOfGroup(Token token) {
    int depth = 0;
    for (Token next = token; next.category() != Lexeme.Category.END; next = tokenAt(next.end())) {
      depth += isPunctuation(next, "{") ? 1 : isPunctuation(next, "}") ? -1 : 0;
      if (depth <= 0) {
        return next.end();
      }
    }
    return token.end();
  }

  /** Whether the text ends inside a {@code //} comment, given that no token follows the offset. */
  public boolean endsInLineComment(int offset) {
    return lexer.endsInLineComment(offset);
  }

  /** The offset at which the text to scan ends. */
  public int end() {
    return end;
  }

  /** Notes that the characters before an offset were looked at, other than as tokens. */
  public void readUpTo(int offset) {
    furthestRead = Math.max(furthestRead, offset);
  }

  /** Counts as looked at whatever another scanner of the same text has. */
  public void noteReadBy(TokenScanner other) {
    earliestRead = Math.min(earliestRead, other.earliestRead);
    readUpTo(other.furthestRead);
  }

  public int earliestRead() {
    return earliestRead;
  }

  int furthestRead() {
    return furthestRead;
  }
}
