package dev.contour.earley;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A non-terminal. It owns the rules that were declared with it, so it can be used under any
 * grammar; a {@link Grammar} holds only what later declarations add or replace.
 */
public final class Symbol extends Cache.Key {
  /** What the parser must know about a symbol's role. */
  public enum Form {
    PLAIN,
    /** Its rules start with the arguments of the call as their variables. */
    PARAMETERIZED,
    /** A left-recursive list, {@code L = x | L x}, which passes on any arguments. */
    REPETITION
  }

  final List<Rule> rules = new ArrayList<>();
  final Form form;
  final boolean peg;
  final boolean named;
  private final String name;
  private final Goal goal = new Goal(this, operator -> true);

  /** A named symbol for the chart. */
  public Symbol(String name, Form form) {
    this(name, form, false, true);
  }

  /**
   * Makes a symbol.
   *
   * @param peg whether its rules are for the {@link PegMatcher}
   * @param named whether declarations can name it, and so add to it and recurse through it
   */
  public Symbol(String name, Form form, boolean peg, boolean named) {
    this.peg = peg;
    this.named = named;
    this.name = name;
    this.form = form;
  }

  public String name() {
    return name;
  }

  public boolean isPeg() {
    return peg;
  }

  public Form form() {
    return form;
  }

  /** The goal that admits every rule of this symbol. */
  public Goal goal() {
    return goal;
  }

  /** The rules that were declared with this symbol. */
  public List<Rule> ownRules() {
    return Collections.unmodifiableList(rules);
  }

  @Override
  public String toString() {
    return name;
  }
}
