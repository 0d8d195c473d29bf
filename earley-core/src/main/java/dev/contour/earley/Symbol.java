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
  private final String name;
  private final Goal goal = new Goal(this, operator -> true);

  public Symbol(String name, Form form) {
    this.name = name;
    this.form = form;
  }

  public String name() {
    return name;
  }

  public Form form() {
    return form;
  }

  /** The goal that any rule of this symbol meets. */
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
