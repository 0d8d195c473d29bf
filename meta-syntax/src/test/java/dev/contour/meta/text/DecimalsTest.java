package dev.contour.meta.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Numbers print as on JDK 19 and later. */
class DecimalsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2.0E23",
        "1.0E23",
        "2.82879384806159E17",
        "4.9E-324",
        "9.9E-324",
        "1.7976931348623157E308",
        "5.684341886080802E-14",
        "0.001",
        "9.99E-4",
        "9999999.0",
        "1.0E7",
        "100.0",
        "-0.1",
        "0.0",
        "-0.0",
        "NaN",
        "-Infinity"
      })
  void printsADouble(String text) {
    assertThat(Decimals.of(Double.parseDouble(text))).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.1", "1.4E-45", "3.4028235E38", "1.1754944E-38", "2.285692E9", "-0.0"})
  void printsAFloat(String text) {
    assertThat(Decimals.ofFloat(Float.parseFloat(text))).isEqualTo(text);
  }

  @Test
  @EnabledForJreRange(minVersion = 19)
  void agreesWithTheJdk() {
    Random random = new Random(1);
    DoubleStream.concat(
            IntStream.rangeClosed(-1074, 1023)
                .mapToDouble(exponent -> Math.scalb(1.0, exponent))
                .flatMap(power -> DoubleStream.of(Math.nextDown(power), power, Math.nextUp(power))),
            random.longs(5000).mapToDouble(Double::longBitsToDouble))
        .forEach(
            value -> {
              float narrow = Float.intBitsToFloat(random.nextInt());
              assertThat(Decimals.of(value)).isEqualTo(Double.toString(value));
              assertThat(Decimals.ofFloat((float) value)).isEqualTo(Float.toString((float) value));
              assertThat(Decimals.ofFloat(narrow)).isEqualTo(Float.toString(narrow));
            });
  }
}
