package dev.contour.java.tree;

import dev.contour.meta.text.Literals;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The Java expression for a value of the meta-language. */
public final class JavaLiterals {
  /** A class file's constant holds 65,535 bytes, and a character may take three. */
  private static final int LONGEST_STRING = 65_535 / 3;

  private JavaLiterals() {}

  public static @Nullable Tree of(Value value, Span at) {
    if (value instanceof Value.Int integer) {
      int bits = integer.value().bitLength();
      return bits > 63
          ? null
          : signed(JavaKind.INTEGER_LITERAL, integer.value() + (bits > 31 ? "L" : ""), at);
    }
    if (value instanceof Value.Num number) {
      return number(number.value(), at);
    }
    if (value instanceof Value.Str text) {
      return string(text.value(), at);
    }
    return value instanceof Value.Bool
        ? token(JavaKind.BOOLEAN_LITERAL, value.description(), at)
        : null;
  }

  private static Tree number(double value, Span at) {
    if (Double.isFinite(value)) {
      return signed(JavaKind.FLOAT_LITERAL, Double.toString(value), at);
    }
    Tree dividend = number(Double.isNaN(value) ? 0 : Math.signum(value), at);
    return Tree.made(JavaKind.BINARY, at, dividend, new Value.Str("/"), number(0, at));
  }

  /**
   * A string too long for one constant is joined at run time; javac would fold a {@code +} back
   * into one.
   */
  private static Tree string(String text, Span at) {
    if (text.length() <= LONGEST_STRING
        || (text.length() < 65_535 && text.chars().allMatch(c -> c > 0 && c < 128))) {
      return token(JavaKind.STRING_LITERAL, '"' + Literals.escape(text, '"') + '"', at);
    }
    List<Value> arguments = new ArrayList<>(List.of(string("", at)));
    for (int start = 0; start < text.length(); start += LONGEST_STRING) {
      arguments.add(
          string(text.substring(start, Math.min(text.length(), start + LONGEST_STRING)), at));
    }
    Tree type = Tree.made(JavaKind.VARIABLE, at, Tree.name("String", at));
    return Tree.made(
        JavaKind.CALL,
        at,
        type,
        Value.Bool.FALSE,
        Tree.name("join", at),
        ListValue.copyOf(arguments));
  }

  private static Tree signed(JavaKind kind, String text, Span at) {
    return text.startsWith("-")
        ? Tree.made(JavaKind.PREFIX, at, new Value.Str("-"), token(kind, text.substring(1), at))
        : token(kind, text, at);
  }

  private static Tree token(JavaKind kind, String text, Span at) {
    return Tree.made(kind, at, new Value.Str(text));
  }
}
