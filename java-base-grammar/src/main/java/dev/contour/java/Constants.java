package dev.contour.java;

import static dev.contour.java.tree.JavaPart.CONDITION;
import static dev.contour.java.tree.JavaPart.ELSE;
import static dev.contour.java.tree.JavaPart.KEYWORD;
import static dev.contour.java.tree.JavaPart.LEFT;
import static dev.contour.java.tree.JavaPart.NAME;
import static dev.contour.java.tree.JavaPart.OPERAND;
import static dev.contour.java.tree.JavaPart.OPERATOR;
import static dev.contour.java.tree.JavaPart.QUALIFIER;
import static dev.contour.java.tree.JavaPart.RIGHT;
import static dev.contour.java.tree.JavaPart.TEXT;
import static dev.contour.java.tree.JavaPart.THEN;
import static dev.contour.java.tree.JavaPart.TYPE;
import static java.util.Objects.requireNonNull;

import dev.contour.java.Constant.Floating;
import dev.contour.java.Constant.Integral;
import dev.contour.java.Constant.NumericType;
import dev.contour.java.Constant.Text;
import dev.contour.java.Constant.Truth;
import dev.contour.java.tree.Headers;
import dev.contour.java.tree.JavaKind;
import dev.contour.meta.text.Literals;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates literals and operators over them as Java does (JLS 15.29). It does not follow names.
 */
final class Constants {
  private static final int LONGEST_TEXT = 1 << 24;
  private static final Pattern ZERO = Pattern.compile("0[xX][0._]+[pP].+|[0._]+([eEfFdD].*)?");

  private Constants() {}

  /** The value of an expression; null if it is not constant. */
  static @Nullable Constant of(Value meaning) {
    if (!(Tree.bare(meaning) instanceof Tree tree && tree.kind() instanceof JavaKind kind)) {
      return null;
    }
    try {
      return switch (kind) {
        case INTEGER_LITERAL -> integerLiteral(tree.text(TEXT), false);
        case FLOAT_LITERAL -> floatLiteral(tree.text(TEXT));
        case STRING_LITERAL -> new Text(string(tree));
        case CHARACTER_LITERAL ->
            string(tree).length() == 1
                ? new Integral(string(tree).charAt(0), NumericType.CHAR)
                : null;
        case BOOLEAN_LITERAL -> new Truth(tree.text(TEXT).equals("true"));
        case PREFIX -> unary(tree.text(OPERATOR), operandOf(tree));
        case BINARY -> binary(of(tree.part(LEFT)), tree.text(OPERATOR), of(tree.part(RIGHT)));
        case CONDITIONAL ->
            conditional(of(tree.part(CONDITION)), of(tree.part(THEN)), of(tree.part(ELSE)));
        case CAST -> cast(tree.trees(TYPE), of(tree.part(OPERAND)));
        default -> null;
      };
    } catch (IllegalArgumentException | ArithmeticException e) {
      return null; // A malformed literal, or a division by zero.
    }
  }

  private static @Nullable Constant operandOf(Tree prefix) {
    return Tree.bare(prefix.part(OPERAND)) instanceof Tree operand
            && operand.kind() == JavaKind.INTEGER_LITERAL
        ? integerLiteral(operand.text(TEXT), prefix.text(OPERATOR).equals("-"))
        : of(prefix.part(OPERAND));
  }

  /** Null if it is too large for its type. A decimal has no sign bit, unless it follows a minus. */
  private static @Nullable Constant integerLiteral(String text, boolean negated) {
    boolean isLong = text.endsWith("l") || text.endsWith("L");
    BigInteger value = Literals.integer(text);
    int bits =
        text.startsWith("0")
            ? value.bitLength()
            : (negated ? value.negate() : value).bitLength() + 1;
    return bits > (isLong ? Long.SIZE : Integer.SIZE)
        ? null
        : integral(value.longValue(), isLong ? NumericType.LONG : NumericType.INT);
  }

