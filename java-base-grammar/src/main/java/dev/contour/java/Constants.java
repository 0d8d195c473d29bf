package dev.contour.java;

import static dev.contour.java.tree.JavaPart.CONDITION;
import static dev.contour.java.tree.JavaPart.ELSE;
import static dev.contour.java.tree.JavaPart.KEYWORD;
import static dev.contour.java.tree.JavaPart.LEFT;
import static dev.contour.java.tree.JavaPart.NAME;
import static dev.contour.java.tree.JavaPart.OPERAND;
import static dev.contour.java.tree.JavaPart.OPERATOR;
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
import dev.contour.java.tree.JavaKind;
import dev.contour.meta.text.Literals;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates literals and operators over them as Java does (JLS 15.29). It does not follow names.
 */
final class Constants {
  private static final int LONGEST_TEXT = 1 << 24;

  private Constants() {}

  /** The value of an expression; null if it is not constant. */
  static @Nullable Constant of(Value meaning) {
    if (!(Tree.bare(meaning) instanceof Tree tree && tree.kind() instanceof JavaKind kind)) {
      return null;
    }
    try {
      return switch (kind) {
        case INTEGER_LITERAL ->
            integral(
                Literals.integer(tree.text(TEXT)).longValue(),
                tree.text(TEXT).matches(".*[lL]") ? NumericType.LONG : NumericType.INT);
        case FLOAT_LITERAL ->
            floating(
                Literals.number(tree.text(TEXT)),
                tree.text(TEXT).matches(".*[fF]") ? NumericType.FLOAT : NumericType.DOUBLE);
        case STRING_LITERAL -> new Text(string(tree));
        case CHARACTER_LITERAL ->
            string(tree).length() == 1
                ? new Integral(string(tree).charAt(0), NumericType.CHAR)
                : null;
        case BOOLEAN_LITERAL -> new Truth(tree.text(TEXT).equals("true"));
        case PREFIX -> unary(tree.text(OPERATOR), of(tree.part(OPERAND)));
        case BINARY -> binary(of(tree.part(LEFT)), tree.text(OPERATOR), of(tree.part(RIGHT)));
        case CONDITIONAL ->
            conditional(of(tree.part(CONDITION)), of(tree.part(THEN)), of(tree.part(ELSE)));
        case CAST -> cast(tree.trees(TYPE).get(0), of(tree.part(OPERAND)));
        default -> null;
      };
    } catch (IllegalArgumentException | ArithmeticException e) {
      return null; // A malformed literal, or a division by zero.
    }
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
          floating(asDouble(left), numericType).value(),
          operator,
          floating(asDouble(right), numericType).value(),
          numericType);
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
    if (one == null || other == null || one == other) {
      return chosen;
    }
    NumericType numericType = promoted(yes, no);
    return convert(
        chosen,
        numericType == NumericType.INT ? "char" : numericType.name().toLowerCase(Locale.ROOT));
  }

  private static @Nullable Constant cast(Tree type, @Nullable Constant operand) {
    if (type.kind() != JavaKind.PRIMITIVE_TYPE) {
      return operand instanceof Text
              && type.kind() == JavaKind.CLASS_TYPE
              && type.text(NAME).equals("String")
          ? operand
          : null;
    }
    if (operand == null || numericTypeOf(operand) == null) {
      return operand instanceof Truth && type.text(KEYWORD).equals("boolean") ? operand : null;
    }
    return convert(operand, type.text(KEYWORD));
  }

  private static @Nullable Constant convert(Constant number, String type) {
    long whole =
        number instanceof Integral integral
            ? integral.value()
            : type.equals("long") ? (long) asDouble(number) : (int) asDouble(number);
    return switch (type) {
      case "byte" -> integral((byte) whole, NumericType.INT);
      case "short" -> integral((short) whole, NumericType.INT);
      case "char" -> new Integral((char) whole, NumericType.CHAR);
      case "int" -> integral(whole, NumericType.INT);
      case "long" -> integral(whole, NumericType.LONG);
      case "float" -> floating(asDouble(number), NumericType.FLOAT);
      case "double" -> floating(asDouble(number), NumericType.DOUBLE);
      default -> null;
    };
  }

  private static Integral integral(long value, NumericType numericType) {
    return new Integral(numericType == NumericType.LONG ? value : (int) value, numericType);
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

  private static double asDouble(Constant number) {
    return number instanceof Integral integral
        ? (double) integral.value()
        : ((Floating) number).value();
  }
}
