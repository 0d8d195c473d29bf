package dev.contour.meta.scan;

import static java.util.Objects.requireNonNullElse;

import dev.contour.earley.Lexeme;
import dev.contour.earley.Token;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a template ends. It is one token, whose text is parsed only when an action compiles
 * it.
 */
public final class TemplateScanner {
  private static final String OPEN = "[[";
  private static final String RAW_OPEN = "[=[";
  private static final String RAW_CLOSE = "]=]";

  private TemplateScanner() {}

  /** Whether a template's opening brackets stand at an offset. */
  public static boolean opensAt(int offset, SourceFile file) {
    return file.text().startsWith(OPEN, offset) || file.text().startsWith(RAW_OPEN, offset);
  }

  /** The whole template that begins with a token; null if none does, or it never ends. */
  static @Nullable Token scan(ParserInput input, Token open) {
    String text = input.source().file().text();
    if (text.startsWith(RAW_OPEN, open.start())) {
      int close = text.indexOf(RAW_CLOSE, open.start() + RAW_OPEN.length());
      return close < 0
          ? null
          : new Token(open.spelling(), open.start(), close + RAW_CLOSE.length());
    }
    if (!text.startsWith(OPEN, open.start())) {
      return null;
    }
    int depth = 0;
    for (int offset = open.start() + OPEN.length(); ; ) {
      Token token = input.scanner().tokenAt(offset);
      depth +=
          TokenScanner.isPunctuation(token, "[")
              ? 1
              : TokenScanner.isPunctuation(token, "]") ? -1 : 0;
      if (depth < 0 || token.category() == Lexeme.Category.END) {
        Token second = input.scanner().tokenAt(token.end());
        boolean closed =
            TokenScanner.isPunctuation(second, "]")
                && text.substring(token.end(), second.start()).isBlank();
        return closed ? new Token(open.spelling(), open.start(), second.end()) : null;
      }
      // A lone quote may be part of a peg token.
      offset = token.category() == Lexeme.Category.INVALID ? token.start() + 1 : token.end();
    }
  }

  /** Whether the argument that begins with a token has a bracket that opens no template. */
  static boolean hasLoneBracket(ParserInput input, Token first) {
    int depth = 0;
    for (Token token = first;
        token.category() != Lexeme.Category.END;
        token = input.scanner().tokenAt(token.end())) {
      if (TokenScanner.isPunctuation(token, "[")) {
        token = scan(input, token);
        if (token == null) {
          return true;
        }
      }
      depth +=
          TokenScanner.isPunctuation(token, "(")
              ? 1
              : TokenScanner.isPunctuation(token, ")") ? -1 : 0;
      if (depth < 0
          || (depth == 0
              && (TokenScanner.isPunctuation(token, ",")
                  || TokenScanner.isPunctuation(token, ";")))) {
        break;
      }
    }
    return false;
  }

  /** Whether a token is the {@code $} of <code>${</code>. */
  public static boolean opensHole(Token token, SourceFile file) {
    return token.end() - token.start() == 1 && file.text().startsWith("${", token.start());
  }

  /**
   * The hole, with its <code>${</code> and <code>}</code>, that begins with a token. If it is never
   * closed, it is just the opening.
   */
  public static Span hole(ParserInput input, Token dollar) {
    int depth = 0;
    for (Token token = input.scanner().tokenAt(dollar.end());
        token.category() != Lexeme.Category.END;
        token = input.scanner().tokenAt(token.end())) {
      token =
          TokenScanner.isPunctuation(token, "[")
              ? requireNonNullElse(scan(input, token), token)
              : token;
      depth +=
          TokenScanner.isPunctuation(token, "{")
              ? 1
              : TokenScanner.isPunctuation(token, "}") ? -1 : 0;
      if (depth == 0) {
        return input.span(dollar.start(), token.end());
      }
    }
    return input.span(dollar.start(), dollar.end() + 1);
  }

  /** The text between a template's brackets. */
  static Span content(Span whole) {
    String text = whole.source().file().text();
    if (text.startsWith(RAW_OPEN, whole.start())) {
      return new Span(
          whole.source(), whole.start() + RAW_OPEN.length(), whole.end() - RAW_CLOSE.length());
    }
    // There may be blanks between the two closing brackets.
    return new Span(
        whole.source(), whole.start() + OPEN.length(), text.lastIndexOf(']', whole.end() - 2));
  }
}
