package dev.contour.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.contour.earley.Lexeme;
import dev.contour.earley.Token;
import dev.contour.java.hygiene.JdkTypes;
import dev.contour.meta.driver.Workspace;
import dev.contour.meta.text.Lexer;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Spellings;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A hole that holds a list, in every place that takes one, with no, one and several items. The
 * translation must be what plain Java with those items written out gives.
 */
class ListHolesTest {
  /** The non-terminal of some items, what stands between them, and three of them. */
  private record Items(String sort, String separator, List<String> examples) {}

  /**
   * How the hole gets its value, since a pattern variable knows its non-terminal and another
   * variable does not.
   */
  private enum Binding {
    PATTERN_VARIABLE("<xs:sep(SORT, \"¦\")> \"#\" == [[ TEMPLATE ]]"),
    COMPUTED(
        "<ys:sep(SORT, \"¦\")> \"#\" == { xs = filter(lambda(y) { true; }, ys); [[ TEMPLATE ]]; }"),
    OPTIONAL("<xs:sep1(SORT, \"¦\")?> \"#\" == [[ TEMPLATE ]]");

    private final String rule;

    Binding(String rule) {
      this.rule = rule;
    }
  }

  private static final Pattern AROUND_HOLE = Pattern.compile("«(.*?)»");

  private static final Items STATEMENTS =
      new Items("stmt", " ", List.of("a();", "int b = 1;", "if (c) d();"));
  private static final Items MEMBERS =
      new Items("class_body_decl", " ", List.of("int a;", "void b() {}", "class C {}"));
  private static final Items EXPRESSIONS = new Items("expr", ", ", List.of("a", "b + 1", "c()"));
  private static final Items TYPES = new Items("type", ", ", List.of("A", "b.B", "C<D>"));
  private static final Items MODIFIERS =
      new Items("modifier", " ", List.of("@A", "@B(1)", "final"));
  private static final Items ANNOTATIONS =
      new Items("annotation", " ", List.of("@A", "@B(1)", "@C(c = 2)"));
  private static final Items PARAMETERS =
      new Items("formal_param", ", ", List.of("int a", "B b", "C... c"));
  private static final Items TYPE_PARAMETERS =
      new Items("type_param", ", ", List.of("T", "U extends T", "V"));
  private static final Items CLAUSES =
      new Items("switch_clause", " ", List.of("case 1: a();", "case 2:", "case 3: b();"));
  private static final Items CATCHES =
      new Items("catch_clause", " ", List.of("catch (A a) {}", "catch (B b) {}", "catch (C c) {}"));
  private static final Items CONSTANTS =
      new Items("enum_constant", ", ", List.of("A", "B(1)", "C {}"));
  private static final Items DECLARATORS =
      new Items("variable_declarator", ", ", List.of("a", "b = 1", "c = 2"));
  private static final Items PATTERNS =
      new Items("pattern", ", ", List.of("A a", "B(C c)", "var d"));
  private static final Items NAMES = new Items("java_id", ", ", List.of("a", "b", "c"));
  private static final Items RESOURCES =
      new Items("local_variables", "; ", List.of("A a = f()", "B b = g()", "var c = h()"));

  /** In a template, {@code «…»} is what goes with the hole when it is empty. */
  @TestFactory
  Stream<DynamicTest> aListOfCodeIsItsItems() {
    return Stream.of(
            places(
                STATEMENTS,
                "{ xs }",
                "{ x(); xs y(); xs2(); }",
                "int v = switch (0) { default -> { xs yield m; } };",
                "int v = switch (0) { default: xs yield (m); };",
                "{ xs T t; }",
                "{ xs T.class.notify(); }",
                "{ xs record R() {} }",
                "{ xs l: while (p) {} }",
                "{ switch (0) { case 1: xs case 2: } }",
                "Runnable r = () -> { xs };"),
            places(
                MEMBERS,
                "class K { xs }",
                "class K { xs T t; }",
                "enum E { Z«; xs» }",
                "record R() { xs R {} }",
                "Object o = new O() { xs };"),
            places(
                EXPRESSIONS,
                "int v = f(xs);",
                "int v = f(«xs, »z);",
                "int v = f(y«, xs», z);",
                "Object o = new O(xs);",
                "int[] v = {xs};",
                "int[] v = new int[] {y«, xs»};",
                "K() { this(xs); }",
                "@Z({xs}) int v;",
                "{ for (xs;;) {} }",
                "{ for (;; xs) {} }",
                "{ switch (0) { case 0«, xs»: } }"))
        .flatMap(tests -> tests);
  }

