package dev.contour.java.hygiene;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Giving the user's locals, labels and fields the names that templates use never changes what a
 * program prints.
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
      }
      """;

  /**
   * Each $n is a name of the user's: $0 is a field, $1 a constant local, $2 a label, and the rest
   * are locals.
   */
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
  void outputIsTheSame(@ForAll Random random) throws Exception {
    String body =
        random
            .ints(12, 0, STATEMENTS.size())
            .mapToObj(STATEMENTS::get)
            .map(
                statement ->
                    (random.nextInt(3) == 0 ? "thrice { " + statement + " }" : statement)
                        + "\nSystem.out.println($0 + \" \" + $3 + \" \" + $4);\n")
            .collect(Collectors.joining());
    String program =
        "import syntax lib.tools;\n"
            + "class Main { static int $0 = 7;\n"
            + "public static void main(String[] args) { int $1 = 2, $3 = 1, $4 = 10;\n"
            + body
            + "} }";
    List<String> names = new ArrayList<>(TEMPLATE_NAMES);
    Collections.shuffle(names, random);
    String plain = run(program, List.of("a0", "a1", "a2", "a3", "a4", "a5"));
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
