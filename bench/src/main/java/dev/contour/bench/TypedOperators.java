package dev.contour.bench;

import dev.contour.bench.harness.Corpus;
import dev.contour.bench.harness.GeneratedPrograms;
import dev.contour.bench.harness.JavacProcess;
import dev.contour.bench.harness.ProcessTimer;
import dev.contour.bench.harness.TargetTable;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;

/** What asking for types costs, as whole processes against javac compiling the result. */
final class TypedOperators {
  private static final String MODULE =
      """
      package ops;
      import java.math.BigDecimal;
      syntax operators {
        function decimals(a, b) { is_a(a, [[ BigDecimal ]]) && is_a(b, [[ BigDecimal ]]); }
        on expr [[ ${a} + ${b} ]] /; decimals(a, b) == [[ a.add(b) ]];
        on expr [[ ${a} - ${b} ]] /; decimals(a, b) == [[ a.subtract(b) ]];
        on expr [[ ${a} * ${b} ]] /; decimals(a, b) == [[ a.multiply(b) ]];
        on expr [[ ${a} < ${b} ]] /; decimals(a, b) == [[ a.compareTo(b) < 0 ]];
        on expr [[ ${a} + ${b} ]] /; is_a(a, [[ Vector ]]) == [[ a.plus(b) ]];
        on expr [[ ${a} * ${b} ]] /; is_a(a, [[ Vector ]]) == [[ a.times(b) ]];
      }
      """;

  private static final String VECTOR =
      """
      package ops;
      public record Vector(double x, double y) {
        public Vector plus(Vector other) { return new Vector(x + other.x, y + other.y); }
        public Vector times(double factor) { return new Vector(x * factor, y * factor); }
        public double times(Vector other) { return x * other.x + y * other.y; }
      }
      """;

  private static final String HEADER =
      """
      import java.math.BigDecimal;
      import java.util.List;
      import ops.Vector;
      import syntax ops.operators;
      """;

  /** {@code #} is the method's number, and {@code OTHER} a class in another file. */
  private static final String METHOD =
      """
        public static BigDecimal total#(List<BigDecimal> prices, BigDecimal rate, int count) {
          var sum = BigDecimal.ZERO;
          for (int i = 0; i < count; i++) {
            var price = prices.get(i) * rate;
            sum = sum + price - OTHER.discount#(price);
          }
          var doubled = prices.stream().map(price -> price + price).toList();
          return sum < rate ? doubled.get(count - 1) : sum * rate + OTHER.total#(doubled, rate, count - 1);
        }

        public static BigDecimal discount#(BigDecimal price) {
          Vector v = new Vector(price.doubleValue(), #);
          return BigDecimal.valueOf((v + v * 2.0) * v);
        }

      """;

  private TypedOperators() {}

  static boolean run(List<String> unused) throws Exception {
    TargetTable table = new TargetTable();
    compare(
        "300 files with typed operators",
        "3,000 files / 300",
        TypedOperators::project,
        300,
        1.5,
        table);
    compare("a chain of 200 vars", "2,000 vars / 200", TypedOperators::chain, 200, 3, table);
    return table.met();
  }

  private static void compare(
      String what,
      String larger,
      IntFunction<Path> sources,
      int size,
      double target,
      TargetTable table)
      throws Exception {
    Path small = sources.apply(size);
    JavacProcess javac = JavacProcess.ofTranslations(small, List.of());
    double[] times = ProcessTimer.inTurns(5, translating(small), javac.asShipped(), javac.tuned());
    table.ratio(what + " / javac compiling the result", times[0], times[1], target);
    table.ratio("the same / javac with the launcher's tuning", times[0], times[2]);
    table.ratio(
        larger, ProcessTimer.seconds(1, translating(sources.apply(10 * size))), times[0], 12);
  }

  private static ProcessTimer.Command translating(Path sources) {
    return out -> ProcessTimer.contour("translate", "-d", out, sources);
  }

  /** Files of five pairs of methods, in packages of fifty, each of which calls the next. */
  private static Path project(int files) {
    Path root = withOperators();
    for (int i = 0; i < files; i++) {
      int next = (i + 1) % files;
      String methods =
          GeneratedPrograms.lines(5, METHOD).replace("OTHER", "p" + next / 50 + ".C" + next);
      Corpus.write(
          root.resolve("p" + i / 50 + "/C" + i + ".xjava"),
          "package p" + i / 50 + ";\n" + HEADER + "public class C" + i + " {\n" + methods + "}\n");
    }
    return root;
  }

  /** One method, in which the type changes from link to link. */
  private static Path chain(int links) {
    StringBuilder body = new StringBuilder();
    for (int i = 1; i <= links; i++) {
      String last = "v" + (i - 1);
      body.append("    var v")
          .append(i)
          .append(" = ")
          .append(
              List.of("unit * " + last, last + " + unit", last + " * 0.5", last + " * unit")
                  .get(i % 4))
          .append(";\n");
    }
    Path root = withOperators();
    Corpus.write(
        root.resolve("Chain.xjava"),
        HEADER
            + "class Chain {\n  static Object last(Vector v0, Vector unit) {\n"
            + body
            + "    return v"
            + links
            + ";\n  }\n}\n");
    return root;
  }

  private static Path withOperators() {
    Path root = Corpus.scratch("typed");
    Corpus.write(root.resolve("ops/operators.xjava"), MODULE);
    Corpus.write(root.resolve("ops/Vector.xjava"), VECTOR);
    return root;
  }
}
