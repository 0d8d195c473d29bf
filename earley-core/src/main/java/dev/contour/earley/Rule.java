package dev.contour.earley;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One alternative of a non-terminal. Rules are made by a {@link RuleSet}. */
public final class Rule {
  /** An element with its optionality. An optional element is skipped rather than matched empty. */
  public record Term(Element element, boolean optional) {}

  final Symbol symbol;
  final RuleSet declaration;
  final int index;
  final @Nullable Operator operator;
  final Dot first;
  final int length;
  boolean claimsFirstWord;
  private final List<Term> terms;
  private final Attachment action;

  Rule(
      RuleSet declaration,
      int index,
      Symbol symbol,
      List<Term> terms,
      @Nullable Operator operator,
      Attachment action) {
    this.declaration = declaration;
    this.index = index;
    this.symbol = symbol;
    this.terms = List.copyOf(terms);
    this.length = terms.size();
    this.operator = operator;
    this.action = action;
    this.first = Dot.chain(this, this.terms);
  }

  public Symbol symbol() {
    return symbol;
  }

  public RuleSet declaration() {
    return declaration;
  }

  public List<Term> terms() {
    return terms;
  }

  public @Nullable Operator operator() {
    return operator;
  }

  public Attachment action() {
    return action;
  }

  /**
   * Makes the rule's first word a contextual keyword: the rule beats any other that reads the same
   * text with that word as a name. It must be called before the rule is in force.
   */
  public void claimFirstWord() {
    claimsFirstWord = true;
  }

  /**
   * The operator, or else the symbol: all that decides which states a match of this rule advances.
   * Matches of the same text compete only if their keys are the same.
   */
  Cache.Key matchKey() {
    return operator == null ? symbol : operator;
  }

  /** The word or punctuation mark that the rule must begin with, if there is one. */
  @Nullable String anchor() {
    return !first.optional && first.element instanceof Terminal terminal
        ? terminal.firstText()
        : null;
  }

  @Override
  public String toString() {
    return symbol + "#" + index;
  }
}
