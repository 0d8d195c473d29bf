package dev.contour.java;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.util.JavacTask;
import dev.contour.java.tree.JavaKind;
import dev.contour.java.tree.JavaPart;
import dev.contour.meta.driver.Workspace;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.value.Tree;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares the values of random constant expressions with javac's. */
class ConstantsTest {
  private static final String INTEGERS =
      "0 1 7 33 65 127 128 70000 65535 -1 -2147483648 2147483647 0xffff_ffff 017 0b101 'a' '\\177'"
          + " '\\uffff' (byte)65 (short)300 1L 64L 0x8000000000000000L -9223372036854775808L"
          + " 0x1000001000000001L 9007199254740993L";
  private static final String REALS =
      "0.0 0f 0e9 0x0p3 0.1 0.1f 2.5 1e10 2e23 3e38f 4.9e-324 0x1.8p1f 16777217d 1_0.f"
          + " 1.00000017881393421514957253748434595763683319091796875001f";

  /** javac does not fold {@code long >>> long}, though it is a constant expression. */
  private static final String INTEGER_OPERATORS = "+ - * / % & | ^ << >> >>>(int)";

  private final Random random = new Random(1);

  @Test
  void numbersAndTheirTypesAreJavacs() throws IOException {
    // Text shows a char and a long's exact value. Widening hides a float's type, so a third is
    // taken.
    compare("String", Stream.generate(() -> "\"\" + " + integer(3)).limit(1500).toList());
    compare("double", Stream.generate(() -> number(3) + " / 3 * 1.0").limit(1500).toList());
    compare("boolean", Stream.generate(() -> truth(3)).limit(500).toList());
  }

  @Test
  void cornersAreJavacs() throws IOException {
    compare(
        "String",
        List.of(
            "\"\" + (true ? 70000 : 'a')",
            "\"\" + (true ? 65 : 'a')",
            "\"\" + (true ? (byte) 65 : 'a')",
            "\"\" + (true ? (true ? (byte) 65 : 1) : 'a')",
            "\"\" + (true ? 1 : \"a\")",
            "\"\" + (true ? true : 1)",
            "\"\" + 1 / 0",
            "\"\" + 1.0 / 0 + 0.1f + true",
            "\"\" + (\"a\" == \"a\")",
            "(java.lang.String) \"a\"",
            "\"\" + (Object) \"a\""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2147483648",
        "-2147483649",
        "0x100000000",
        "9223372036854775808L",
        "1e39f",
        "1e-999",
        "(my.String) \"\""
      })
  void whatJavaRefusesHasNoValue(String expression) {
    assertThat(valuesIn("class A { Object a = " + expression + "; }"))
        .containsExactly((Object) null);
  }

  private static void compare(String type, List<String> expressions) throws IOException {
    StringBuilder source = new StringBuilder("interface A {\n");
    for (int i = 0; i < expressions.size(); i++) {
      source.append(type + " f" + i + " = " + expressions.get(i) + ";\n");
    }
    String text = source.append('}').toString();
    List<Object> ours = valuesIn(text);
    List<Object> javacs = javacsValuesIn(text);
    assertThat(javacs).hasSameSizeAs(expressions).anyMatch(value -> value != null);
    for (int i = 0; i < expressions.size(); i++) {
      assertThat(ours.get(i)).as(expressions.get(i)).isEqualTo(javacs.get(i));
    }
  }

  private static List<Object> valuesIn(String text) {
    List<Object> values = new ArrayList<>();
    collect(
        new Workspace(JavaLanguage.get()).read(new SourceFile("A.xjava", text)).meaning(), values);
    return values;
  }

  private static void collect(Tree tree, List<Object> values) {
    if (tree.kind() != JavaKind.DECLARATOR) {
      tree.subtrees().forEach(part -> collect(part, values));
      return;
    }
    Constant constant = Constants.of(tree.part(JavaPart.INITIALIZER));
    if (constant instanceof Constant.Floating real) {
      values.add(real.value());
    } else if (constant instanceof Constant.Truth truth) {
      values.add(truth.value());
    } else {
      values.add(constant == null ? null : constant.asText());
    }
  }

  private static List<Object> javacsValuesIn(String text) throws IOException {
    JavaFileObject file =
        new SimpleJavaFileObject(URI.create("string:///A.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreErrors) {
            return text;
          }
        };
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(
                    null, null, null, List.of("-proc:none", "-Xlint:none"), null, List.of(file));
    return ElementFilter.fieldsIn(task.analyze().iterator().next().getEnclosedElements()).stream()
        .map(VariableElement::getConstantValue)
        .toList();
  }

  private String integer(int depth) {
    int below = depth - 1;
    return switch (depth == 0 ? 0 : random.nextInt(6)) {
      case 0 -> "(" + oneOf(INTEGERS) + ")";
      case 1 -> "(" + oneOf("+ - ~") + integer(below) + ")";
      case 2 -> "((" + oneOf("byte short char int long") + ") " + number(below) + ")";
      case 3 -> "(" + integer(below) + oneOf(INTEGER_OPERATORS) + integer(below) + ")";
      default -> "(" + truth(0) + " ? " + integer(below) + " : " + integer(below) + ")";
    };
  }

  private String number(int depth) {
    int below = depth - 1;
    return switch (random.nextInt(depth == 0 ? 2 : 6)) {
      case 0 -> integer(depth);
      case 1 -> oneOf(REALS);
      case 2 -> "(" + oneOf("+ - (float) (double)") + number(below) + ")";
      case 3 -> "(" + truth(0) + " ? " + number(below) + " : " + number(below) + ")";
      default -> "(" + number(below) + oneOf("+ - * / %") + number(below) + ")";
    };
  }

  private String truth(int depth) {
    int below = depth - 1;
    return switch (depth == 0 ? 0 : random.nextInt(4)) {
      case 0 -> oneOf("true false !true (boolean)true");
      case 1 -> "(" + truth(below) + oneOf("&& || & | ^ == !=") + truth(below) + ")";
      default -> "(" + number(below) + oneOf("< <= > >= == !=") + number(below) + ")";
    };
  }

  private String oneOf(String choices) {
    String[] all = choices.split(" ");
    return all[random.nextInt(all.length)];
  }
}
