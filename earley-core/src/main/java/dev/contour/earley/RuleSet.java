package dev.contour.earley;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The rules of one declaration, in order of preference. It is filled in once, before any grammar
 * takes it, and never changes afterwards.
 */
public final class RuleSet {
  final List<Rule> additions = new ArrayList<>();
  final Set<Symbol> replaced = new LinkedHashSet<>();
  final Set<String> reserved = new LinkedHashSet<>();
  private final Set<RuleSet> bases = new HashSet<>();
  private final String name;
  private int size;

  /** Starts an empty declaration, with the name that messages use. */
  public RuleSet(String name) {
    this.name = name;
  }

  public String name() {
    return name;
  }

  /**
   * Records that this declaration extends or imports another, and so beats it when both are
   * imported.
   */
  public void buildOn(RuleSet other) {
    bases.add(other);
    bases.addAll(other.bases);
  }

  /** Gives a rule to a symbol that this declaration introduces. */
  public Rule define(
      Symbol symbol, List<Rule.Term> terms, @Nullable Operator operator, Attachment action) {
    Rule rule = new Rule(this, size++, symbol, terms, operator, action);
    symbol.rules.add(rule);
    return rule;
  }

  /** Adds an alternative to an older symbol, wherever this declaration is in force. */
  public Rule add(
      Symbol symbol, List<Rule.Term> terms, @Nullable Operator operator, Attachment action) {
    Rule rule = new Rule(this, size++, symbol, terms, operator, action);
    additions.add(rule);
    return rule;
  }

  /** Drops a symbol's older alternatives, wherever this declaration is in force. */
  public void replace(Symbol symbol) {
    replaced.add(symbol);
  }

  public void reserve(String word) {
    Lexeme.mention(word);
    reserved.add(word);
  }

  boolean isBuiltOn(RuleSet other) {
    return bases.contains(other);
  }
}
