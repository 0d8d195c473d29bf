package dev.contour.ext;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contour.cli.Cli;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Formattable;
import java.util.IllegalFormatException;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A format in an interpolated string is refused just when {@code String.format} would refuse it for
 * every value.
 */
class FormatsPropertyTest {
  private static final Formattable CUSTOM = (formatter, flags, width, precision) -> {};
  private static final List<Object> VALUES =
      List.of(CUSTOM, 'c', BigInteger.ONE, 1.5, Instant.EPOCH.atZone(ZoneOffset.UTC));

  @TempDir Path folder;

  @Test
  void agreesWithTheFormatter() {
    Random random = new Random(17);
    List<String> formats =
        Stream.generate(
                () -> specifier(random) + (random.nextInt(4) == 0 ? " " + specifier(random) : ""))
            .limit(600)
            .toList();
    String fields =
        IntStream.range(0, formats.size())
            .mapToObj(i -> "String f" + i + " = $\"{this:" + formats.get(i) + "}\";\n")
            .collect(Collectors.joining());
    Cli.write(folder, "A.xjava", "import syntax contour.ext.strings; class A {" + fields + "}");
    String errors = Cli.run("check", folder).err();
    int accepted = 0;
    for (int i = 0; i < formats.size(); i++) {
      String format = formats.get(i);
      boolean valid = VALUES.stream().anyMatch(value -> accepts(format, value));
      // Two conversions may each be right, and yet fit no one value.
      boolean mayNeedTwoTypes = format.indexOf('%', 1) > 0 && !valid;
      if (!mayNeedTwoTypes || !accepts(format, null)) {
        assertThat(errors.contains("A.xjava:" + (i + 1) + ":")).as(format).isEqualTo(!valid);
      }
      accepted += valid ? 1 : 0;
    }
    assertThat(accepted).isBetween(100, 500);
  }

  private static String specifier(Random random) {
    return "%"
        + pick(random, "", "", "", "", "", "", "1$", "2$")
        + pick(
            random, "", "", "", "", "", "-", "#", "+", " ", "0", ",", "(", "<", "-0", "+ ", "--",
            "+0")
        + pick(random, "", "5")
        + pick(random, "", "", "", ".2")
        + pick(random, "s S b h c d o x e f g a n % q D tY TB tq t".split(" "));
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static boolean accepts(String format, Object value) {
    try {
      return String.format(Locale.ROOT, format, value) != null;
    } catch (IllegalFormatException e) {
      return false;
    }
  }
}
