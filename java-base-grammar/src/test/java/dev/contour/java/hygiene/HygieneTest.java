package dev.contour.java.hygiene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contour.java.JavaUnit;
import dev.contour.meta.text.Problem;
import org.junit.jupiter.api.Test;

/** The rules of the manual's section on hygiene, each with the spellings that it must give. */
class HygieneTest {
  private static final String MODULE =
      """
      package lib;
      import static java.lang.Math.max;
      import java.util.List;
      syntax tools {
        stmt = "pick" <v:expr> <a:arm> == [[ { var it = List.of(v); a } ]];
        arm = "or" <s:stmt> == compile(:stmt, [[ if (it.isEmpty()) s ]]);
        stmt = "swap" <a:expr> "," <b:expr> ";" == [[ { var tmp = a; a = b; b = tmp; } ]]
             | "let" <n:java_id> ";" == [[ int hidden = 1; int n = hidden; ]]
             | "forever" <s:stmt> == [[ outer: while (true) { s continue outer; } ]]
             | "tick" ";" == [[ count++; ]]
             | "stash" ";" == { g = gensym(); [[ int g = 1; f(g); ]]; }
             | "expose" <s:stmt> == { n = where(s, :it); [[ { int n = 1; s } ]]; };
        expr = "listed" == [[ List.of() ]]
             | "larger" == [[ max(1, 2) ]]
             | "unknown" == [[ Missing.of() ]]
             | "sized" "(" <v:expr> ")" == [[ o instanceof String s ? s.length() + v : 0 ]]
             | "boxed" "(" <v:expr> ")" == [[ new Object() { int total = v; } ]]
             | "pointed" "(" <v:expr> ")" == [[ new java.awt.Point() { int z = v; } ]]
             | "tasked" "(" <v:expr> ")" == [[ new absent.Task() { Object z = v; } ]];
      }
      """;

  @Test
  void exampleInTheHeader() {
    assertThat(inMethod("int it = 1; pick 2 or it++;"))
        .startsWith("import java.util.List;")
        .contains("int it = 1; { var it2 = List.of(2); if (it2.isEmpty()) it++; }");
  }

  @Test
  void localKeepsItsSpellingUnlessItClashes() {
    assertThat(inMethod("int a, b; swap a, b;")).contains("{ var tmp = a; a = b; b = tmp; }");
  }

  @Test
  void templatesLocalIsRespelledWithAnUnusedNumber() {
    assertThat(inMethod("int tmp, tmp2; swap tmp, tmp2;"))
        .contains("int tmp, tmp2; { var tmp3 = tmp; tmp = tmp2; tmp2 = tmp3; }");
  }

  @Test
  void templatesLocalIsInvisibleButPassedNameIsTheUsers() {
    assertThat(inMethod("let x; f(hidden, x);"))
        .contains("int hidden2 = 1; int x = hidden2; f(hidden, x);");
  }

  @Test
  void eachExpansionHasItsOwnLocals() {
    assertThat(inMethod("let x; let y;"))
        .contains("int hidden = 1; int x = hidden; int hidden2 = 1; int y = hidden2;");
  }

  @Test
  void templatesLabelDoesNotCaptureTheUsers() {
    assertThat(inMethod("outer: for (;;) forever break outer;"))
        .contains("outer: for (;;) outer2: while (true) { break outer; continue outer2; }");
  }

  @Test
  void templatesPatternVariableDoesNotCaptureTheUsersName() {
    assertThat(inMethod("f(sized(s));")).contains("o instanceof String s2 ? s2.length() + s : 0");
  }

  @Test
  void freeNameSkipsTheLocalsAtTheUse() {
    assertThat(inMethod("int count = 0; tick; f(count);"))
        .contains("int count2 = 0; count++; f(count2);");
  }

  @Test
  void freeNameMeansLocalInScopeWhereTheTemplateWasWritten() {
    assertThat(
            inMethod(
                "int n = 0; syntax { stmt = \"bump\" \";\" == [[ n++; ]]; } Op op = n -> { bump;"
                    + " };"))
        .contains("int n = 0; Op op = n2 -> { n++; };");
  }

  @Test
  void templatesFieldKeepsItsSpellingSoTheUsersLocalChanges() {
    assertThat(inMethod("int total = 0; f(boxed(total));"))
        .contains("int total2 = 0; f(new Object() { int total = total2; });");
  }

