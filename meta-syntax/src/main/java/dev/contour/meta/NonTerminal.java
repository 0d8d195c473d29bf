package dev.contour.meta;

import static java.util.Objects.requireNonNullElse;

import dev.contour.earley.Goal;
import dev.contour.earley.Symbol;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A non-terminal as declarations and meta-code know it. */
final class NonTerminal implements Value.Opaque {
  /** Who may name it. */
  enum Access {
    PUBLIC,
    /** Those that name its module, or extend it. */
    MODULE,
    PRIVATE
  }

  /** The expression non-terminals, each with the one that takes its closed rules. */
  private static final Map<String, String> PRIMARIES =
      Map.of("expr", "primary", "xc_expr", "xc_primary");

  private final Symbol symbol;
  private final Declaration owner;
  private final Span span;
  private final int arity;

  // Set while its declaration is compiled.
  Access access = Access.MODULE;
  @Nullable String label;
  boolean part;
  boolean several;

  /** For a built-in non-terminal whose meaning is a list, the name of what the items are. */
  @Nullable String items;

  /** The expression non-terminals and parameters with which a match can begin, and end. */
  Set<String> firstOperands = Set.of();

  Set<String> lastOperands = Set.of();

  /** Its repetitions, by separator, if it is built in. */
  final Map<List<?>, Symbol> lists = new HashMap<>();

  private NonTerminal readAs = this;
  private @Nullable Symbol sequence;

  NonTerminal(String name, int arity, boolean peg, Declaration owner, Span span) {
    this.symbol =
        new Symbol(name, arity > 0 ? Symbol.Form.PARAMETERIZED : Symbol.Form.PLAIN, peg, true);
    this.arity = arity;
    this.owner = owner;
    this.span = span;
  }

  Symbol symbol() {
    return symbol;
  }

  String name() {
    return symbol.name();
  }

  int arity() {
    return arity;
  }

  Declaration owner() {
    return owner;
  }

  Span span() {
    return span;
  }

  boolean isBuiltIn() {
    return owner.isBuiltIn();
  }

  boolean isPart() {
    return part;
  }

  /** For an expression non-terminal, the name of the one that takes its closed rules. */
  @Nullable String primaryName() {
    return isBuiltIn() ? PRIMARIES.get(name()) : null;
  }

  /** What its templates are read as: {@code expr} for any kind of expression, else itself. */
  NonTerminal readAs() {
    return readAs;
  }

  /** A token has no use for its own text, so a {@code peg} rule's template is an expression. */
  void readTemplatesAs(NonTerminal expression) {
    readAs = expression;
  }

  /** The list of it that a template may hold, if it may hold several. */
  @Nullable Symbol sequence() {
    return sequence;
  }

  /** What the parser looks for in a template for it. */
  Goal templateGoal() {
    return requireNonNullElse(sequence, symbol).goal();
  }

  /** What messages call a match: "an expression". */
  String phrase() {
    if (label != null) {
      return label;
    }
    if (!isBuiltIn()) {
      return "'" + name() + "'";
    }
    String words = name().replace('_', ' ');
    return ("aeiou".indexOf(words.charAt(0)) >= 0 ? "an " : "a ") + words;
  }

  /** Works out how templates for a built-in non-terminal are read, once its grammar is whole. */
  void settleReading(Language language, Declaration declaration) {
    for (String name : PRIMARIES.keySet()) {
      NonTerminal expression = declaration.declared().get(name);
      if (expression != null
          && !CommonKind.NAME.sorts().contains(name())
          && language.initial().grammar().includes(expression.symbol, symbol)
          && !name().endsWith("block")) {
        readAs = expression;
      }
    }
    if (several) {
      sequence = Repetitions.of(this, null);
    }
  }

  @Override
  public String description() {
    return "a non-terminal";
  }

  @Override
  public String toString() {
    return name();
  }
}
