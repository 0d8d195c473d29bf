package dev.contour.meta.scan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.contour.earley.Element;
import dev.contour.earley.Grammar;
import dev.contour.earley.Lexeme;
import dev.contour.earley.Spelling;
import dev.contour.earley.Symbol;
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
import org.jspecify.annotations.Nullable;

/**
 * A name in a template that stands for a value: which non-terminals it matches, and what it means
 * as each. {@link HoleTable} has an example.
 */
public final class Hole {
  /** Reads the templates in a hole's value. */
  public interface Opener {
    /** The {@link OpenCode} for a template, and any other value as it is. */
    Value open(Value item, Tree hole);
  }

  private final Tree name;
  private final Value value;
  private final @Nullable NonTerminal sort;
  private final Language language;
  private final List<Symbol> standsFor;
  private final boolean unknown;

  /** The items of the value, if it is a list or absent; otherwise null. */
  private final @Nullable List<Value> items;

  /** The value {@link #asCode}, if it is no list. */
  private final Value code;

  private @Nullable Spelling spelling;
  private @Nullable HoleShape shape;

  private final Opener opener;

  private Hole(
      Tree name,
      Value value,
      @Nullable NonTerminal sort,
      Language language,
      boolean unknown,
      Opener opener) {
    this.opener = opener;
    this.name = name;
    this.value = value;
    this.sort = sort;
    this.language = language;
    this.unknown = unknown;
    this.items =
        Tree.expanded(value) instanceof ListValue || value == Value.Bool.FALSE
            ? ListValue.flatten(value)
            : null;
    this.code = items != null ? value : asCode(value);
    this.standsFor = unknown ? language.possibleSorts(requireNonNull(sort)) : findSorts();
  }

  /**
   * A hole with a value.
   *
   * @param sort the non-terminal that gave the value, or the items of the list that it is
   */
  public static Hole holding(
      Tree name,
      Value value,
      @Nullable NonTerminal sort,
      Language language,
      Budget budget,
      Opener opener) {
    if (Tree.expanded(value) instanceof ListValue) {
      budget.checkSize(value, name.span());
    }
    return new Hole(name, value, sort, language, false, opener);
  }

  /** A hole whose value is not known yet. It stands for whatever a match of the sort could be. */
  public static Hole unknown(Tree name, NonTerminal sort, Language language) {
    return new Hole(name, ListValue.NIL, sort, language, true, (item, site) -> item);
  }

  Spelling spelling() {
    if (spelling == null) {
      spelling = new Spelling(Lexeme.Category.HOLE, name.spelling(), standsFor);
    }
    return spelling;
  }

  int start() {
    return name.start();
  }

  /**
   * Whether it holds a name, which is the only thing that is put in after {@code .} or {@code ::}.
   */
  boolean isName() {
    return standsFor.contains(language.nonTerminal(language.roles().core().identifier()).symbol())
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
        + (unknown && sort != null
            ? sort.label().text()
            : language.describe(opener.open(value, name)));
  }

  /**
   * Whether it holds the meaning of a user's non-terminal, and that is code which fits the symbol.
   */
  boolean isHelpersCode(Symbol symbol, Grammar grammar) {
    return sort != null
        && !sort.isBuiltIn()
        && Tree.expanded(value == Value.Bool.FALSE ? asCode(value) : code) instanceof Tree tree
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
    if (items == null) {
      return read(code, symbol);
    }
    Value[] meanings = new Value[items.size()];
    for (int i = 0; i < meanings.length; i++) {
      meanings[i] = read(opener.open(items.get(i), name), symbol);
    }
    return ListValue.of(meanings);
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
    if (items == null || (unknown && !mayBeSeveral(element, grammar))) {
      return false;
    }
    Symbol wanted = symbolOf(element);
    return isRepetitionOf(element)
        || items.stream().allMatch(item -> wanted != null && fits(asCode(item), wanted, grammar));
  }

  /** Its items, for a repetition that it {@link #fitsAsItems fits}. */
  ListValue asItems(Slot element) {
    if (isRepetitionOf(element)) {
      return (ListValue) value;
    }
    Value[] meanings = new Value[requireNonNull(items).size()];
    for (int i = 0; i < meanings.length; i++) {
      meanings[i] =
          element.element() instanceof TokenClass token
              ? asToken(items.get(i), token)
              : read(asCode(items.get(i)), symbolOf(element));
    }
    return ListValue.of(meanings);
  }

  private static @Nullable Symbol symbolOf(Slot element) {
    return element.element() instanceof TokenClass token
        ? token.marker()
        : element.element() instanceof Element.Call call ? call.goal().symbol() : null;
  }

  HoleShape shape() {
    if (shape == null) {
      List<List<Symbol>> itemSorts =
          items == null || items.isEmpty() ? List.of() : new ArrayList<>(1);
      for (int i = 0; items != null && i < items.size(); i++) {
        List<Symbol> sorts = sortsOf(asCode(items.get(i)));
        if (!itemSorts.contains(sorts)) {
          itemSorts.add(sorts);
        }
      }
      HoleShape.Form form =
          items == null
              ? HoleShape.Form.SINGLE
              : value == Value.Bool.FALSE
                  ? HoleShape.Form.ABSENT
                  : value instanceof ListValue ? HoleShape.Form.LIST : HoleShape.Form.EXPANDED_LIST;
      shape = new HoleShape(sort, form, standsFor, itemSorts);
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
    return !unknown && items != null && items.isEmpty();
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
        && standsFor.contains(language.nonTerminal(language.roles().core().primary()).symbol());
  }

  private boolean mayBeSeveral(Slot element, Grammar grammar) {
    return sort != null
        && sort.allowsSeveral()
        && element.element() instanceof Element.Call call
        && grammar.includes(call.goal().symbol(), sort.symbol());
  }

  /** A symbol as a name, and a number, string or truth value as a literal. */
  private Value asCode(Value item) {
    if (item instanceof Value.Sym symbol) {
      return Tree.name(symbol.name(), requireNonNullElse(symbol.origin(), name.span()));
    }
    if (item instanceof Tree) {
      return item;
    }
    Tree literal = language.host().literal(item, name.span());
    return literal != null ? literal : opener.open(item, name);
  }

  private List<Symbol> sortsOf(Value single) {
    return Tree.expanded(single) instanceof Tree tree
        ? language.sortsOf(tree)
        : single instanceof OpenCode open ? open.sorts() : List.of();
  }

  private List<Symbol> findSorts() {
    List<Symbol> own =
        items == null ? sortsOf(code) : value == Value.Bool.FALSE ? List.of() : blocksOf(items);
    if (sort == null || (sort.isBuiltIn() && sort.items() == null)) {
      return own;
    }
    List<Symbol> symbols = new ArrayList<>(own);
    symbols.add(sort.symbol());
    return symbols;
  }

  /** A list of statements can stand for a block, since the host adds the braces. */
  private List<Symbol> blocksOf(List<Value> list) {
    List<Symbol> blocks = new ArrayList<>(2);
    for (Language.Blocks form : language.blocks()) {
      boolean allFit = true;
      for (int i = 0; allFit && i < list.size(); i++) {
        allFit =
            fits(opener.open(list.get(i), name), form.statement(), language.initial().grammar());
      }
      if (allFit) {
        blocks.add(form.block());
      }
    }
    return blocks;
  }
}
