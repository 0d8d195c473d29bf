package dev.contour.meta.builtins;

import static dev.contour.meta.ast.MetaPart.VALUE;
import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import dev.contour.meta.ast.MetaCode;
import dev.contour.meta.ast.MetaKind;
import dev.contour.meta.expand.Arguments;
import dev.contour.meta.expand.Builtin;
import dev.contour.meta.expand.Library;
import dev.contour.meta.expand.Template;
import dev.contour.meta.model.Declaration;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.SyntaxEnvironment;
import dev.contour.meta.model.ValuePrinter;
import dev.contour.meta.model.VariableName;
import dev.contour.meta.model.Variables;
import dev.contour.meta.scan.TokenClass;
import dev.contour.meta.text.Literals;
import dev.contour.meta.text.Source;
import dev.contour.meta.text.Span;
import dev.contour.meta.text.Suggestions;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import org.jspecify.annotations.Nullable;

/** The meta-language's functions that make code, name things and look at code. */
final class CodeFunctions {
  private CodeFunctions() {}

  static void addTo(Library library) {
    library.add("compile", 2, 3, a -> compile(a, 0, null));
    library.add(
        "compile_in", 3, 4, a -> compile(a, 1, a.environment(0, a.template(2).home().inside())));
    library.add("literal", 1, 1, CodeFunctions::literal);
    library.add("gensym", 0, 1, CodeFunctions::gensym);
    library.add("identifier", 1, 1, a -> name(a, 0, a.interpreter().mark().use()));
    library.add(
        "where",
        2,
        2,
        a -> name(a, 1, requireNonNullElse(a.place(0), a.interpreter().mark().use())));
    library.add("is_constant", 1, 1, a -> Value.Bool.of(constant(a) != null));
    library.add("constant_value", 1, 1, CodeFunctions::constantValue);
    library.add(
        "is_pure",
        1,
        1,
        a -> Value.Bool.of(!(chargedArgument(a) instanceof Tree tree) || a.host().isPure(tree)));
    library.add("source_text", 1, 1, CodeFunctions::sourceText);
    library.add("line_of", 1, 1, CodeFunctions::lineOf);
    library.add("matches", 2, Builtin.ANY, MatchesFunction::matches);
    library.add("rewrite", 3, 4, TreeSearch::rewrite);
    library.addHideable("find_all", 2, 3, TreeSearch::findAll);
  }

  /**
   * The non-terminal that an argument names. A symbol is looked up in the given environment, if
   * any, and then where it was written.
   */
  static NonTerminal nonTerminal(
      Arguments arguments, int index, @Nullable SyntaxEnvironment given) {
    return nonTerminal(arguments.get(index), arguments, index, given);
  }

  private static NonTerminal nonTerminal(
      Value value, Arguments arguments, int index, @Nullable SyntaxEnvironment given) {
    NonTerminal found = findNonTerminal(value, arguments, index, given);
    if (found == null) {
      String name = MetaCode.withoutStar(ValuePrinter.simple(value));
      throw arguments
          .interpreter()
          .failure(
              arguments.site(),
              "unknown non-terminal '"
                  + name
                  + "'"
                  + Suggestions.didYouMean(
                      name, homeOf((Value.Sym) value, arguments).nonTerminalNames()));
    }
    return found;
  }

  static Declaration homeOf(Value.Sym symbol, Arguments arguments) {
    return symbol.home() instanceof Declaration written
        ? written
        : arguments.interpreter().declaration();
  }

  /** As {@link #nonTerminal}, but null for a symbol that names none. */
  static @Nullable NonTerminal findNonTerminal(
      Value value, Arguments arguments, int index, @Nullable SyntaxEnvironment given) {
    if (value instanceof NonTerminal nonTerminal) {
      return nonTerminal;
    }
    if (!(value instanceof Value.Sym symbol)) {
      throw arguments.wrong(
          index,
          "a non-terminal's name, such as :" + arguments.language().roles().core().expression());
    }
    String name = MetaCode.withoutStar(symbol.name());
    Declaration home = homeOf(symbol, arguments);
    NonTerminal found = given == null ? null : home.nonTerminalIn(given, name);
    found = found != null ? found : home.nonTerminal(name);
    found =
        found != null || symbol.home() != null
            ? found
            : arguments.interpreter().envt().names().nonTerminals().get(name);
    if (found != null) {
      found.owner().references().add(null, found);
    }
    return found;
  }

