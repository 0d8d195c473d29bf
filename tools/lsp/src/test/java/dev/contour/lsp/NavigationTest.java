package dev.contour.lsp;

import static dev.contour.lsp.Editor.await;
import static dev.contour.lsp.Editor.refusal;
import static dev.contour.lsp.Editor.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.lsp4j.ImplementationParams;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Hover, definition, references, implementations, rename and symbols, across {@code .xjava} and
 * {@code .java}.
 */
class NavigationTest {
  private static final Map<String, String> FILES =
      Map.of(
          "Shape.java",
              """
              package app;
              public interface Shape {
                /**
                 * The area, in {@code m²}.
                 * @param scale the factor
                 */
                double area(int scale);
              }
              """,
          "Square.xjava",
              """
              package app;
              import syntax contour.ext.properties;
              public class Square implements Shape {
                property int side;
                public Square(int start) { side = start; }
                public double area(int scale) { return side * scale; }
                public String toString() { return "area"; }
                static int corners() { return 4; }
                record Corner(int x, int y) { Corner { assert x >= 0; } }
              }
              """,
          "Plain.java",
              """
              package app;
              import static app.Square.corners;
              class Plain extends Square {
                Plain() { super(corners()); }
                double twice() { return 2 * area(getSide()) + new Corner(1, 2).x(); }
              }
              """,
          "count.xjava",
              """
              package app;
              syntax count { expr = "count" "!" == [[ Square.corners() ]]; }
              """,
          "Main.xjava",
              """
              package app;
              import java.util.List;
              import syntax app.count;
              import syntax contour.ext.strings;
              syntax { stmt = "twice" <s:stmt> == [[ { int n = 0; s s } ]]; }
              class Main {
                void run(List<Shape> shapes, int n) {
                  var square = new Square(count!);
                  twice square.setSide(n);
                  System.out.println($"{shapes.get(0).area(square.getSide())}");
                  Shape none = new Shape() { public double area(int scale) { return n; } };
                }
              }
              """);

  @TempDir static Path folder;
  private static Editor editor;

  @AfterAll
  static void stop() throws IOException {
    editor.close();
  }

  private static Path main;