  /** Null if it is too large or too small for its type. */
  private static @Nullable Constant floatLiteral(String text) {
    boolean isFloat = text.endsWith("f") || text.endsWith("F");
    // Reading a float as a double first would round it twice.
    double value = isFloat ? Float.parseFloat(text.replace("_", "")) : Literals.number(text);
    return Double.isInfinite(value) || (value == 0 && !ZERO.matcher(text).matches())
        ? null
        : new Floating(value, isFloat ? NumericType.FLOAT : NumericType.DOUBLE);
  }

  private static String string(Tree literal) {
    return Literals.string(
        new SourceFile("", literal.text(TEXT)).unescapedText(0, literal.text(TEXT).length()));
  }

  private static @Nullable Constant unary(String operator, @Nullable Constant operand) {
    if (operand instanceof Truth truth) {
      return operator.equals("!") ? new Truth(!truth.value()) : null;
    }
    return switch (operator) {
      case "+" -> binary(operand, "*", new Integral(1, NumericType.INT));
      case "-" -> binary(operand, "*", new Integral(-1, NumericType.INT));
      case "~" -> binary(operand, "^", new Integral(-1, NumericType.INT));
      default -> null;
    };
  }

  private static @Nullable Constant binary(
      @Nullable Constant left, String operator, @Nullable Constant right) {
    if (left == null || right == null) {
      return null;
    }
    if (operator.equals("+") && (left instanceof Text || right instanceof Text)) {
      return left.asText().length() + right.asText().length() > LONGEST_TEXT
          ? null
          : new Text(left.asText() + right.asText());
    }
    if (left instanceof Integral a && right instanceof Integral b) {
      return integralOperation(a, operator, b);
    }
    if (numericTypeOf(left) != null && numericTypeOf(right) != null) {
      NumericType numericType = promoted(left, right);
      return floatingOperation(
          rounded(left, numericType), operator, rounded(right, numericType), numericType);
    }
    if (left.getClass() == right.getClass() && (operator.equals("==") || operator.equals("!="))) {
      return new Truth(left.equals(right) == operator.equals("=="));
    }
    return left instanceof Truth a && right instanceof Truth b
        ? booleanOperation(a.value(), operator, b.value())
        : null;
  }

  private static @Nullable Constant booleanOperation(boolean a, String operator, boolean b) {
    return switch (operator) {
      case "&&", "&" -> new Truth(a && b);
      case "||", "|" -> new Truth(a || b);
      case "^" -> new Truth(a != b);
      default -> null;
    };
  }

  private static @Nullable Constant integralOperation(
      Integral left, String operator, Integral right) {
    long a = left.value();
    long b = right.value();
    NumericType numericType = promoted(left, right);
    boolean isLong = left.numericType() == NumericType.LONG;
    NumericType shifted = isLong ? NumericType.LONG : NumericType.INT;
    return switch (operator) {
      case "+" -> integral(a + b, numericType);
      case "-" -> integral(a - b, numericType);
      case "*" -> integral(a * b, numericType);
      case "/" -> integral(a / b, numericType);
      case "%" -> integral(a % b, numericType);
      case "&" -> integral(a & b, numericType);
      case "|" -> integral(a | b, numericType);
      case "^" -> integral(a ^ b, numericType);
      case "<<" -> integral(isLong ? a << b : (long) ((int) a << b), shifted);
      case ">>" -> integral(isLong ? a >> b : (long) ((int) a >> b), shifted);
      case ">>>" -> integral(isLong ? a >>> b : (long) ((int) a >>> b), shifted);
      default -> floatingOperation(Long.compare(a, b), operator, 0, numericType);
    };
  }

  private static @Nullable Constant floatingOperation(
      double a, String operator, double b, NumericType numericType) {
    return switch (operator) {
      case "+" -> floating(a + b, numericType);
      case "-" -> floating(a - b, numericType);
      case "*" -> floating(a * b, numericType);
      case "/" -> floating(a / b, numericType);
      case "%" -> floating(a % b, numericType);
      case "<" -> new Truth(a < b);
      case "<=" -> new Truth(a <= b);
      case ">" -> new Truth(a > b);
      case ">=" -> new Truth(a >= b);
      case "==" -> new Truth(a == b);
      case "!=" -> new Truth(a != b);
      default -> null;
    };
  }

