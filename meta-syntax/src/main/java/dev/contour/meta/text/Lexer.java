package dev.contour.meta.text;

import dev.contour.earley.Lexeme.Category;
import dev.contour.earley.Spelling;
import dev.contour.earley.Token;
import java.util.Set;
import java.util.function.IntConsumer;

/**
 * Java's tokens, which are also the meta-language's, read from any offset. It never fails: bad text
 * becomes an invalid token, which is an error only if no {@code peg} rule reads that text instead.
 *
 * <p>A {@code >} is always a token by itself, so that it can close type arguments. A grammar
 * matches {@code >>} as adjacent tokens, just as it does {@code ?.}.
 */
public final class Lexer {
  private static final Set<String> LONG_OPERATORS =
      Set.of(
          "...", "<<=", "::", "->", "==", "<=", "!=", "&&", "||", "++", "--", "<<", "+=", "-=",
          "*=", "/=", "&=", "|=", "^=", "%=");
  private static final boolean[] STARTS_LONG_OPERATOR = new boolean[128];
  private static final boolean[] WORD_PART = new boolean[128];
  private static final char CONTROL_Z = 26;

  static {
    for (String operator : LONG_OPERATORS) {
      STARTS_LONG_OPERATOR[operator.charAt(0)] = true;
    }
    for (char c = ' '; c < WORD_PART.length - 1; c++) {
      WORD_PART[c] = Character.isJavaIdentifierPart(c);
    }
  }

  private final Unescaped text;
  private final char[] chars;
  private final int limit;
  private final Spellings spellings;

  /** Makes a lexer for the file's text up to the offset {@code end}. */
  public Lexer(SourceFile file, int end, Spellings spellings) {
    this.text = file.unescaped();
    this.chars = text.chars;
    this.spellings = spellings;
    int last = text.indexOf(end);
    this.limit = last == chars.length && last > 0 && chars[last - 1] == CONTROL_Z ? last - 1 : last;
  }

  /** The first token at or after the offset. */
  public Token tokenAt(int offset) {
    int start = skipBlanks(text.indexOf(offset));
    if (start >= limit) {
      return token(spellings.of(Category.END), limit, limit);
    }
    char c = chars[start];
    if (c < 128 ? WORD_PART[c] && !isDigit(c) : isWordStart(start)) {
      return word(start);
    }
    if (isDigit(c)
        || (c == '.' && isDigit(at(start + 1)) && (start == 0 || chars[start - 1] != '.'))) {
      return number(start);
    }
    if (c == '"' || c == '\'') {
      return quoted(start, c);
    }
    if (c == '/' && at(start + 1) == '*') {
      return invalid("this comment is never closed", start, limit);
    }
    int end = punctuationEnd(start, c);
    return token(spellings.of(Category.PUNCTUATION, chars, start, end), start, end);
  }

  /** Gives the start and then the end of each comment in the gap between two tokens. */
  public void comments(int start, int end, IntConsumer offsets) {
    int last = text.indexOf(end);
    for (int index = text.indexOf(start); index < last; ) {
      int after = commentEnd(index);
      if (after > index) {
        offsets.accept(text.offsetOf(index));
        offsets.accept(text.offsetOf(after));
      }
      index = Math.max(after, index + 1);
    }
  }

  /** Whether the text ends inside a {@code //} comment, given that no token follows the offset. */
  public boolean endsInLineComment(int offset) {
    int index = text.indexOf(offset);
    while (index < limit) {
      int after = commentEnd(index);
      if (after == limit) {
        return at(index + 1) == '/';
      }
      index = Math.max(after, index + 1);
    }
    return false;
  }

  private int skipBlanks(int from) {
    int index = from;
    while (index < limit) {
      char c = chars[index];
      if (c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f') {
        index++;
      } else {
        int after = commentEnd(index);
        if (after == index) {
          break;
        }
        index = after;
      }
    }
    return index;
  }

  /** The end of the comment that starts here; the same index if none does, or it never ends. */
  private int commentEnd(int start) {
    if (chars[start] != '/') {
      return start;
    }
    char second = at(start + 1);
    if (second == '/') {
      int index = start + 2;
      while (index < limit && chars[index] != '\n' && chars[index] != '\r') {
        index++;
      }
      return index;
    }
    if (second == '*') {
      for (int index = start + 3; index < limit; index++) {
        if (chars[index] == '/' && chars[index - 1] == '*') {
          return index + 1;
        }
      }
    }
    return start;
  }

  private boolean isWordStart(int index) {
    int codePoint = Character.codePointAt(chars, index, limit);
    // A letter that is newer than the running JDK must not change how the file is read.
    return Character.isJavaIdentifierStart(codePoint) || !Character.isDefined(codePoint);
  }

