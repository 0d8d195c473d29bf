package dev.contour.meta.declare;

import static dev.contour.meta.ast.MetaPart.ALTERNATIVES;
import static dev.contour.meta.ast.MetaPart.ANNOTATIONS;
import static dev.contour.meta.ast.MetaPart.ARGUMENTS;
import static dev.contour.meta.ast.MetaPart.NAME;
import static dev.contour.meta.ast.MetaPart.VALUE;

import dev.contour.earley.Element;
import dev.contour.earley.Goal;
import dev.contour.earley.Level;
import dev.contour.earley.Operator;
import dev.contour.earley.Rule;
import dev.contour.earley.Symbol;
import dev.contour.meta.ast.MetaKind;
import dev.contour.meta.ast.Patterns;
import dev.contour.meta.model.Declaration;
import dev.contour.meta.model.Names;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.Production;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pcollections.ConsPStack;

/**
 * Decides which rules of a declaration are operators, and with what precedence. The <em>family</em>
 * of an operator is the non-terminal that it and its operands belong to.
 */
final class Operators {
  /** The level of a lambda, and of any open-ended rule that states none. */
  private static final Level LOOSE = Level.ranked(2);

  /**
   * What a rule's annotations say.
   *
   * @param stated where they say it; null if there are none
   */
  record Precedence(Level level, Operator.Associativity associativity, @Nullable Span stated) {}

  /** Rules with the same word and the same {@code @above} or {@code @below} share one level. */
  private record Relation(String annotation, Level to, String operator) {}

  private final Declaration declaration;
  private final OperandAnalysis operands;
  private final Map<Relation, Level> levels = new HashMap<>();

  Operators(Declaration declaration, OperandAnalysis operands) {
    this.operands = operands;
    this.declaration = declaration;
  }

  Precedence precedenceOf(Tree rule, NonTerminal family) {
    Level level = LOOSE;
    Operator.Associativity associativity = Operator.Associativity.LEFT;
    Span stated = null;
    for (Tree annotation : rule.trees(ANNOTATIONS)) {
      switch (annotation.text(NAME)) {
        case "left" -> associativity = Operator.Associativity.LEFT;
        case "right" -> associativity = Operator.Associativity.RIGHT;
        case "nonassoc" -> associativity = Operator.Associativity.NONE;
        case "level" -> level = rankedLevel(annotation.trees(ARGUMENTS).get(0));
        case "like", "above", "below" -> level = relativeLevel(annotation, rule, family);
        default -> {
          continue;
        }
      }
      stated = annotation.span();
    }
    return new Precedence(level, associativity, stated);
  }

  /** The operator that an alternative is; null if it neither begins nor ends with an operand. */
  @Nullable Operator operatorOf(Tree alternative, Production production, Precedence precedence) {
    NonTerminal family = production.target();
    if (family.symbol().isPeg()) {
      return null;
    }
    if (precedence.stated == null && (!family.isExpression() || declaration.isBuiltIn())) {
      return null;
    }
    Operator.Fixity fixity = fixity(alternative, family, precedence.level);
    if (fixity == null && declaration.isBuiltIn()) {
      fixity = Operator.Fixity.GREEDY; // A lambda, which ends in an expression or a block.
    }
    if (fixity == null) {
      return null;
    }
    Operator operator =
        new Operator(
            nameOf(alternative, family), precedence.level, precedence.associativity, fixity);
    declaration
        .operators()
        .computeIfAbsent(Names.operatorKey(family, operator.name()), _ -> new ArrayList<>())
        .add(operator);
    return operator;
  }

  /** The terms, with the operands at either end limited to what binds tightly enough. */
  static List<Rule.Term> withOperands(
      List<Rule.Term> terms, Symbol family, @Nullable Operator operator) {
    if (operator == null) {
      return terms;
    }
    List<Rule.Term> limited = new ArrayList<>(terms);
    int first = Production.operandIndex(terms, true);
    int last = Production.operandIndex(terms, false);
    limit(limited, first, family, operator::admitsOnLeft);
    if (last != first) {
      limit(limited, last, family, operator::admitsOnRight);
    }
    return limited;
  }

  /** What {@code expr(n)} means in the built-in grammar. */
  static Goal atLeast(Symbol family, Tree rank) {
    Level least = rankedLevel(rank);
    return new Goal(family, operator -> operator.level().comparedWith(least) != Level.Order.LOOSER);
  }

  private static void limit(
      List<Rule.Term> terms, int index, Symbol family, Predicate<Operator> admitted) {
    if (index >= 0
        && terms.get(index).element() instanceof Element.Call call
        && call.goal() == family.goal()) {
      terms.set(
          index,
          new Rule.Term(
              new Element.Call(new Goal(family, admitted), call.scoped()),
              terms.get(index).optional()));
    }
  }

  private static Level rankedLevel(Tree constant) {
    return Level.ranked(((Value.Int) constant.part(VALUE)).value().intValueExact());
  }

  private Operator.@Nullable Fixity fixity(Tree alternative, NonTerminal family, Level level) {
    boolean left = operands.hasOperand(alternative, true, family);
    boolean right = operands.hasOperand(alternative, false, family);
    if (left) {
      return right ? Operator.Fixity.INFIX : Operator.Fixity.POSTFIX;
    }
    boolean loose = level.comparedWith(LOOSE.above()) == Level.Order.LOOSER;
    return right ? (loose ? Operator.Fixity.GREEDY : Operator.Fixity.PREFIX) : null;
  }

  private Level relativeLevel(Tree annotation, Tree rule, NonTerminal family) {
    List<Tree> arguments = annotation.trees(ARGUMENTS);
    if (arguments.size() != 1
        || arguments.get(0).kind() != MetaKind.CONSTANT
        || !(arguments.get(0).part(VALUE) instanceof Value.Str text)) {
      throw new ProblemException(
          annotation.span(),
          "@"
              + annotation.text(NAME)
              + " takes one operator, as in @"
              + annotation.text(NAME)
              + "(\"+\")");
    }
    String key = Names.operatorKey(family, text.value());
    List<Operator> known = new ArrayList<>(declaration.operators().getOrDefault(key, List.of()));
    known.addAll(declaration.outer().names().operators().getOrDefault(key, ConsPStack.empty()));
    if (known.isEmpty()) {
      throw new ProblemException(
          arguments.get(0).span(),
          "no operator '" + text.value() + "' is declared before this rule");
    }
    // A sign such as '-' names several operators: prefer the one with this rule's fixity, then the
    // infix one.
    Tree first = rule.trees(ALTERNATIVES).get(0);
    Operator.Fixity own = fixity(first, family, known.get(0).level());
    known.sort(
        Comparator.comparingInt(
            other -> other.fixity() == own ? 0 : other.fixity() == Operator.Fixity.INFIX ? 1 : 2));
    Level level = known.get(0).level();
    if (annotation.text(NAME).equals("like")) {
      return level;
    }
    return levels.computeIfAbsent(
        new Relation(annotation.text(NAME), level, nameOf(first, family)),
        relation -> relation.annotation.equals("above") ? level.above() : level.below());
  }

  private static String nameOf(Tree alternative, NonTerminal family) {
    return Patterns.firstText(alternative).orElse(family.name());
  }
}