  private static @Nullable Constant conditional(
      @Nullable Constant test, @Nullable Constant yes, @Nullable Constant no) {
    if (!(test instanceof Truth truth) || yes == null || no == null) {
      return null;
    }
    Constant chosen = truth.value() ? yes : no;
    NumericType one = numericTypeOf(yes);
    NumericType other = numericTypeOf(no);
    if (one == null || other == null) {
      // Operands of different kinds are boxed, so the result is no constant.
      return yes.getClass() == no.getClass() ? chosen : null;
    }
    if (one == other || holds(one, no)) {
      return convert(chosen, one);
    }
    if (holds(other, yes)) {
      return convert(chosen, other);
    }
    boolean small = EnumSet.of(one, other).equals(EnumSet.of(NumericType.BYTE, NumericType.SHORT));
    return convert(chosen, small ? NumericType.SHORT : promoted(yes, no));
  }

  /**
   * Whether the type is narrower than {@code int}, and the constant an {@code int} that fits it.
   */
  private static boolean holds(NumericType type, Constant constant) {
    return type.compareTo(NumericType.INT) < 0
        && constant instanceof Integral number
        && number.numericType() == NumericType.INT
        && integral(number.value(), type).value() == number.value();
  }

  private static @Nullable Constant cast(List<Tree> types, @Nullable Constant operand) {
    if (operand == null || types.size() != 1) {
      return null;
    }
    Tree type = types.get(0);
    if (type.kind() != JavaKind.PRIMITIVE_TYPE) {
      return operand instanceof Text
              && (isNamed(type, "String") || isNamed(type, "java", "lang", "String"))
          ? operand
          : null;
    }
    String keyword = type.text(KEYWORD);
    if (keyword.equals("boolean")) {
      return operand instanceof Truth ? operand : null;
    }
    return keyword.equals("void") || numericTypeOf(operand) == null
        ? null
        : convert(operand, NumericType.valueOf(keyword.toUpperCase(Locale.ROOT)));
  }

  private static boolean isNamed(Tree type, String... words) {
    int last = words.length - 1;
    return type.kind() == JavaKind.CLASS_TYPE
        && Headers.dotted(type.tree(NAME)).equals(words[last])
        && (type.has(QUALIFIER)
            ? last > 0 && isNamed(type.tree(QUALIFIER), Arrays.copyOf(words, last))
            : last == 0);
  }

  private static Constant convert(Constant number, NumericType type) {
    if (type == NumericType.FLOAT || type == NumericType.DOUBLE) {
      return new Floating(rounded(number, type), type);
    }
    if (number instanceof Floating real) {
      return integral(type == NumericType.LONG ? (long) real.value() : (int) real.value(), type);
    }
    return integral(((Integral) number).value(), type);
  }

  private static Integral integral(long value, NumericType numericType) {
    long narrowed =
        switch (numericType) {
          case BYTE -> (byte) value;
          case SHORT -> (short) value;
          case CHAR -> (char) value;
          case INT -> (int) value;
          case LONG -> value;
          case FLOAT, DOUBLE -> throw new AssertionError(numericType);
        };
    return new Integral(narrowed, numericType);
  }

  private static Floating floating(double value, NumericType numericType) {
    return new Floating(numericType == NumericType.FLOAT ? (float) value : value, numericType);
  }

  private static @Nullable NumericType numericTypeOf(Constant constant) {
    return constant instanceof Integral integral
        ? integral.numericType()
        : constant instanceof Floating floating ? floating.numericType() : null;
  }

  private static NumericType promoted(Constant one, Constant other) {
    return Collections.max(
        List.of(
            NumericType.INT,
            requireNonNull(numericTypeOf(one)),
            requireNonNull(numericTypeOf(other))));
  }

  /** A number as a {@code float} or {@code double}, rounded once. */
  private static double rounded(Constant number, NumericType type) {
    if (number instanceof Integral whole) {
      return type == NumericType.FLOAT ? (float) whole.value() : (double) whole.value();
    }
    return floating(((Floating) number).value(), type).value();
  }
}