  private Token word(int start) {
    int end = start;
    boolean hasIgnorable = false;
    while (end < limit) {
      char c = chars[end];
      if (c < 128 && WORD_PART[c]) {
        end++;
      } else if (c >= ' ' && c < 127) {
        break;
      } else {
        int codePoint = Character.codePointAt(chars, end, limit);
        if (!Character.isJavaIdentifierPart(codePoint) && Character.isDefined(codePoint)) {
          break;
        }
        hasIgnorable |= Character.isIdentifierIgnorable(codePoint);
        end += Character.charCount(codePoint);
      }
    }
    if (hasIgnorable) {
      // A soft hyphen and the like are no part of the name (JLS 3.8).
      StringBuilder name = new StringBuilder();
      new String(chars, start, end - start)
          .codePoints()
          .filter(c -> !Character.isIdentifierIgnorable(c))
          .forEach(name::appendCodePoint);
      return token(
          spellings.of(Category.WORD, name.toString().toCharArray(), 0, name.length()), start, end);
    }
    return token(spellings.of(Category.WORD, chars, start, end), start, end);
  }

  private Token number(int start) {
    char base = chars[start] == '0' ? Character.toLowerCase(at(start + 1)) : 0;
    int radix = base == 'x' ? 16 : 10;
    boolean prefixed =
        (base == 'x' || base == 'b')
            && (Character.digit(at(start + 2), radix) >= 0
                || (base == 'x' && at(start + 2) == '.'));
    radix = prefixed ? radix : 10;
    int integerEnd = digitsEnd(prefixed ? start + 2 : start, radix);
    int end = integerEnd;
    // Two dots never follow a number in Java, so 1..5 can be a range.
    if (at(end) == '.' && at(end + 1) != '.') {
      end = digitsEnd(end + 1, radix);
    }
    if (Character.toLowerCase(at(end)) == (radix == 16 ? 'p' : 'e')) {
      int digits = at(end + 1) == '+' || at(end + 1) == '-' ? end + 2 : end + 1;
      end = isDigit(at(digits)) ? digitsEnd(digits, 10) : end;
    }
    char suffix = Character.toLowerCase(at(end));
    boolean integer = end == integerEnd && suffix != 'f' && suffix != 'd';
    boolean suffixed = integer ? suffix == 'l' : suffix == 'f' || suffix == 'd';
    return token(
        spellings.of(integer ? Category.INTEGER : Category.NUMBER),
        start,
        suffixed ? end + 1 : end);
  }

  private int digitsEnd(int start, int radix) {
    int end = start;
    for (int index = start; index < limit; index++) {
      char c = chars[index];
      if (c < 128 && Character.digit(c, radix) >= 0) {
        end = index + 1;
      } else if (c != '_' || index == start) {
        break;
      }
    }
    return end;
  }

  private Token quoted(int start, char quote) {
    if (quote == '"' && at(start + 1) == '"' && at(start + 2) == '"') {
      return textBlock(start);
    }
    int index = start + 1;
    while (index < limit && chars[index] != quote && !SourceFile.isLineBreak(chars[index])) {
      index += chars[index] == '\\' && !SourceFile.isLineBreak(at(index + 1)) ? 2 : 1;
    }
    if (at(index) != quote) {
      return invalid(
          "this " + (quote == '"' ? "string" : "character literal") + " is never closed",
          start,
          Math.min(index, limit));
    }
    return token(
        spellings.of(quote == '"' ? Category.STRING : Category.CHARACTER), start, index + 1);
  }

  private Token textBlock(int start) {
    int opening = start + 3;
    while (at(opening) == ' ' || at(opening) == '\t' || at(opening) == '\f') {
      opening++;
    }
    for (int index = opening; index < limit; index += chars[index] == '\\' ? 2 : 1) {
      if (chars[index] == '"' && at(index + 1) == '"' && at(index + 2) == '"') {
        return SourceFile.isLineBreak(at(opening))
            ? token(spellings.of(Category.STRING), start, index + 3)
            : invalid("a text block needs a line break after its opening quotes", start, index + 3);
      }
    }
    return invalid("this text block is never closed", start, limit);
  }

  private int punctuationEnd(int start, char first) {
    if (first < 128 && STARTS_LONG_OPERATOR[first]) {
      char second = at(start + 1);
      if (second == first || second == '=' || second == '>') {
        for (int length = Math.min(3, limit - start); length > 1; length--) {
          if (LONG_OPERATORS.contains(new String(chars, start, length))) {
            return start + length;
          }
        }
      }
    }
    return start + Character.charCount(Character.codePointAt(chars, start, limit));
  }

  private Token invalid(String why, int start, int end) {
    return token(new Spelling(Category.INVALID, why), start, end);
  }

  private Token token(Spelling spelling, int start, int end) {
    return new Token(spelling, text.offsetOf(start), text.offsetOf(end));
  }

  private char at(int index) {
    return index < limit ? chars[index] : 0;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
