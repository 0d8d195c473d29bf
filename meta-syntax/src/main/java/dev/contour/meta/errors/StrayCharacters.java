package dev.contour.meta.errors;

import dev.contour.earley.Lexeme;
import dev.contour.earley.Token;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Names the characters that come with text pasted from a web page or a word processor. */
final class StrayCharacters {
  private StrayCharacters() {}

  /** What is wrong with a token, and the cure; null unless it is such a character. */
  static @Nullable String explain(Token token) {
    if (token.category() != Lexeme.Category.PUNCTUATION) {
      return null;
    }
    int c = token.spelling().text().codePointAt(0);
    String code = String.format(Locale.ROOT, " (U+%04X)", c);
    return switch (c) {
      case 0xa0, 0x2007, 0x202f ->
          "this is a no-break space" + code + "; replace it with a plain space";
      case 0x2018, 0x2019, 0x201a -> "this is a typographic quote" + code + "; replace it with '";
      case 0x201c, 0x201d, 0x201e -> "this is a typographic quote" + code + "; replace it with \"";
      case 0x2010, 0x2011, 0x2012, 0x2013, 0x2014, 0x2212 ->
          "this is a typographic dash" + code + "; replace it with -";
      default ->
          switch (Character.getType(c)) {
            case Character.SPACE_SEPARATOR,
                Character.LINE_SEPARATOR,
                Character.PARAGRAPH_SEPARATOR ->
                "this is a special space" + code + "; replace it with a plain space";
            case Character.FORMAT, Character.CONTROL ->
                "this is an invisible character" + code + "; delete it";
            default -> null;
          };
    };
  }
}
