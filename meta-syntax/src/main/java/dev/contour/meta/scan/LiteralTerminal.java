package dev.contour.meta.scan;

import dev.contour.earley.Environment;
import dev.contour.earley.Input;
import dev.contour.earley.Lexeme;
import dev.contour.earley.Node;
import dev.contour.earley.Spelling;
import dev.contour.earley.Token;
import dev.contour.meta.model.Label;
import dev.contour.meta.text.Lexer;
import dev.contour.meta.text.Literals;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import dev.contour.meta.text.Spellings;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A word, or punctuation made of adjacent whole tokens: {@code "unless"}, {@code "?."}, {@code
 * ">>"}.
 */
public final class LiteralTerminal implements PatternTerminal {
  private final Value.Str text;
  private final List<String> pieces;
  private final Lexeme.Category category;
  private final String first;
  private final boolean oneToken;

  private LiteralTerminal(String text, List<String> pieces, Lexeme.Category category) {
    this.text = new Value.Str(text);
    this.pieces = pieces;
    this.category = category;
    // Look-ahead knows only the category of a number or string, and not its text.
    this.first =
        category == Lexeme.Category.WORD || category == Lexeme.Category.PUNCTUATION
            ? pieces.get(0)
            : "";
    this.oneToken = pieces.size() == 1 && !first.isEmpty();
    Lexeme.mention(first);
  }

  public static LiteralTerminal of(String text, Span at) {
    Lexer lexer = new Lexer(new SourceFile("", text), text.length(), new Spellings(8));
    List<String> pieces = new ArrayList<>();
    for (int offset = 0; offset < text.length() || pieces.isEmpty(); ) {
      Token token = lexer.tokenAt(offset);
      if (token.start() != offset
          || token.category() == Lexeme.Category.END
          || token.category() == Lexeme.Category.INVALID) {
        String hint = text.strip().contains(" ") ? "; write each word in its own quotes" : "";
        throw new ProblemException(
            at,
            "\"" + Literals.escape(text, '"') + "\" is not a word or a run of punctuation" + hint);
      }
      pieces.add(text.substring(offset, token.end()));
      offset = token.end();
    }
    return new LiteralTerminal(text, pieces, lexer.tokenAt(0).category());
  }

  public String text() {
    return text.value();
  }

  public boolean isWord() {
    return oneToken && category == Lexeme.Category.WORD;
  }

  @Override
  public boolean mayStartWith(Lexeme lexeme, boolean reserved) {
    return lexeme.category() == category && lexeme.text().equals(first);
  }

  @Override
  public boolean isOneToken() {
    return oneToken;
  }

  @Override
  public @Nullable Node match(Input input, int position, Token start, Environment environment) {
    return oneToken ? start : spell((ParserInput) input, start);
  }

  /** Compares the text of each token in turn, without relying on look-ahead for the first. */
  public @Nullable Token spell(ParserInput input, Token start) {
    int end = start.start();
    for (int i = 0; i < pieces.size(); i++) {
      Token token = i == 0 ? start : input.scanner().tokenAt(end);
      if (token.start() != end || !input.textOf(token).equals(pieces.get(i))) {
        return null;
      }
      end = token.end();
    }
    return new Token(start.spelling(), start.start(), end);
  }

  @Override
  public @Nullable String firstText() {
    return first.isEmpty() ? null : first;
  }

  @Override
  public @Nullable Spelling example() {
    return oneToken ? new Spelling(category, first) : null;
  }

  @Override
  public Value meaning(Token token, ParserInput input) {
    return text;
  }

  @Override
  public Label label() {
    return Label.token(text.value());
  }
}
