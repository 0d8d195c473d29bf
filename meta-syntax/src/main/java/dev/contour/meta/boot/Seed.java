package dev.contour.meta.boot;

import dev.contour.meta.ast.MetaKind;
import dev.contour.meta.text.Source;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.Kind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.List;

/**
 * Just enough meta-syntax to read the files that describe the rest (dissertation, section 5.3.1).
 * Its rules are built by hand, as the trees that parsing them would give, and are then compiled
 * like any declaration.
 */
final class Seed {
  private static final Span NOWHERE = new Span(Source.of(new SourceFile("seed", "")), 0, 0);

  private Seed() {}

  /** The rules, of which {@code module_decl} reads a file. */
  static List<Tree> rules() {
    return List.of(
        rule(
            "module_decl",
            choice(
                make("Module", "n", "false", "items"),
                text("syntax"),
                bind("n", "word"),
                text("{"),
                bind("items", many("rule")),
                text("}"))),
        rule(
            "rule",
            choice(
                make("Rule", "notes", "access", "false", "n", "false", "choices"),
                bind("notes", many("annotation")),
                bind("access", maybe(text("public"))),
                bind("n", "word"),
                text("="),
                bind("choices", separated("alternative", "|")),
                text(";"))),
        rule(
            "annotation",
            choice(
                make("Annotation", "n", "args"),
                text("@"),
                bind("n", "word"),
                bind("args", maybe(name("arguments"))))),
        rule(
            "alternative",
            choice(
                make("Alternative", "es", "false", "a"),
                bind("es", repeat(name("element"), "+")),
                bind("a", maybe(name("action"))))),
        rule("action", choice(variable("e"), text("=="), bind("e", "expression"))),
        rule(
            "element",
            choice(make("Peek", "op", "e"), bind("op", text("!")), bind("e", "element")),
            choice(make("Repeat", "e", "op"), bind("e", "element"), bind("op", text("*"))),
            choice(make("Repeat", "e", "op"), bind("e", "element"), bind("op", text("?"))),
            choice(make("Text", "s"), bind("s", "string")),
            choice(make("Reference", "n"), bind("n", "word")),
            choice(make("Apply", "n", "args"), bind("n", "word"), bind("args", "arguments")),
            choice(
                make("Bind", "x", "e", "false"),
                text("<"),
                bind("x", "word"),
                text(":"),
                bind("e", "element"),
                text(">"))),
        rule(
            "arguments",
            choice(
                variable("args"),
                text("("),
                bind("args", maybe(separated("expression", ","))),
                text(")"))),
        rule(
            "expression",
            choice(make("Variable", "n"), bind("n", "word")),
            choice(make("Constant", "c"), bind("c", "string")),
            choice(make("Constant", "c"), bind("c", "int")),
            choice(make("Call", "f", "args"), bind("f", "expression"), bind("args", "arguments"))));
  }

  private static Tree rule(String name, Tree... alternatives) {
    Value none = Value.Bool.FALSE;
    return tree(
        MetaKind.RULE, none, none, none, word(name), none, ListValue.copyOf(List.of(alternatives)));
  }

  private static Tree choice(Tree action, Tree... elements) {
    return tree(
        MetaKind.ALTERNATIVE, ListValue.copyOf(List.of(elements)), Value.Bool.FALSE, action);
  }

  private static Tree make(String kind, String... parts) {
    List<Tree> arguments = new ArrayList<>();
    for (String part : parts) {
      arguments.add(variable(part));
    }
    return tree(MetaKind.CALL, variable(kind), ListValue.copyOf(arguments));
  }

  private static Tree bind(String variable, String nonTerminal) {
    return bind(variable, name(nonTerminal));
  }

  private static Tree bind(String variable, Tree element) {
    return tree(MetaKind.BIND, word(variable), element, Value.Bool.FALSE);
  }

  private static Tree separated(String nonTerminal, String separator) {
    return tree(MetaKind.APPLY, word("sep1"), ListValue.of(name(nonTerminal), text(separator)));
  }

  private static Tree many(String nonTerminal) {
    return repeat(name(nonTerminal), "*");
  }

  private static Tree maybe(Tree element) {
    return repeat(element, "?");
  }

  private static Tree repeat(Tree element, String operator) {
    return tree(MetaKind.REPEAT, element, new Value.Str(operator));
  }

  private static Tree text(String text) {
    return tree(MetaKind.TEXT, new Value.Str(text));
  }

  private static Tree name(String name) {
    return tree(MetaKind.REFERENCE, word(name));
  }

  private static Tree variable(String name) {
    return tree(MetaKind.VARIABLE, word(name));
  }

  private static Tree word(String word) {
    return Tree.name(word, NOWHERE);
  }

  private static Tree tree(Kind kind, Value... parts) {
    return Tree.made(kind, NOWHERE, parts);
  }
}
