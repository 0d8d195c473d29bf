package dev.contour.bench.harness;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Generates programs of any size, each of which repeats one kind of construct. */
public final class GeneratedPrograms {
  private static final String PEG_TOKEN =
      "expr = <n:quoted> == literal(n); peg quoted = '`' <n:items> '`' == n;";

  private GeneratedPrograms() {}

  public static String of(String kind, int size) {
    return switch (kind) {
      case "members" -> "class A {\n" + lines(size, "int f#(int x) { return x + #; }") + "}";
      case "statements" -> inMethod("", lines(size, "if (x > #) { x = f(x, #); }"));
      case "right-recursion" ->
          inMethod(
              """
              expr = "count" "(" <n:items> ")" == literal(n);
              items = int "," <n:items> == n + 1 | int == 1;\
              """,
              "x = count(" + lines(size, "#,") + "0);");
      case "peg-left" ->
          inMethod(
              PEG_TOKEN + "peg items = <n:items> \",n\" == n + 1 | 'n' == 1;",
              "x = `n" + ",n".repeat(size) + "`;");
      case "peg-right" ->
          inMethod(
              PEG_TOKEN + "peg items = \"n,\" <n:items> == n + 1 | 'n' == 1;",
              "x = `n" + ",n".repeat(size) + "`;");
      case "uses" ->
          inMethod(
              "stmt = \"swap\" <a:java_id> <b:java_id> \";\" == [[ { var tmp = a; a = b; b = tmp; }"
                  + " ]];",
              lines(size, "swap x tmp;"));
      case "declarations" ->
          inMethod("", lines(size, "syntax { expr = \"word#\" == [[ # ]]; } x = word#;"));
      case "operators" ->
          inMethod(
              "",
              lines(
                  size,
                  "{ syntax { @like(\"+\") expr = <a:expr> \"plus\" <b:expr> == [[ a + b ]]; } x ="
                      + " x plus #; }"));
      case "aliases" ->
          inMethod(
              """
              stmt = "alias" "of" <n:id> "is" <t:type> ";" { envt = extend(envt, syntax( type = token(n) == t; )); } == nil;\
              """,
              lines(size, "alias of T# is long; T# v# = #;"));
      // Each `alias Tn = long0;` is also the declaration of a variable of type `alias`.
      case "ambiguous-aliases" ->
          inMethod(
              """
              stmt = "alias" <n:id> "=" <t:type> ";" { envt = extend(envt, syntax( type = token(n) == t; )); } == nil;\
              """,
              lines(size, "alias T# = Long; T# v# = null;"));
      default -> throw new IllegalArgumentException("no program " + kind);
    };
  }

  /** Repeats a line, with each {@code #} replaced by the line's number. */
  public static String lines(int count, String line) {
    return IntStream.range(0, count)
        .mapToObj(i -> line.replace("#", String.valueOf(i)) + "\n")
        .collect(Collectors.joining());
  }

  static String inMethod(String rules, String body) {
    return "syntax {\n" + rules + "\n}\nclass A { void m(int x, int tmp) {\n" + body + "} }\n";
  }

  /**
   * A module with two statements, an expression, an operator and a member. Its keyword is a common
   * Java identifier, so plain code often begins like one of its rules.
   */
  public static String moduleOfFiveRules(int number) {
    String word =
        "value index size name key result count type length data next start end offset list map node state get put"
            .split(" ", -1)[number];
    return """
    package ext;
    syntax m# {
      stmt = "WORD" "when" "(" <c:expr> ")" <s:stmt> == [[ if (c) s ]]
           | "loop#" <s:block> == [[ while (true) s ]];
      expr = "WORD" "#" <e:primary> == [[ e.WORD() ]];
      @like("+") expr = <a:expr> "plus#" <b:expr> == [[ a + b ]];
      class_body_decl = <mods:modifier*> "field#" <t:type> <n:java_id> ";" == [[ mods t n; ]];
    }
    """
        .replace("WORD", word)
        .replaceAll("#(?!\" <e)", String.valueOf(number));
  }
}
