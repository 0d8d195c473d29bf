package dev.contour.meta.scan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import dev.contour.earley.Element;
import dev.contour.earley.Grammar;
import dev.contour.earley.Lexeme;
import dev.contour.earley.Spelling;
import dev.contour.earley.Symbol;
import dev.contour.meta.host.Sublanguage;
import dev.contour.meta.limits.Budget;
import dev.contour.meta.model.Language;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.Slot;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A name in a template that stands for a value: which non-terminals it matches, and what it means
 * as each. {@link HoleTable} has an example.
 */
public final class Hole {
  private final Tree name;
  private final Value value;
  private final @Nullable NonTerminal sort;
  private final Language language;
  private final Spelling spelling;
  private final boolean unknown;
  private @Nullable HoleShape shape;

  /** Gives the {@link OpenCode} for a template, and any other value as it is. */
  private final UnaryOperator<Value> opener;

  private Hole(
      Tree name,
      Value value,
      @Nullable NonTerminal sort,
      Language language,
      boolean unknown,
      UnaryOperator<Value> opener) {
    this.opener = opener;
    this.name = name;
    this.value = value;
    this.sort = sort;
    this.language = language;
    this.unknown = unknown;
    List<Symbol> symbols = unknown ? language.possibleSorts(requireNonNull(sort)) : standsFor();
    this.spelling = new Spelling(Lexeme.Category.HOLE, name.spelling(), symbols);
  }

  /**
   * A hole with a value.
   *
   * @param sort the non-terminal that gave the value, or the items of the list that it is
   * @param opener gives the {@link OpenCode} for a template, and any other value as it is
   */
  public static Hole holding(
      Tree name,
      Value value,
      @Nullable NonTerminal sort,
      Language language,
      Budget budget,
      UnaryOperator<Value> opener) {
    if (Tree.expanded(value) instanceof ListValue) {
      budget.checkSize(value, name.span());
    }
    return new Hole(name, value, sort, language, false, opener);
  }

  /** A hole whose value is not known yet. It stands for whatever a match of the sort could be. */
  public static Hole unknown(Tree name, NonTerminal sort, Language language) {
    return new Hole(name, ListValue.NIL, sort, language, true, UnaryOperator.identity());
  }

  Spelling spelling() {
    return spelling;
  }

  /**
   * Whether it holds a name, which is the only thing that is put in after {@code .} or {@code ::}.
   */
  boolean isName() {
    return spelling
            .standsFor()
            .contains(language.nonTerminal(language.roles().core().identifier()).symbol())
        && !(unknown && sort != null && sort.readAs().isExpression());
  }

  public Span span() {
    return name.span();
  }

  /** For messages: "'x', which is a statement". */
  public String describe() {
    return "'"
        + name.spelling()
        + "', which is "
        + (unknown && sort != null ? sort.label().text() : language.describe(opener.apply(value)));
  }

  /**
   * Whether it holds the meaning of a user's non-terminal, and that is code which fits the symbol.
   */
  boolean isHelpersCode(Symbol symbol, Grammar grammar) {
    return sort != null
        && !sort.isBuiltIn()
        && Tree.expanded(asCode(value)) instanceof Tree tree
        && language.fits(tree, symbol, grammar);
  }

  /**
   * Its meaning where the parser took it as the symbol. The meaning of a user's non-terminal comes
   * back as it was; anything else becomes code.
   */
  public Value as(@Nullable Symbol symbol) {
    if (sort != null && !sort.isBuiltIn() && (symbol == null || sort.symbol() == symbol)) {
      return value;
    }
    if (value == Value.Bool.FALSE
        && sort != null
        && sort.items() != null
        && sort.symbol() == symbol) {
      return value; // An absent clause stays absent.
    }
    return isList()
        ? ListValue.copyOf(
            ListValue.flatten(value).stream()
                .map(item -> read(opener.apply(item), symbol))
                .toList())
        : read(asCode(value), symbol);
  }

  private static Value read(Value code, @Nullable Symbol symbol) {
    return code instanceof OpenCode open ? open.as(symbol) : code;
  }

  private boolean fits(Value code, Symbol wanted, Grammar grammar) {
    return code instanceof OpenCode open
        ? open.fits(wanted, grammar)
        : code instanceof Tree tree && language.fits(tree, wanted, grammar);
  }

  /** Its meaning as a match of {@code id}, {@code int}, {@code num} or {@code string}. */
  Value asToken(TokenClass token) {
    return asToken(value, token);
  }

  private Value asToken(Value item, TokenClass token) {
    if (token == TokenClass.WORD) {
      return asCode(item);
    }
    if (Tree.expanded(item) instanceof Tree tree) {
      return tree.kind() == CommonKind.NAME
          ? new Value.Sym(tree.spelling(), tree.span(), null)
          : requireNonNullElse(language.host().constant(tree), item);
    }
    return item;
  }

