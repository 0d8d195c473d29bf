package dev.contour.meta.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.Predicate;

/**
 * Floating-point numbers as text, with the fewest digits that read back as the same number. That is
 * what {@code Double.toString} gives from JDK 19 on. JDK 17 gives other digits for some numbers,
 * such as 2e23, and a translation must not depend on the JDK.
 */
public final class Decimals {
  private Decimals() {}

  public static String of(double value) {
    double magnitude = Math.abs(value);
    return text(value, digits -> Double.parseDouble(digits.toString()) == magnitude);
  }

  public static String ofFloat(float value) {
    float magnitude = Math.abs(value);
    return text(value, digits -> Float.parseFloat(digits.toString()) == magnitude);
  }

  private static String text(double value, Predicate<BigDecimal> readsBack) {
    if (Double.isNaN(value)) {
      return "NaN";
    }
    String sign = Math.copySign(1, value) < 0 ? "-" : "";
    if (Double.isInfinite(value) || value == 0) {
      return sign + (value == 0 ? "0.0" : "Infinity");
    }
    return sign + notation(shortest(new BigDecimal(Math.abs(value)), readsBack));
  }

  /** Of the shortest decimals that read back, the nearest. Two digits are printed in any case. */
  private static BigDecimal shortest(BigDecimal exact, Predicate<BigDecimal> readsBack) {
    for (int length = 2; ; length++) {
      BigDecimal nearest = exact.round(new MathContext(length, RoundingMode.HALF_EVEN));
      if (readsBack.test(nearest)) {
        return nearest.stripTrailingZeros();
      }
      // Above a power of two the numbers are twice as far apart, so a farther decimal may do.
      BigDecimal above = exact.round(new MathContext(length, RoundingMode.UP));
      if (readsBack.test(above)) {
        return above.stripTrailingZeros();
      }
    }
  }

  private static String notation(BigDecimal number) {
    int exponent = number.precision() - number.scale() - 1;
    return exponent >= -3 && exponent < 7
        ? withPoint(number)
        : withPoint(number.scaleByPowerOfTen(-exponent)) + "E" + exponent;
  }

  private static String withPoint(BigDecimal number) {
    return number.setScale(Math.max(1, number.scale())).toPlainString();
  }
}
