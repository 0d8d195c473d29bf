package dev.contour.java.hygiene;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Giving the user's declarations the names that templates use, declare, import or inherit never
 * changes what a program prints.
 */
class HygienePropertyTest {
  private static final List<String> TEMPLATE_NAMES =
      List.of(
          "tmp", "tmp2", "i", "i2", "outer", "it", "e", "s", "value", "subject", "done", "List",
          "Math", "max", "total");

  private static final String MODULE =
      """
      package lib;
      import static java.lang.Math.max;
      import static java.lang.Integer.*;
      import java.util.List;
      syntax tools {
        stmt = "swap" <a:expr> "," <b:expr> ";" == [[ { var tmp = a; a = b; b = tmp; } ]]
             | "thrice" <s:stmt> == [[ outer: for (int i = 0; i < 9; i++) { if (i == 3) break outer; s } ]]
             | "let" <n:java_id> "=" <v:expr> ";" == [[ var value = v; var n = value + 0; ]]
             | "caught" <b:stmt> == [[ try { throw new Error(); } catch (Error e) b ]]
             | "pick" <v:expr> "{" <arms:arm*> "}" == [[ done: { int subject = v; arms } ]]
             | "stash" <v:expr> ";" == { g = gensym(); [[ int g = v; System.out.print(g); ]]; };
        arm = "on" <v:expr> ":" <b:stmt> == compile(:stmt, [[ if (subject % 2 == v % 2) { b break done; } ]]);
        expr = "mapped" "(" <v:expr> ")" == [[ List.of(1).stream().mapToInt(it -> it + v).sum() ]]
             | "sized" "(" <v:expr> ")" == [[ (Object) "ab" instanceof String s ? s.length() + max(v, Math.abs(-1)) : 0 ]]
             | "boxed" "(" <v:expr> ")" == [[ new Object() { int total = 5; int get(int i) { return total + i + v; } }.get(1) ]];

        expr = "heir" <t:type> "(" <v:expr> ")" == [[ new t() { int get() { return v; } }.get() ]]
             | "within" <t:type> == [[ switch (0) { default -> { int tmp = 3; yield new t() { int get() { return tmp; } }.get(); } } ]];

        expr = "imported" "(" <v:expr> ")" == [[ max(v, BYTES) + signum(SIZE) ]]
             | "importedIn" <t:type> == [[ new t() { int get() { return signum(BYTES); } }.get() ]]
             | "rival" "(" <v:expr> ")"
               == [[ new Object() { int SIZE = 1; int signum(int n) { return 9; } int get() { return v; } }.get() ]];

        expr = "generic" <t:type>
               == [[ new Object() { <T> int get(T unused, Object o) { return o instanceof t ? 1 : 0; } }.get(0, new t()) ]]
             | "nested" "(" <v:expr> ")" == [[ switch (0) { default -> { class Box<E> { int id = v; } yield new Box<String>().id; } } ]]
             | "under" <p:java_id> == [[ new Object() { <p> int get() { List<Integer> all = List.of(6); return all.get(0); } }.get() ]];

        probe = "probe" == compile(:expr, [[ subject ]]);
        low = <p:probe> == compile(:expr, [[ switch (0) { default -> { int subject = 1; yield p; } } ]]);
        high = <p:probe> == compile(:expr, [[ switch (0) { default -> { int subject = 2; yield p; } } ]]);
        expr = "either" "(" <h:high> ")" /; h && false == h
             | "either" "(" <l:low> ")" /; l == l
             | "other" "(" <h:high> ")" /; h == h
             | "other" "(" <l:low> ")" /; l && false == l;
      }
      """;

  /**
   * Each $n is a name of the user's: $0 is a field, $1 a constant local, $2 a label, $3 to $5 are
   * locals, $6 and $7 classes, $8 is an inherited method and $9 an inherited field.
   */
  private static final String PROGRAM =
      """
      import syntax lib.tools;
      class Root extends java.util.ArrayList<String> { int total = -1, tmp = -2, tmp2 = -3; }
      class Base extends Root { int it = -4, BYTES = -5; int signum(int n) { return -6; } }
      class $6 { int id = 20; }
      class Parent { static int $9 = 11; static int $8(int n) { return n + 30; } }
      class Main extends Parent {
        static class $7 { int id = 40; }
        static int $0 = 7;
        public static void main(String[] args) {
          int $1 = 2, $3 = 1, $4 = 10;
          %s
        }
      }
      """;

