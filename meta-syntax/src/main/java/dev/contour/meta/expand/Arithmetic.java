package dev.contour.meta.expand;

import dev.contour.meta.host.CodeParts;
import dev.contour.meta.match.TreeMatcher;
import dev.contour.meta.model.ValuePrinter;
import dev.contour.meta.text.Suggestions;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.RecordValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.math.BigInteger;
import java.util.Set;

/** The meta-language's operators. */
public final class Arithmetic {
  private Arithmetic() {}

  static Value negate(Value operand, Tree code, Interpreter interpreter) {
    if (operand instanceof Value.Int integer) {
      interpreter.charge(integer.words());
      return new Value.Int(integer.value().negate());
    }
    if (operand instanceof Value.Num number) {
      return new Value.Num(-number.value());
    }
    throw interpreter.failure(code, "'-' needs a number, not " + interpreter.describe(operand));
  }

  /** The operator {@code ==}. */
  static boolean compare(Value left, Value right, Tree code, Interpreter interpreter) {
    checkComparable(Tree.bare(left), Tree.bare(right), code, interpreter);
    checkComparable(Tree.bare(right), Tree.bare(left), code, interpreter);
    return areEqual(left, right, interpreter);
  }

  /** The operators of arithmetic and order. */
  static Value binary(
      Value left, String operator, Value right, Tree code, Interpreter interpreter) {
    if (operator.equals("+") && (left instanceof Value.Str || right instanceof Value.Str)) {
      return new Value.Str(interpreter.textOf(left) + interpreter.textOf(right));
    }
    if (operator.equals("+")
        && (Tree.expanded(left) instanceof ListValue
            || Tree.expanded(right) instanceof ListValue)) {
      interpreter.charge(asList(left).costOfPlus(asList(right)));
      return asList(left).plus(asList(right));
    }
    if (left instanceof Value.Int a && right instanceof Value.Int b) {
      return integers(a, operator, b, code, interpreter);
    }
    if (isNumber(left) && isNumber(right)) {
      return numbers(asDouble(left), operator, asDouble(right));
    }
    if (left instanceof Value.Str a && right instanceof Value.Str b && "<=>=".contains(operator)) {
      interpreter.charge(Math.min(a.value().length(), b.value().length()));
      return numbers(a.value().compareTo(b.value()), operator, 0);
    }
    throw interpreter.failure(
        code,
        "'"
            + operator
            + "' cannot take "
            + interpreter.describe(left)
            + " and "
            + interpreter.describe(right));
  }

  /**
   * Equality by content. A name equals a name or symbol with its spelling; other trees are compared
   * by their structure.
   */
  public static boolean areEqual(Value left, Value right, Interpreter interpreter) {
    interpreter.charge(left instanceof Value.Str text ? 1 + text.value().length() / 16 : 1);
    Value a = Tree.bare(left);
    Value b = Tree.bare(right);
    if (a instanceof Value.Sym one && b instanceof Value.Sym other) {
      return one.name().equals(other.name());
    }
    if (a instanceof ListValue these && b instanceof ListValue those) {
      boolean same = these.size() == those.size();
      for (int i = 0; same && i < these.size(); i++) {
        same = areEqual(these.get(i), those.get(i), interpreter);
      }
      return same;
    }
    if (a instanceof RecordValue these && b instanceof RecordValue those) {
      return these.entries().size() == those.entries().size()
          && these.entries().stream()
              .allMatch(entry -> {
                Value theirs = those.get(entry.key());
                return theirs != null && areEqual(entry.value(), theirs, interpreter);
              });
    }
    if (a instanceof Tree one && b instanceof Tree other) {
      return new TreeMatcher(interpreter::charge).matches(one, other);
    }
    if (isName(a) && isName(b)) {
      return ValuePrinter.simple(a).equals(ValuePrinter.simple(b));
    }
    boolean floating =
        isNumber(a) && isNumber(b) && (a instanceof Value.Num || b instanceof Value.Num);
    return floating ? asDouble(a) == asDouble(b) : a.equals(b);
  }

  /** Finds comparisons that look as if they could hold, and never do. */
  private static void checkComparable(Value one, Value other, Tree code, Interpreter interpreter) {
    boolean isKind = one instanceof Value.Sym symbol && symbol.home() == CodeParts.Origin.KIND;
    if (isKind && other instanceof Value.Str text) {
      interpreter.warn(code, "a kind never equals a string; write :" + text.value());
    }
    if (isKind && other instanceof Value.Sym symbol && symbol.home() != CodeParts.Origin.KIND) {
      Set<String> kinds = interpreter.language().host().parts().kinds();
      if (!kinds.contains(symbol.name())) {
        interpreter.warn(
            code,
            "there is no kind :" + symbol.name() + Suggestions.didYouMean(symbol.name(), kinds));
      }
    }
    if (one instanceof Tree && other instanceof Template) {
      interpreter.warn(code, "code never equals a template; use matches, or is_a for a type");
    }
    if (one instanceof Tree name
        && name.kind() == CommonKind.NAME
        && other instanceof Value.Str text
        && text.value().equals(name.spelling())) {
      interpreter.warn(
          code,
          "a name never equals a string, even of its spelling; write :"
              + text.value()
              + ", or use tostring");
    }
  }

  private static Value integers(
      Value.Int left, String operator, Value.Int right, Tree code, Interpreter interpreter) {
    BigInteger a = left.value();
    BigInteger b = right.value();
    boolean divides = operator.equals("/") || operator.equals("%");
    if (divides && b.signum() == 0) {
      throw interpreter.failure(code, "division by zero");
    }
    interpreter.charge(
        divides || operator.equals("*")
            ? left.words() * right.words()
            : left.words() + right.words());
    return switch (operator) {
      case "+" -> new Value.Int(a.add(b));
      case "-" -> new Value.Int(a.subtract(b));
      case "*" -> new Value.Int(a.multiply(b));
      case "/" -> new Value.Int(a.divide(b));
      case "%" -> new Value.Int(a.remainder(b));
      default -> numbers(a.compareTo(b), operator, 0);
    };
  }

  private static Value numbers(double a, String operator, double b) {
    return switch (operator) {
      case "+" -> new Value.Num(a + b);
      case "-" -> new Value.Num(a - b);
      case "*" -> new Value.Num(a * b);
      case "/" -> new Value.Num(a / b);
      case "%" -> new Value.Num(a % b);
      case "<" -> Value.Bool.of(a < b);
      case "<=" -> Value.Bool.of(a <= b);
      case ">" -> Value.Bool.of(a > b);
      default -> Value.Bool.of(a >= b);
    };
  }

  private static ListValue asList(Value value) {
    return Tree.expanded(value) instanceof ListValue list ? list : ListValue.of(value);
  }

  private static boolean isName(Value value) {
    return value instanceof Value.Sym
        || (value instanceof Tree tree && tree.kind() == CommonKind.NAME);
  }

  public static boolean isNumber(Value value) {
    return value instanceof Value.Int || value instanceof Value.Num;
  }

  public static double asDouble(Value number) {
    return number instanceof Value.Int integer
        ? integer.value().doubleValue()
        : ((Value.Num) number).value();
  }
}
