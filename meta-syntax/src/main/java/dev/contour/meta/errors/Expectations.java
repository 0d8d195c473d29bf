package dev.contour.meta.errors;

import dev.contour.earley.Element;
import dev.contour.earley.Grammar;
import dev.contour.earley.Operator;
import dev.contour.earley.Rule;
import dev.contour.earley.Symbol;
import dev.contour.earley.SyntaxError;
import dev.contour.earley.SyntaxError.Expectation;
import dev.contour.earley.SyntaxError.Progress;
import dev.contour.meta.host.Sublanguage;
import dev.contour.meta.model.Label;
import dev.contour.meta.model.Language;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.Production;
import dev.contour.meta.scan.PatternTerminal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Works out what to say was expected at a syntax error, and in which construct. The parser lists
 * every state that was alive, which is far more than a user wants to read.
 */
final class Expectations {
  private final SyntaxError error;
  private final Sublanguage host;
  private final @Nullable Progress construct;

  Expectations(SyntaxError error, Language language) {
    this.error = error;
    this.host = language.host().roles().core();
    this.construct = findConstruct();
  }

  /** The user's rule that the error is in; null if there is none, or a scope lies between. */
  @Nullable Production construct() {
    return construct == null ? null : Production.of(construct.rule());
  }

  /**
   * What could have come next. Inside a user's rule, what the host would make of the same words is
   * left out. Ways to go on with what is complete already, such as a {@code .} after an expression,
   * are listed only if there is nothing else.
   */
  ExpectedList list(boolean inTemplate) {
    ExpectedList wanted = new ExpectedList();
    ExpectedList continuations = new ExpectedList();
    for (Expectation expectation : error.expected()) {
      Progress progress = expectation.progress().isEmpty() ? null : expectation.progress().get(0);
      if (progress != null && progress.start() >= error.position()) {
        continue; // It has read nothing yet, so the rule that called it is listed instead.
      }
      if (progress != null && isContinuation(progress)) {
        Operator operator = progress.rule().operator();
        if (operator != null && operator.fixity() != Operator.Fixity.GREEDY) {
          wanted.add(Label.OPERATOR);
        }
        addLabels(expectation, continuations);
      } else if (construct == null || isInUsersRule(expectation)) {
        boolean minor =
            progress != null
                && isOptionalInBuiltInRule(progress)
                && !hasLabel(expectation.element());
        addLabels(expectation, minor ? continuations : wanted);
      }
    }
    if (error.couldEnd() && inTemplate) {
      wanted.add(Label.noun("nothing more"));
    }
    return wanted.isEmpty() ? continuations : wanted;
  }

  /**
   * For each state the innermost construct, or else a helper rule; of those, the one that began
   * first.
   */
  private @Nullable Progress findConstruct() {
    Progress best = null;
    for (Expectation expectation : error.expected()) {
      Progress found = null;
      for (Progress progress : withinScope(expectation)) {
        Production production = Production.of(progress.rule());
        if (!production.declaration().isBuiltIn()
            && progress.start() < error.position()
            && !production.isAnonymous()
            && !isContinuation(progress)
            && (found == null || !Production.of(found.rule()).isConstruct())) {
          found = progress;
        }
      }
      best = found != null && (best == null || found.start() < best.start()) ? found : best;
    }
    return best;
  }

  /**
   * The rules under way inside the nearest scope, from the inside out. A user's rule for blocks
   * makes a scope too, and the helper rules that it called count as term of it.
   */
  private List<Progress> withinScope(Expectation expectation) {
    List<Progress> all = expectation.progress();
    int beforeHelpers = 0;
    for (int i = 0; i < all.size(); i++) {
      Progress progress = all.get(i);
      Production production = Production.of(progress.rule());
      boolean builtIn = production.declaration().isBuiltIn();
      if (progress.rule().terms().get(progress.index()).element() instanceof Element.Call call
          && call.scoped()
          && (builtIn || production.target().name().equals(host.block()))) {
        return all.subList(0, builtIn ? i : beforeHelpers);
      }
      beforeHelpers = builtIn || production.isConstruct() ? i + 1 : beforeHelpers;
    }
    return all;
  }

  /**
   * Whether a rule has read just its first element, which is complete by itself, as an operand is.
   */
  private boolean isContinuation(Progress progress) {
    if (progress.index() != 1) {
      return false;
    }
    Operator operator = progress.rule().operator();
    if (operator != null && operator.fixity() == Operator.Fixity.INFIX) {
      return true;
    }
    if (!(progress.rule().terms().get(0).element() instanceof Element.Call call)) {
      return false;
    }
    Production production = Production.of(progress.rule());
    Symbol first = call.goal().symbol();
    return production.isContinuation()
        || (production.isConstruct() && first.name().equals(host.primary()))
        || (production.target().readAs().isExpression()
            && !production.isAnonymous()
            && first.form() == Symbol.Form.PLAIN);
  }

  private boolean isInUsersRule(Expectation expectation) {
    return withinScope(expectation).stream()
        .anyMatch(progress -> !Production.of(progress.rule()).declaration().isBuiltIn());
  }

  private static boolean isOptionalInBuiltInRule(Progress progress) {
    return progress.rule().terms().get(progress.index()).optional()
        && Production.of(progress.rule()).declaration().isBuiltIn();
  }

  private static boolean hasLabel(Element element) {
    return element instanceof Element.Call call && labelOf(call.goal().symbol()) != null;
  }

  /** The label that the grammar states for a non-terminal, or for the items of a repetition. */
  private static @Nullable Label labelOf(Symbol symbol) {
    if (symbol.ownRules().isEmpty()) {
      return null;
    }
    Production production = Production.of(symbol.ownRules().getLast());
    if (symbol.form() == Symbol.Form.REPETITION) {
      NonTerminal item = production.slot(production.size() - 1).sort();
      return item == null ? null : item.statedLabel();
    }
    return production.isAnonymous() ? null : production.target().statedLabel();
  }

  private static void addLabels(Expectation expectation, ExpectedList labels) {
    addLabels(expectation.element(), expectation.environment().grammar(), labels, new HashSet<>());
  }

  /** Adds what an element begins with, going no deeper than the non-terminals that have a label. */
  private static void addLabels(
      Element element, Grammar grammar, ExpectedList labels, Set<Symbol> seen) {
    Symbol symbol =
        element instanceof Element.Call call
            ? call.goal().symbol()
            : element instanceof Element.Computed computed ? computed.expectedSymbol() : null;
    Label label =
        element instanceof PatternTerminal terminal
            ? terminal.label()
            : symbol == null ? null : labelOf(symbol);
    if (label != null) {
      labels.add(label);
    } else if (symbol != null && seen.add(symbol)) {
      for (Rule rule : grammar.alternatives(symbol)) {
        for (Rule.Term term : rule.terms()) {
          addLabels(term.element(), grammar, labels, seen);
          if (!term.optional()
              && !(term.element() instanceof Element.Step
                  || term.element() instanceof Element.Peek)) {
            break;
          }
        }
      }
    }
  }
}