  private static final List<String> STATEMENTS =
      List.of(
          "swap $3, $4;",
          "swap $0, $3;",
          "thrice $3 += $1;",
          "thrice thrice $0++;",
          "$2: while (true) thrice { $4++; break $2; }",
          "{ let $5 = $3 + $1; $4 += $5; }",
          "caught $3 += $0;",
          "pick $3 { on $1: $4++; on 0: pick $4 { on $0: $3--; } }",
          "stash $4;",
          "$3 += mapped($1 + mapped($0));",
          "$4 += sized(sized($3));",
          "$0 += boxed($1);",
          "if ((Object) $3 instanceof Integer $5) thrice $4 += $5;",
          "for (int $5 = 0; $5 < 2; $5++) { swap $3, $4; thrice $0 += $5; }");

  @Property(tries = 25, seed = "1986")
  void localsAndLabels(@ForAll Random random) throws Exception {
    assertSameOutput(random, STATEMENTS, TEMPLATE_NAMES);
  }

  @Property(tries = 4, seed = "1986")
  void inheritedFields(@ForAll Random random) throws Exception {
    assertSameOutput(
        random,
        List.of(
            "$3 += heir Base($1);",
            "$4 += heir Base($0 + heir Root($9));",
            "$0 += heir java.awt.Point($1) + within Base;",
            "swap $3, $4;"),
        List.of("total", "tmp", "tmp2", "it", "modCount", "x", "x2", "y", "size", "BYTES"));
  }

  @Property(tries = 4, seed = "1986")
  void staticImports(@ForAll Random random) throws Exception {
    assertSameOutput(
        random,
        List.of(
            "$3 += imported($8($9));",
            "$4 += rival($8($0) + $9);",
            "$0 += importedIn Base + rival(imported($1));"),
        List.of("max", "signum", "SIZE", "BYTES", "Integer", "Math", "sum", "min", "it", "n"));
  }

  @Property(tries = 4, seed = "1986")
  void typeParametersAndLocalClasses(@ForAll Random random) throws Exception {
    assertSameOutput(
        random,
        List.of(
            "$3 += generic $6 + generic $7;",
            "$4 += nested(new $6().id + nested(new $7().id));",
            "$0 += under $2;"),
        List.of("T", "T2", "E", "E2", "Box", "Box2", "List", "Integer", "all", "o"));
  }

  /** Two rules share a helper, and a guard looks at it in the parse that is dropped. */
  @Property(tries = 4, seed = "1986")
  void ambiguousRules(@ForAll Random random) throws Exception {
    assertSameOutput(
        random,
        List.of("$3 += either(probe) + $0;", "$4 += other(probe) * either(probe);"),
        List.of("subject", "subject2", "p", "h", "l", "i", "it", "e", "s", "tmp"));
  }

  /** Runs random statements once with harmless names, and once with those given. */
  private static void assertSameOutput(
      Random random, List<String> statements, List<String> clashing) throws Exception {
    String body =
        random
            .ints(12, 0, statements.size())
            .mapToObj(statements::get)
            .map(statement ->
                (random.nextInt(3) == 0 ? "thrice { " + statement + " }" : statement)
                    + "\nSystem.out.println($0 + \" \" + $3 + \" \" + $4);\n")
            .collect(Collectors.joining());
    String program = PROGRAM.replace("%s", body);
    List<String> names = new ArrayList<>(clashing);
    Collections.shuffle(names, random);
    String plain = run(program, IntStream.range(0, 10).mapToObj(i -> "a" + i).toList());
    assertThat(plain.lines()).hasSize(12);
    assertThat(run(program, names)).as("%s in%n%s", names, program).isEqualTo(plain);
  }

  private static String run(String program, List<String> names) throws Exception {
    String text =
        Pattern.compile("\\$(\\d)")
            .matcher(program)
            .replaceAll(found -> names.get(Integer.parseInt(found.group(1))));
    return Programs.run(Programs.translate(text, MODULE));
  }
}
