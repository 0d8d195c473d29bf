package dev.contour.meta.text;

import java.math.BigInteger;
import java.util.HexFormat;
import java.util.Locale;

/** The values of Java's literal tokens, and the literals for values. */
public final class Literals {
  private static final String ESCAPES = "btnfr\"'\\s";
  private static final String ESCAPED = "\b\t\n\f\r\"'\\ ";

  private Literals() {}

  /** The digits of an integer literal as a number, never negative. */
  public static BigInteger integer(String literal) {
    String lower = literal.replace("_", "").toLowerCase(Locale.ROOT);
    String digits = lower.endsWith("l") ? lower.substring(0, lower.length() - 1) : lower;
    if (digits.startsWith("0x") || digits.startsWith("0b")) {
      return new BigInteger(digits.substring(2), digits.charAt(1) == 'x' ? 16 : 2);
    }
    return new BigInteger(digits, digits.startsWith("0") ? 8 : 10);
  }

  public static double number(String literal) {
    return Double.parseDouble(literal.replace("_", ""));
  }

  /**
   * The value of a string, text block or character literal whose Unicode escapes are translated.
   *
   * @throws IllegalArgumentException if it holds an escape that Java does not have
   */
  public static String string(String literal) {
    if (!literal.startsWith("\"\"\"")) {
      return literal.substring(1, literal.length() - 1).translateEscapes();
    }
    String content =
        literal.substring(3, literal.length() - 3).replace("\r\n", "\n").replace('\r', '\n');
    return content.substring(content.indexOf('\n') + 1).stripIndent().translateEscapes();
  }

  /**
   * The text between the quotes of a literal with this value, escaped so that nothing in it can end
   * the literal.
   */
  public static String escape(String value, char quote) {
    StringBuilder out = new StringBuilder(value.length());
    for (int i = 0; i < value.length(); ) {
      int c = value.codePointAt(i);
      i += Character.charCount(c);
      int simple = c < ' ' || c == quote || c == '\\' ? ESCAPED.indexOf(c) : -1;
      if (simple >= 0) {
        out.append('\\').append(ESCAPES.charAt(simple));
      } else if (isInvisible(c)) {
        out.append("\\u").append(HexFormat.of().toHexDigits((char) c));
      } else if (Character.isBmpCodePoint(c)) {
        out.append((char) c);
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.toString();
  }

  private static boolean isInvisible(int c) {
    return c < ' '
        || (c >= 0x7f && c <= 0xa0)
        || (c >= 0x200b && c <= 0x200f)
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0xd800 && c <= 0xdfff)
        || c == 0xfeff;
  }
}
