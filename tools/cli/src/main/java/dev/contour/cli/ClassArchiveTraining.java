package dev.contour.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * The training run for the JVM's class-data archive, which the launcher script makes for a quick
 * start. It uses each part of Contour once, so that their classes are loaded.
 */
public final class ClassArchiveTraining {
  private static final String SAMPLE =
      """
      import java.util.List;
      import syntax sample;
      syntax { @like("+") expr = <a:expr> "plus" <b:expr> /; !is_constant(a) == [[ a + Math.abs(b) ]]; }
      /** A comment. */
      class Main {
        record Pair(int a, String b) {}
        enum Side { LEFT }
        public static void main(String[] args) throws Exception {
          int tmp = 1, other = args.length plus 2;
          for (String word : List.of("a")) { if (word.isEmpty() || !(word instanceof Object)) swap tmp, other; }
          try { Runnable task = () -> new Pair(-1, null); } finally { other = switch (tmp) { default -> (int) 2.0; }; }
        }
      }
      """;
  private static final String MODULE =
      """
      syntax sample {
        stmt = "swap" <xs:sep1(expr, ",")> ";" == {
          a = car(xs);
          b = car(map(lambda(x) { x; }, cdr(xs)));
          [[ { var tmp = a; a = b; b = tmp; } ]];
        };
      }
      """;

  private static final String TYPED =
      """
      import java.math.BigInteger;
      syntax {
        on expr [[ ${a} + ${b} ]] /; is_a(a, [[ BigInteger ]]) && compiles([[ a.add(b) ]]) == [[ a.add(b) ]];
        on @Sum m == m.with(type: type_of(find_all(m, :return)[0].expression));
      }
      class Typed {
        @Sum Object of(java.util.List<BigInteger> all) {
          var first = all.get(0) + all.get(1);
          return all.stream().map(n -> n + first).toList();
        }
      }
      """;

  private static final String STANDARD =
      """
      import syntax contour.ext.checks;
      import syntax contour.ext.control;
      import syntax contour.ext.defaults;
      import syntax contour.ext.derive;
      import syntax contour.ext.nulls;
      import syntax contour.ext.strings;
      @lombok.Data @lombok.Builder class Standard {
        String name;
        String greet(int width = 1) {
          defer { check that width > 0; }
          return $"{name?.trim() ?: "you"} {width:%4d}";
        }
      }
      """;

  private ClassArchiveTraining() {}

  /** Runs in the scratch folder that the first argument names, which the caller removes. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    String main = Files.writeString(folder.resolve("Main.xjava"), SAMPLE).toString();
    Files.writeString(folder.resolve("sample.xjava"), MODULE);
    Files.writeString(folder.resolve("Typed.xjava"), TYPED);
    Files.writeString(folder.resolve("Standard.xjava"), STANDARD);
    Files.writeString(folder.resolve("Broken.xjava"), "class Broken { int x = ; }");
    Console silent =
        new Console(
            OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false, Map.of());
    Main.run(silent, "translate", "-d", folder.resolve("out").toString(), folder.toString());
    Main.run(
        silent, "translate", "--layout", "pretty", "-d", folder.resolve("out").toString(), main);
    System.exit(Main.run(silent, "run", main));
  }
}
