package dev.contour.meta.ide;

import dev.contour.earley.Lexeme;
import dev.contour.earley.Token;
import dev.contour.meta.text.Lexer;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Spellings;
import java.util.ArrayList;
import java.util.List;

/** Finds words among Java's tokens, and so not in comments or strings. */
public final class Words {
  private final Lexer lexer;

  public Words(SourceFile file) {
    this.lexer = new Lexer(file, file.text().length(), new Spellings(64));
  }

  /**
   * The first offsets in a range at which a word is, up to a number of them. The range must begin
   * between tokens.
   */
  public List<Integer> find(String word, int from, int to, int most) {
    List<Integer> offsets = new ArrayList<>();
    for (Token token = lexer.tokenAt(from);
        token.start() < to && token.category() != Lexeme.Category.END && offsets.size() < most;
        token = lexer.tokenAt(token.end())) {
      if (token.spelling().text().equals(word)) {
        offsets.add(token.start());
      }
    }
    return offsets;
  }

  /** Where the token at an offset ends. */
  public int endOfToken(int offset) {
    return lexer.tokenAt(offset).end();
  }
}