  private static Value compile(Arguments arguments, int first, @Nullable SyntaxEnvironment given) {
    NonTerminal wanted = nonTerminal(arguments, first, given);
    if (wanted.symbol().isPeg()) {
      throw arguments.failure("cannot read the peg rule '" + wanted.name() + "'; use match");
    }
    if (wanted.arity() > 0) {
      throw arguments.failure("cannot read '" + wanted.name() + "', which takes parameters");
    }
    Template template = arguments.template(first + 1);
    Variables bindings = Variables.NONE;
    for (Value entry : arguments.size() > first + 2 ? arguments.list(first + 2) : ListValue.NIL) {
      if (!(entry instanceof ListValue triple
          && triple.size() == 3
          && triple.get(0) instanceof Value.Sym name)) {
        throw arguments.failure("needs each binding as list(:name, :non_terminal, meaning)");
      }
      boolean token =
          triple.get(1) instanceof Value.Sym sort
              && TokenClass.named(MetaCode.withoutStar(sort.name()), false) != null;
      bindings =
          bindings.withPattern(
              new VariableName(name.name(), null),
              triple.get(2),
              token ? null : nonTerminal(triple.get(1), arguments, first + 2, given));
    }
    Value meaning =
        template.compile(
            wanted,
            given != null ? given : template.home().inside(),
            bindings,
            arguments.interpreter());
    boolean sequence =
        arguments.get(first) instanceof Value.Sym symbol && !symbol.name().equals(wanted.name());
    return sequence && !(meaning instanceof ListValue) ? ListValue.of(meaning) : meaning;
  }

  private static Value literal(Arguments arguments) {
    Value value =
        arguments.get(0) instanceof Value.Sym symbol
            ? new Value.Str(symbol.name())
            : arguments.get(0);
    if (Tree.expanded(value) instanceof Tree tree) {
      value =
          tree.kind() == CommonKind.NAME
              ? new Value.Str(tree.spelling())
              : requireNonNullElse(arguments.host().constant(tree), tree);
    }
    arguments.interpreter().charge(value instanceof Value.Str text ? text.value().length() : 0);
    Tree literal = arguments.host().literal(value, arguments.here());
    if (literal == null) {
      throw value instanceof Value.Int
          ? arguments.failure("cannot write an integer that is too large for a long")
          : arguments.wrong(0, "a number, string or truth value");
    }
    return literal;
  }

  private static Value gensym(Arguments arguments) {
    Tree site = arguments.site();
    Source marked =
        site.source()
            .compiledBy(
                arguments.interpreter().mark().freshMark(), arguments.interpreter().declaration());
    return name(
        arguments.size() == 0 ? "tmp" : arguments.text(0),
        arguments,
        new Span(marked, site.start(), site.end()));
  }

  private static Value name(Arguments arguments, int index, Span at) {
    return name(arguments.text(index), arguments, at);
  }

  /**
   * Makes a name. Its spelling may come from any text, so it is checked to be exactly one
   * unreserved word.
   */
  static Tree name(String spelling, Arguments arguments, Span at) {
    if (!isWord(spelling) || arguments.language().initial().grammar().isReserved(spelling)) {
      throw arguments.failure("cannot make a name of \"" + Literals.escape(spelling, '"') + "\"");
    }
    return Tree.name(spelling, at);
  }

  private static boolean isWord(String text) {
    boolean word = !text.isEmpty() && Character.isJavaIdentifierStart(text.codePointAt(0));
    for (int i = 0; word && i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      word = Character.isJavaIdentifierPart(c) && !Character.isIdentifierIgnorable(c);
    }
    return word;
  }

  private static Value chargedArgument(Arguments arguments) {
    arguments.interpreter().charge(Tree.weightOf(arguments.get(0)));
    arguments.context().questions().noteSeen(arguments.get(0));
    return Tree.expanded(arguments.get(0));
  }

  private static @Nullable Value constant(Arguments arguments) {
    Value value = chargedArgument(arguments);
    if (value instanceof Tree tree) {
      return tree.kind() == MetaKind.CONSTANT ? tree.part(VALUE) : arguments.host().constant(tree);
    }
    return value instanceof Value.Int || value instanceof Value.Num || value instanceof Value.Str
        ? value
        : null;
  }

  private static Value constantValue(Arguments arguments) {
    Value value = constant(arguments);
    if (value == null) {
      throw arguments.failure(
          "needs a constant, which "
              + arguments.interpreter().textOf(arguments.get(0))
              + " is not; test with is_constant");
    }
    return value;
  }

  private static Value lineOf(Arguments arguments) {
    arguments.context().noteDependsOnWholeFile();
    Span place = requireNonNullElseGet(arguments.place(0), arguments.interpreter()::use);
    return Value.Int.of(place.inUsersText().line());
  }

  private static Value sourceText(Arguments arguments) {
    Value value = arguments.get(0);
    if (value instanceof Tree tree
        && tree.isVerbatim()
        && !tree.isEdited()
        && tree.source().mark() == null) {
      arguments.interpreter().charge(tree.end() - tree.start());
      return new Value.Str(tree.span().text());
    }
    return new Value.Str(arguments.interpreter().textOf(value));
  }
}