  @BeforeAll
  static void start() throws IOException {
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      write(file(file.getKey()), file.getValue());
    }
    editor = Editor.in(folder);
    main = file("Main.xjava");
    assertThat(editor.open(main, FILES.get("Main.xjava"))).isEmpty();
  }

  @Test
  void hoverGivesTypesAndComments() {
    assertThat(editor.hover(main, ".ar¦ea(square"))
        .isEqualTo(
            "```java\n"
                + "double Shape.area(int scale)\n"
                + "```\n\n"
                + "The area, in `m²`.\n\n"
                + "- `scale`: the factor");
    assertThat(editor.hover(main, "double ¦area")).contains("The area, in");
    assertThat(editor.hover(main, "var ¦square")).contains("Square square");
    assertThat(editor.hover(main, "shapes.¦get")).contains("Shape List.get(int");
    assertThat(editor.hover(main, "setSide(¦n")).contains("\nint n\n");
  }

  @Test
  void definitionLeadsToWhatTheUserWrote() {
    assertThat(editor.definitions(main, ".¦area(square")).containsExactly("Shape.java:6 area");
    assertThat(editor.definitions(main, "¦getSide")).containsExactly("Square.xjava:3 side");
    assertThat(editor.definitions(main, "new ¦Square")).containsExactly("Square.xjava:4 Square");
    assertThat(editor.definitions(main, "setSide(¦n")).containsExactly("Main.xjava:6 n");
    assertThat(editor.definitions(file("Plain.java"), ").¦x()"))
        .containsExactly("Square.xjava:8 x");
  }

  @Test
  void findsReferencesAndImplementations() {
    assertThat(editor.references(main, ".¦area(square"))
        .containsExactly("Main.xjava:9 area", "Plain.java:4 area");
    assertThat(editor.references(file("Square.xjava"), "int ¦side"))
        .containsExactly(
            "Main.xjava:8 setSide",
            "Main.xjava:9 getSide",
            "Plain.java:4 getSide",
            "Square.xjava:4 side",
            "Square.xjava:5 side");
    assertThat(editor.references(file("Square.xjava"), "¦corners"))
        .containsExactly("Main.xjava:7 count!", "Plain.java:1 corners", "Plain.java:3 corners");
    assertThat(implementations("List<¦Shape"))
        .containsExactly("Main.xjava:10 Shape", "Plain.java:2 Plain", "Square.xjava:2 Square");
    assertThat(implementations(".¦area(square"))
        .containsExactly("Main.xjava:10 area", "Square.xjava:5 area");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      commentCharacter = '%',
      textBlock =
          """
          Main.xjava   # .¦area(square # size   # area(?=\\()
          Main.xjava   # setSide(¦n    # amount # \\bn(?=[);])
          Square.xjava # ¦corners      # points # corners
          Square.xjava # int ¦x        # across # \\bx\\b
          Main.xjava   # new ¦Square   # Box    # Square
          """)
  void renamesEveryUseAndNothingElse(String from, String place, String newName, String changed) {
    Map<String, String> expected = new TreeMap<>();
    FILES.forEach((name, text) ->
        expected.put(name.replaceAll(changed, newName), text.replaceAll(changed, newName)));
    expected.entrySet().removeAll(FILES.entrySet());
    assertThat(editor.results(await(editor.rename(file(from), place, newName))))
        .isNotEmpty()
        .isEqualTo(expected);
  }

  @Test
  void renamesTheNamesThatAnExtensionDerives() {
    Map<String, String> results =
        editor.results(await(editor.rename(file("Square.xjava"), "int ¦side", "edge")));
    assertThat(results).containsOnlyKeys("Main.xjava", "Plain.java", "Square.xjava");
    results.forEach((name, text) ->
        assertThat(text)
            .isEqualTo(FILES.get(name).replace("side", "edge").replace("Side", "Edge")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      commentCharacter = '%',
      quoteCharacter = '`',
      textBlock =
          """
          Main.xjava   # ¦getSide     # getEdge # an extension derives 'getSide' from 'side' at Square.xjava:4
          Main.xjava   # shapes.¦get  # at      # 'get' is declared in a library
          Square.xjava # ¦toString    # show    # overrides a method of java.lang.Object
          Main.xjava   # var ¦square  # class   # 'class' is not a name
          Main.xjava   # var ¦square  # shapes  # would cause an error at Main.xjava:8
          Square.xjava # int ¦start   # side    # would change the meaning of 'side' at Square.xjava:5
          """)
  void refusesARenameThatWouldBeWrong(String from, String place, String newName, String reason) {
    assertThat(refusal(editor.rename(file(from), place, newName)))
        .startsWith("-32803 ")
        .contains(reason);
  }

  @Test
  void findsSymbolsInClosedFiles() {
    assertThat(
            editor.describe(
                await(editor.server.getWorkspaceService().symbol(new WorkspaceSymbolParams("cor")))
                    .getRight()
                    .stream()
                    .map(symbol -> symbol.getLocation().getLeft())
                    .toList()))
        .containsExactly(
            "Square.xjava:7 corners", "Square.xjava:8 Corner", "Square.xjava:8 Corner");
  }

  @Test
  void givesTheTranslationAndTheArgumentsToRun() {
    assertThat(await(editor.server.translation(editor.id(main))))
        .contains("new Square(Square.corners())");
    assertThat(await(editor.server.runArguments(editor.id(main))))
        .startsWith("run")
        .contains(folder.resolve("src/main/java").toString())
        .endsWith(main.toString());
  }

  private static List<String> implementations(String place) {
    return editor.describe(
        await(
                editor
                    .requests()
                    .implementation(
                        new ImplementationParams(editor.id(main), editor.at(main, place))))
            .getLeft());
  }

  private static Path file(String name) {
    return folder.resolve("src/main/java/app/" + name);
  }
}