  @Test
  void fieldThatTemplatesClassInheritsDoesNotCaptureTheUsersLocal() {
    assertThat(inMethod("int x = 0; f(pointed(x));")).contains("int x2 = 0;", "int z = x2;");
  }

  @Test
  void typeIsQualifiedIfItsNameIsTaken() {
    assertThat(inMethod("class List {} f(listed);"))
        .contains("f(java.util.List.of());")
        .doesNotContain("import");
  }

  @Test
  void staticImportIsThatOfTheTemplatesFile() {
    assertThat(inMethod("f(larger, max(3, 4));")).contains("f(Math.max(1, 2), max(3, 4));");
  }

  @Test
  void unresolvedTypeIsLeftAsWritten() {
    assertThat(inMethod("f(unknown);")).contains("f(Missing.of());").doesNotContain("import");
  }

  @Test
  void eachGeneratedNameIsDifferent() {
    assertThat(inMethod("stash; stash;"))
        .containsPattern("int (\\w+) = 1; f\\(\\1\\); int (?!\\1 )(\\w+) = 1; f\\(\\2\\);");
  }

  @Test
  void whereCapturesOnPurpose() {
    assertThat(inMethod("expose f(it);")).contains("{ int it = 1; f(it); }");
  }

  @Test
  void clashThatNoSpellingResolvesIsAnError() {
    JavaUnit unit =
        Programs.read("import syntax lib.tools; record Main(int count) { Main { tick; } }", MODULE);
    assertThat(unit.hasErrors()).isTrue();
    assertThat(unit.problems())
        .map(Problem::message)
        .containsExactly(
            "'count' is hidden here by a record's component of that name, which cannot be renamed");
  }

  @Test
  void enumsConstantAsLabelIsLeftAlone() {
    assertThat(
            inMethod(
                "enum E { x, x2 } final int x = 0; E e = E.x;"
                    + " f(pointed(switch (E.x) { case x -> x; } + switch (e) { case x -> 1; }));"))
        .contains("switch (E.x) { case x -> x3; } + switch (e) { case x -> 1; }");
  }

  @Test
  void labelFollowsAConstantButCannotBecomeAnotherOfAnEnum() {
    assertThat(inMethod("final int x = 0; int n; f(pointed(switch (n) { case x -> 1; }));"))
        .contains("case x2 ->");
    assertThat(inMethod("final int x = 0; f(pointed(switch (g()) { case x -> 1; }));"))
        .contains("case x$2 ->");
  }

  @Test
  void variableOfAClassNamedLikeStringIsNoConstant() {
    assertThat(inMethod("final MyString x = y; f(pointed(switch (g()) { case x -> x.n; }));"))
        .contains("case x -> x2.n;");
  }

  @Test
  void nameThatOnlyAMissingTypeMayCaptureGetsOneWarning() {
    JavaUnit unit =
        Programs.read(
            "import syntax lib.tools; class Main extends Absent {"
                + " Object a = tasked(g(title, System.out, new Other())); }",
            MODULE);
    assertThat(unit.hasErrors()).isFalse();
    assertThat(unit.problems())
        .map(Problem::message)
        .containsExactly(
            "cannot check that 'g' keeps its meaning here, because absent.Task is missing or has"
                + " errors; put it on the class path");
  }

  @Test
  void identifiersOfAMethodWithNoConstructAreAvoidedToo() {
    String java =
        Programs.translate(
            """
            import syntax lib.tools;
            class Main {
              void m(int tmp, int b) { swap tmp, b; Object o = listed; }
              class Inner { Inner() { int tmp2 = List.size; } }
            }
            """,
            MODULE);
    assertThat(java).contains("var tmp3 = tmp;", "java.util.List.of()").doesNotContain("import");
  }

  @Test
  void respelledTypeParameterIsRespelledInAMethodWithNoConstructToo() {
    String java =
        Programs.translate(
            """
            class Box {}
            syntax { expr = "fresh" == [[ new Box() ]]; }
            class Main<Box> {
              Object o = fresh;
              void m() { Box mine = null; }
            }
            """,
            MODULE);
    assertThat(java).contains("class Main<Box2>", "new Box()", "Box2 mine = null;");
  }

  /** The translation of a class with these statements in a method, with single spaces. */
  private static String inMethod(String statements) {
    String main = "import syntax lib.tools; class Main { void m() { " + statements + " } }";
    return Programs.translate(main, MODULE).replaceAll("\\s+", " ");
  }
}
