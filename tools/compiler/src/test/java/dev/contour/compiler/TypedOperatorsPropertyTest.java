package dev.contour.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * On seeded random programs with typed operators, every answer holds in the final translation,
 * whatever the order of the files and the number of jobs.
 *
 * <p>The generator knows each expression's type. Each answer is also written into the translation
 * as a witness, {@code Is.Money(e)}, which javac accepts only if {@code e} has just that type
 * there.
 */
class TypedOperatorsPropertyTest {
  private static final int FILES = 5;

  private static final String MODULE =
      """
      syntax ops {
        function sure(e) { [[ Is.${identifier(capitalize(type_of(e).name))}(e) ]]; }
        on expr [[ ${a} + ${b} ]] /; is_a(a, [[ Money ]]) && is_a(b, [[ Money ]]) == [[ a.plus(b) ]];
        on expr [[ ${a} * ${b} ]] /; compiles([[ a.times(b) ]]) == [[ ${sure(a)}.times(${sure(b)}) ]];
        on expr [[ ${a} / ${b} ]] /; (methods_of(a, :div).size() > 0) == [[ a.div(b) ]];
        expr = "sure" "(" <e:expr> ")" == sure(e);
        stmt = "keep" <n:java_id> "=" <e:expr> ";" == [[ ${type_of(e)} n = e; ]];
        class_body_decl = "auto" <n:java_id> "=" <e:expr> ";" == [[ static ${type_of(e)} n = e; ]];
      }
      """;

  private static final String TYPES =
      """
      interface Money { Money plus(Money m); Money times(Rate r); Money times(int n); Rate div(Money m); Money div(int n); }
      interface Rate { Rate times(Rate r); int percent(); }
      class Is {
        static Money money; static Rate rate; static int number;
        static Money Money(Money it) { return it; }
        static Rate Rate(Rate it) { return it; }
        static int Int(int it) { return it; }
        static <T> T id(T it) { return it; }
      }
      """;

  private enum Type {
    MONEY,
    RATE,
    INT
  }

  @TempDir Path folder;

  private Random random;
  private final Map<String, Type> inScope = new LinkedHashMap<>();
  private int names;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void everyAnswerHolds(int seed) throws IOException {
    random = new Random(seed);
    List<Path> files =
        new ArrayList<>(List.of(write("ops.xjava", MODULE), write("Is.xjava", TYPES)));
    List<Integer> numbers = new ArrayList<>(IntStream.range(0, FILES).boxed().toList());
    Collections.shuffle(numbers, random);
    for (int number : numbers) {
      files.add(write("C" + number + ".xjava", file("C" + number)));
    }
    Map<Path, String> together = translate(files, 1, "together");
    assertThat(
            Translator.create()
                .compile(List.of(folder.resolve("together")), folder.resolve("classes"), List.of())
                .diagnostics())
        .isEmpty();
    assertThat(String.join("", together.values()))
        .contains(".plus(", ".times(", ".div(", "Is.Rate(");
    Collections.shuffle(files, random);
    assertThat(translate(files, 3, "shuffled")).isEqualTo(together);
    // The last file depends on the fields of all the others, which are then only on the source
    // path.
    Path last = folder.resolve("src/C" + numbers.get(FILES - 1) + ".xjava");
    assertThat(together)
        .containsAllEntriesOf(translate(List.of(last, folder.resolve("src/Is.xjava")), 1, "alone"));
  }

  private String file(String name) {
    StringBuilder text =
        new StringBuilder("import java.util.List;\nimport syntax ops;\nclass " + name + " {\n");
    for (int i = 0; i < 2; i++) {
      Type type = anyType();
      text.append("  auto f").append(i).append(" = ").append(expression(type, 2)).append(";\n");
      inScope.put(name + ".f" + i, type);
    }
    Set<String> fields = Set.copyOf(inScope.keySet());
    text.append("  void run() {\n");
    for (int i = 0; i < 12; i++) {
      Type type = anyType();
      String variable = "v" + names++;
      text.append(random.nextInt(4) == 0 ? "    keep " : "    var ")
          .append(variable)
          .append(" = ")
          .append(expression(type, 3))
          .append(";\n");
      text.append("    Is.")
          .append(Map.of(Type.MONEY, "Money", Type.RATE, "Rate", Type.INT, "Int").get(type))
          .append("(")
          .append(variable)
          .append(");\n");
      inScope.put(variable, type);
    }
    inScope.keySet().retainAll(fields);
    return text + "  }\n}\n";
  }

  private String expression(Type type, int depth) {
    if (depth == 0) {
      List<String> variables =
          inScope.keySet().stream().filter(name -> inScope.get(name) == type).toList();
      return variables.isEmpty()
          ? "Is." + Map.of(Type.MONEY, "money", Type.RATE, "rate", Type.INT, "number").get(type)
          : variables.get(variables.size() - 1 - random.nextInt(Math.min(3, variables.size())));
    }
    int form = random.nextInt(9);
    if (form == 0) {
      return "sure(" + expression(type, depth - 1) + ")";
    }
    if (form == 1 && type != Type.INT) {
      return "Is.id(" + expression(type, depth - 1) + ")";
    }
    if (form == 2) {
      return "(Is.number > 0 ? " + expression(type, depth - 1) + " : " + expression(type, 0) + ")";
    }
    if (form == 3 && type != Type.INT) {
      return mapped(type, depth);
    }
    boolean first = random.nextBoolean();
    return switch (type) {
      case MONEY ->
          form < 6
              ? binary(Type.MONEY, "+", Type.MONEY, depth)
              : first
                  ? binary(Type.MONEY, "*", Type.RATE, depth)
                  : binary(Type.MONEY, form < 8 ? "*" : "/", Type.INT, depth);
      case RATE ->
          first
              ? binary(Type.MONEY, "/", Type.MONEY, depth)
              : binary(Type.RATE, "*", Type.RATE, depth);
      case INT ->
          first
              ? expression(Type.RATE, depth - 1) + ".percent()"
              : binary(Type.INT, form < 6 ? "+" : "*", Type.INT, depth);
    };
  }

  private String mapped(Type result, int depth) {
    Type item = random.nextBoolean() ? Type.MONEY : Type.RATE;
    String source = expression(item, depth - 1);
    String parameter = "p" + names++;
    inScope.put(parameter, item);
    String body = expression(result, depth - 1);
    inScope.remove(parameter);
    return "List.of("
        + source
        + ").stream().map("
        + parameter
        + " -> "
        + body
        + ").toList().get(0)";
  }

  private String binary(Type left, String operator, Type right, int depth) {
    return "("
        + expression(left, random.nextInt(depth))
        + " "
        + operator
        + " "
        + expression(right, random.nextInt(depth))
        + ")";
  }

  private Type anyType() {
    return Type.values()[random.nextInt(Type.values().length)];
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(Files.createDirectories(folder.resolve("src")).resolve(name), text);
  }

  private Map<Path, String> translate(List<Path> files, int jobs, String into) throws IOException {
    Path out = folder.resolve(into);
    assertThat(Translator.create().withJobs(jobs).translate(files, out).diagnostics()).isEmpty();
    Map<Path, String> texts = new TreeMap<>();
    try (Stream<Path> all = Files.list(out)) {
      for (Path file : all.filter(it -> it.toString().endsWith(".java")).toList()) {
        texts.put(file.getFileName(), Files.readString(file));
      }
    }
    return texts;
  }
}
