package dev.contour.meta.model;

import static java.util.Objects.requireNonNullElse;

import dev.contour.earley.Goal;
import dev.contour.earley.Symbol;
import dev.contour.meta.text.Plurals;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A non-terminal as declarations and meta-code know it. The parser knows only its {@link #symbol}.
 */
public final class NonTerminal implements Value.Opaque {
  /** Who may name it, from the widest to the narrowest. */
  public enum Access {
    PUBLIC,
    /** Those that name its module, or extend it. */
    MODULE,
    PRIVATE
  }

  private final Symbol symbol;
  private final Declaration owner;
  private final Span span;
  private final int arity;

  // Filled in while its declaration is compiled.
  private final Operands firstOperands = new Operands();
  private final Operands lastOperands = new Operands();
  private Access access = Access.MODULE;
  private NonTerminal readAs = this;
  private @Nullable List<Goal> templateGoals;

  // Only built-in non-terminals have these.
  private final Map<List<?>, Symbol> repetitions = new HashMap<>();
  private @Nullable Label statedLabel;
  private @Nullable String items;
  private @Nullable NonTerminal primary;
  private @Nullable Symbol sequence;
  private boolean part;
  private boolean several;

  public NonTerminal(String name, int arity, boolean peg, Declaration owner, Span span) {
    this.symbol =
        new Symbol(name, arity > 0 ? Symbol.Form.PARAMETERIZED : Symbol.Form.PLAIN, peg, true);
    this.arity = arity;
    this.owner = owner;
    this.span = span;
  }

  public Symbol symbol() {
    return symbol;
  }

  public String name() {
    return symbol.name();
  }

  /** How many parameters it takes. */
  public int arity() {
    return arity;
  }

  /** The message for a call with another number of arguments. */
  public String wrongArity(int given) {
    return "'" + name() + "' takes " + Plurals.count(arity, "argument") + ", not " + given;
  }

  /** The declaration that introduced it; others may have added alternatives. */
  public Declaration owner() {
    return owner;
  }

  public Span span() {
    return span;
  }

  public boolean isBuiltIn() {
    return owner.isBuiltIn();
  }

  /** Whether its access is the given one, or wider. */
  boolean isAtLeast(Access least) {
    return access.compareTo(least) <= 0;
  }

  public boolean isPrivate() {
    return access == Access.PRIVATE;
  }

  public void setAccess(Access newAccess) {
    access = newAccess;
  }

  /** What a match can begin with, or end with. */
  public Operands operands(boolean first) {
    return first ? firstOperands : lastOperands;
  }

  /**
   * What its templates are read as: the expression for any kind of expression, and otherwise
   * itself.
   */
  public NonTerminal readAs() {
    return readAs;
  }

  public void readTemplatesAs(NonTerminal expression) {
    readAs = expression;
  }

  /** What the parser looks for in a template for it. */
  public Goal templateGoal() {
    return requireNonNullElse(sequence, symbol).goal();
  }

  /** That goal alone. It is always the same list, which is quick to compare. */
  public List<Goal> templateGoals() {
    List<Goal> known = templateGoals;
    if (known == null || known.get(0) != templateGoal()) {
      known = List.of(templateGoal());
      templateGoals = known;
    }
    return known;
  }

  /** What messages call a match: "an expression". */
  public Label label() {
    if (statedLabel != null) {
      return statedLabel;
    }
    if (!isBuiltIn()) {
      return Label.token(name());
    }
    String words = name().replace('_', ' ');
    return Label.noun(("aeiou".indexOf(words.charAt(0)) >= 0 ? "an " : "a ") + words);
  }

  /** The label that the built-in grammar gives it, if any. */
  public @Nullable Label statedLabel() {
    return statedLabel;
  }

  public void setLabel(Label label) {
    statedLabel = label;
  }

  /** Whether it is the host's or the meta-language's expression, whose rules are the operators. */
  public boolean isExpression() {
    return primary != null;
  }

  /** For an expression, the non-terminal that takes those of its rules that are no operators. */
  public @Nullable NonTerminal primary() {
    return primary;
  }

  public void setPrimary(NonTerminal closed) {
    primary = closed;
  }

  /** {@code @items}: if its meaning is a list, the name of the non-terminal that the items are. */
  public @Nullable String items() {
    return items;
  }

  public void setItems(String name) {
    items = name;
  }

  /** {@code @part}: whether the module of further parts offers it. */
  boolean isPart() {
    return part;
  }

  public void markPart() {
    part = true;
  }

  /** {@code @several}: whether a template or action for it may give any number of them. */
  public boolean allowsSeveral() {
    return several;
  }

  public void allowSeveral() {
    several = true;
  }

  /** Makes its templates be read as this repetition of it. */
  public void setSequence(Symbol repetition) {
    sequence = repetition;
  }

  /** The symbol for one or more of it with some separator, which all declarations share. */
  public Symbol repetition(List<?> separator, Supplier<Symbol> define) {
    synchronized (owner) {
      return repetitions.computeIfAbsent(separator, _ -> define.get());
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