  @TestFactory
  Stream<DynamicTest> aListOfSmallerPartsIsItsItems() {
    return Stream.of(
            places(
                TYPES,
                "L«<xs>» v;",
                "L<Z«, xs»> v;",
                "O«<xs>».I«<xs>»[] v;",
                "Object o = new L«<xs>»();",
                "Object o = new «<xs>»L();",
                "Object o = (L«<xs>») p;",
                "Object o = p.«<xs>»f();",
                "Object o = P::«<xs>»f;",
                "Object o = L«<xs>»::new;",
                "K() { «<xs>»this(); }",
                "void f() «throws xs» {}",
                "K() «throws xs» {}",
                "void f() throws «xs, »Z {}",
                "class K «implements xs» {}",
                "enum E «implements xs» {}",
                "record R() «implements xs» {}",
                "interface I «extends xs» {}",
                "sealed interface I «permits xs» {}"),
            places(
                MODIFIERS,
                "xs int v;",
                "@Z xs static void f() {}",
                "xs class K {}",
                "void f(xs int p) {}",
                "{ xs int v; }",
                "{ for (xs int v : w) {} }",
                "{ try {} catch (xs E e) {} }"),
            places(
                ANNOTATIONS,
                "xs int v;",
                "L<xs T> v;",
                "<xs T> void f() {}",
                "enum E { xs Z }",
                "int xs [] v;"),
            places(
                PARAMETERS,
                "void f(xs) {}",
                "void f(Z z«, xs») {}",
                "K(xs) {}",
                "record R(xs) {}",
                "Object o = (xs) -> 1;"),
            places(
                TYPE_PARAMETERS,
                "«<xs>» void f() {}",
                "«<xs>» K() {}",
                "class K«<xs>» {}",
                "record R«<xs>»() {}",
                "class K<«xs, »Z> {}"),
            places(
                CLAUSES,
                "{ switch (0) { xs } }",
                "{ switch (0) { case 0: z(); xs default: } }",
                "int v = switch (0) { xs default: yield 0; };"),
            places(CATCHES, "{ try {} xs finally {} }", "{ try {} catch (Z z) {} xs }"),
            places(CONSTANTS, "enum E { xs }", "enum E { «xs, »Z; int v; }"),
            places(DECLARATORS, "int z«, xs»;", "{ int «xs, »z; }"),
            places(
                PATTERNS,
                "boolean v = o instanceof R(xs);",
                "boolean v = o instanceof R(«xs, »Z z);"),
            places(NAMES, "Object o = (z«, xs») -> 1;", "int v = f(xs);"),
            places(RESOURCES, "{ try (Z z = e()«; xs») {} }", "{ try «(xs)» {} finally {} }"))
        .flatMap(tests -> tests);
  }

  @Test
  void aDiamondThatTheUserWroteStaysWhereJavaAllowsOne() {
    String rule =
        "class_body_decl = \"make\" <ts:type_arguments?> \";\" == [[ L<ts> v = new L<ts>(), w = new"
            + " L<>(); ]];";
    assertThat(translate(rule, "make <>;"))
        .isEqualTo(translate("", "L v = new L<>(), w = new L<>();"));
    assertThat(translate(rule, "make;")).isEqualTo(translate("", "L v = new L(), w = new L<>();"));
  }

  @Test
  void anEmptyListDoesNotMakeADeclarationOfWhatFollows() {
    String rules =
        """
        stmt = "await" <e:expr> ";" == [[ e.join(); ]];
        class_body_decl = "make" ";" == { xs = nil; [[ { xs await p; if (q) xs T t; } ]]; };
        """;
    assertThat(translate(rules, "make;")).isEqualTo(translate("", "{ p.join(); if (q) {} T t; }"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          { switch (0) { case xs: f(); } } | expected at least one case label here
          { try {} catch (xs e) {} }       | expected at least one type to catch here
          Object o = (xs) p;               | expected at least one type to cast to here
          int xs;                          | expected at least one variable here
          { return xs; }                   | 'xs', which is an empty list, can stand only in a sequence
          """)
  void anEmptyListIsRefusedWhereJavaNeedsAnItem(String template, String message) {
    JavaUnit unit =
        read("class_body_decl = \"make\" \";\" == { xs = nil; [[ " + template + " ]]; };", "make;");
    assertThat(unit.problems()).extracting(Problem::message).containsExactly(message);
  }

  private static Stream<DynamicTest> places(Items items, String... templates) {
    return Stream.of(templates)
        .map(template -> dynamicTest(template, () -> check(items, template)));
  }

  private static void check(Items items, String template) {
    for (int count : List.of(0, 1, 3)) {
      List<String> chosen = items.examples.subList(0, count);
      String plain =
          AROUND_HOLE
              .matcher(template)
              .replaceAll(count == 0 ? "" : "$1")
              .replaceAll("\\bxs\\b", String.join(items.separator, chosen));
      for (Binding binding : Binding.values()) {
        String rule =
            binding
                .rule
                .replace("SORT", items.sort)
                .replace("TEMPLATE", AROUND_HOLE.matcher(template).replaceAll("$1"));
        assertThat(
                translate(
                    "class_body_decl = \"make\" \"#\" " + rule + ";",
                    "make # " + String.join(" ¦ ", chosen) + " #"))
            .as("%d items, %s", count, binding)
            .isEqualTo(translate("", plain));
      }
    }
  }

  /** The tokens of the translation of a class with a member. */
  private static String translate(String rules, String member) {
    JavaUnit unit = read(rules, member);
    assertThat(unit.problems()).extracting(Problem::message).as("%s %s", rules, member).isEmpty();
    String java = unit.pretty();
    Lexer lexer = new Lexer(new SourceFile("", java), java.length(), new Spellings(8));
    StringJoiner tokens = new StringJoiner(" ");
    for (Token token = lexer.tokenAt(0);
        token.category() != Lexeme.Category.END;
        token = lexer.tokenAt(token.end())) {
      tokens.add(java.substring(token.start(), token.end()));
    }
    return tokens.toString();
  }

  private static JavaUnit read(String rules, String member) {
    String text =
        "import syntax contour.lang.parts; syntax { " + rules + " } class Main { " + member + " }";
    JavaUnit unit =
        JavaUnit.read(
            new SourceFile("Main.xjava", text), new Workspace(JavaLanguage.get()), new JdkTypes());
    unit.tree();
    return unit;
  }
}
