package dev.contour.java;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.metamodel.PropertyMetaModel;
import dev.contour.java.declarations.TypeIndex;
import dev.contour.java.print.readable.ReadableLayout;
import dev.contour.meta.driver.Workspace;
import dev.contour.meta.text.SourceFile;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the printer prints parses back to the tree that it was given. */
class RoundTripTest {
  @Property(tries = 3000, seed = "25")
  void expressions(@ForAll Random random) {
    assertComesBack(new ReturnStmt(new RandomTrees(random).expression(5)));
  }

  @Property(tries = 1500, seed = "26")
  void statements(@ForAll Random random) {
    assertComesBack(new RandomTrees(random).statement(6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "return (p - q) * - -q;", "return (T) (-p) + (int) -p;", "return (new T[1])[0];",
            "return \"\" + (T) () -> 1 + 2;",
        "return c ? a : (T) x -> y = z;", "int[] a, b[] = {{1}, {}};", "long @A [] @B [] xs @C [];",
            "return a.<T>m().new I<>() {};",
        "return o instanceof R(@A final var x, _, int[] ys);", "for (final int x[] : xs);"
      })
  void printsAsWritten(String statement) {
    assertThat(ReadableLayout.print(parse(statement))).isEqualTo(statement);
  }

  private static void assertComesBack(Statement tree) {
    String text = ReadableLayout.print(tree);
    assertThat(shape(parse(text))).as(text).isEqualTo(shape(tree));
  }

  private static Statement parse(String statement) {
    JavaUnit unit =
        JavaUnit.read(
            new SourceFile("T", "class T {{" + statement + "}}"),
            new Workspace(JavaLanguage.get()),
            TypeIndex.NONE);
    unit.tree();
    assertThat(unit.problems()).as(statement).isEmpty();
    return unit.tree().getType(0).getMember(0).asInitializerDeclaration().getBody().getStatement(0);
  }

  /** Every property of a tree, less its parentheses and the braces around one statement. */
  private static String shape(Object value) {
    return shape(value, Set.of());
  }

  /** The same, less the properties with some names. */
  static String shape(Object value, Set<String> ignored) {
    if (value instanceof EnclosedExpr enclosed) {
      return shape(enclosed.getInner(), ignored);
    }
    if (value instanceof BlockStmt block && block.getStatements().size() == 1) {
      return shape(block.getStatement(0), ignored);
    }
    if (value instanceof NodeList<?> list) {
      return list.stream().map(item -> shape(item, ignored)).toList().toString();
    }
    if (!(value instanceof Node node)) {
      return String.valueOf(value);
    }
    StringJoiner parts = new StringJoiner(" ", node.getClass().getSimpleName() + "(", ")");
    for (PropertyMetaModel property : node.getMetaModel().getAllPropertyMetaModels()) {
      parts.add(
          ignored.contains(property.getName()) ? "" : shape(property.getValue(node), ignored));
    }
    return parts.toString();
  }
}