  /** Whether it is a list that a repetition of the element can take. */
  boolean fitsAsItems(Slot element, Grammar grammar) {
    if (!isList() || (unknown && !mayBeSeveral(element, grammar))) {
      return false;
    }
    Symbol wanted = symbolOf(element);
    return isRepetitionOf(element)
        || ListValue.flatten(value).stream()
            .allMatch(item -> wanted != null && fits(asCode(item), wanted, grammar));
  }

  /** Its items, for a repetition that it {@link #fitsAsItems fits}. */
  ListValue asItems(Slot element) {
    if (isRepetitionOf(element)) {
      return (ListValue) value;
    }
    List<Value> items = new ArrayList<>();
    for (Value item : ListValue.flatten(value)) {
      items.add(
          element.element() instanceof TokenClass token
              ? asToken(item, token)
              : read(asCode(item), symbolOf(element)));
    }
    return ListValue.copyOf(items);
  }

  private static @Nullable Symbol symbolOf(Slot element) {
    return element.element() instanceof TokenClass token
        ? token.marker()
        : element.element() instanceof Element.Call call ? call.goal().symbol() : null;
  }

  HoleShape shape() {
    if (shape == null) {
      List<List<Symbol>> itemSorts = new ArrayList<>(1);
      for (Value item : isList() ? ListValue.flatten(value) : List.<Value>of()) {
        Value code = asCode(item);
        List<Symbol> sorts =
            code instanceof OpenCode open
                ? open.sorts()
                : code instanceof Tree tree ? language.sortsOf(tree) : List.of();
        if (!itemSorts.contains(sorts)) {
          itemSorts.add(sorts);
        }
      }
      HoleShape.Form form =
          !isList()
              ? HoleShape.Form.SINGLE
              : value == Value.Bool.FALSE
                  ? HoleShape.Form.ABSENT
                  : value instanceof ListValue ? HoleShape.Form.LIST : HoleShape.Form.EXPANDED_LIST;
      shape = new HoleShape(sort, form, spelling.standsFor(), itemSorts);
    }
    return shape;
  }

  /**
   * Whether it is a list that a repetition of the element's own non-terminal gave, and that is a
   * user's. Its items are then passed on as they are, and not flattened.
   */
  public boolean isRepetitionOf(Slot element) {
    return sort != null
        && !sort.isBuiltIn()
        && sort == element.sort()
        && value instanceof ListValue;
  }

  /** Whether it holds nothing, which only a sequence can take. */
  public boolean isEmpty() {
    return !unknown && isList() && ListValue.flatten(value).isEmpty();
  }

  /**
   * Whether it is empty, and not because the user wrote a clause with nothing in it, such as {@code
   * <>}.
   */
  boolean isAbsent() {
    return isEmpty() && (value == Value.Bool.FALSE || sort == null || sort.items() == null);
  }

  /** Whether it stands for one of the host's expressions, and is no mere name. */
  public boolean isExpression() {
    return !isName()
        && spelling
            .standsFor()
            .contains(language.nonTerminal(language.roles().core().primary()).symbol());
  }

  private boolean mayBeSeveral(Slot element, Grammar grammar) {
    return sort != null
        && sort.allowsSeveral()
        && element.element() instanceof Element.Call call
        && grammar.includes(call.goal().symbol(), sort.symbol());
  }

  private boolean isList() {
    return Tree.expanded(value) instanceof ListValue || value == Value.Bool.FALSE;
  }

  /** A symbol as a name, and a number, string or truth value as a literal. */
  private Value asCode(Value item) {
    if (item instanceof Value.Sym symbol) {
      return Tree.name(symbol.name(), requireNonNullElse(symbol.origin(), name.span()));
    }
    return item instanceof Tree
        ? item
        : requireNonNullElseGet(
            language.host().literal(item, name.span()), () -> opener.apply(item));
  }

  private List<Symbol> standsFor() {

    List<Symbol> symbols = new ArrayList<>();
    if (isList()) {

      // A list of statements can stand for a block, since the host adds the braces.
      List<Value> items = ListValue.flatten(value);
      for (Sublanguage core : language.sublanguages()) {
        Symbol statement = language.nonTerminal(core.statement()).symbol();
        if (value != Value.Bool.FALSE
            && items.stream()
                .allMatch(
                    item -> fits(opener.apply(item), statement, language.initial().grammar()))) {
          symbols.add(language.nonTerminal(core.block()).symbol());
        }
      }
    } else if (Tree.expanded(asCode(value)) instanceof Tree tree) {
      symbols.addAll(language.sortsOf(tree));
    } else if (opener.apply(value) instanceof OpenCode open) {
      symbols.addAll(open.sorts());
    }
    if (sort != null && (!sort.isBuiltIn() || sort.items() != null)) {
      symbols.add(sort.symbol());
    }
    return symbols;
  }
}
