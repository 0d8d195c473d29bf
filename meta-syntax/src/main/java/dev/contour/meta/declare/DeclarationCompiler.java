package dev.contour.meta.declare;

import static dev.contour.meta.ast.MetaPart.ACCESS;
import static dev.contour.meta.ast.MetaPart.ALTERNATIVES;
import static dev.contour.meta.ast.MetaPart.ANNOTATIONS;
import static dev.contour.meta.ast.MetaPart.ARGUMENTS;
import static dev.contour.meta.ast.MetaPart.BODY;
import static dev.contour.meta.ast.MetaPart.NAME;
import static dev.contour.meta.ast.MetaPart.PARAMETERS;
import static dev.contour.meta.ast.MetaPart.PEG;
import static dev.contour.meta.ast.MetaPart.VALUE;
import static java.util.Objects.requireNonNull;

import dev.contour.earley.Operator;
import dev.contour.earley.Rule;
import dev.contour.meta.ast.MetaCode;
import dev.contour.meta.ast.MetaKind;
import dev.contour.meta.expand.FileContext;
import dev.contour.meta.model.Closure;
import dev.contour.meta.model.Declaration;
import dev.contour.meta.model.Label;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.Production;
import dev.contour.meta.peg.PegFirstSet;
import dev.contour.meta.scan.LiteralTerminal;
import dev.contour.meta.text.Plurals;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.Span;
import dev.contour.meta.text.Suggestions;
import dev.contour.meta.value.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the items of a declaration into non-terminals, rules and functions. */
public final class DeclarationCompiler {
  private static final Set<String> OPERATOR_ANNOTATIONS =
      Set.of("left", "right", "nonassoc", "like", "above", "below");
  private static final Set<String> BUILT_IN_ANNOTATIONS =
      Set.of(
          "level",
          "label",
          "phrase",
          "token",
          "part",
          "several",
          "items",
          "continuation",
          "keyword");

  private final Declaration declaration;
  private final FileContext context;
  private final List<Problem> problems = new ArrayList<>();
  private final OperandAnalysis operands;
  private final Operators operators;
  private final PatternCompiler patterns;

  public DeclarationCompiler(Declaration declaration, FileContext context) {
    this.declaration = declaration;
    this.context = context;
    this.operands = new OperandAnalysis(declaration);
    this.operators = new Operators(declaration, operands);
    this.patterns = new PatternCompiler(declaration, context);
  }

  /**
   * Fills in the declaration with the items that are correct, and returns the errors in the others.
   */
  public List<Problem> compile(List<Tree> items) {
    List<Tree> rules = new ArrayList<>();
    for (Tree item : items) {
      attempt(() -> declare(item, rules));
    }
    operands.analyse(rules);
    for (Tree rule : rules) {
      attempt(() -> define(rule));
    }
    if (problems.isEmpty()) {
      items.stream()
          .filter(MetaCode::isOnRule)
          .forEach(rule ->
              attempt(() ->
                  declaration.onRules().add(OnRuleCompiler.compile(rule, declaration, context))));
    }
    // A syntax( … ) has been checked with the declaration that holds it.
    if (problems.isEmpty() && !declaration.isBuiltIn() && declaration.enclosure() == null) {
      problems.addAll(new CodeChecker(declaration, context).check(items));
    }
    if (!problems.isEmpty()) {
      declaration.markBroken();
    }
    return problems;
  }

  private void attempt(Runnable work) {
    try {
      work.run();
    } catch (ProblemException e) {
      problems.add(e.problem());
    }
  }

  private void declare(Tree item, List<Tree> rules) {
    declaration.addItem(item);
    if (!(item.kind() instanceof MetaKind kind)) {
      return;
    }
    switch (kind) {
      case RULE -> {
        declareNonTerminal(item);
        rules.add(item);
      }
      case FUNCTION -> {
        Closure function =
            new Closure(
                item.text(NAME),
                Closure.Parameter.of(item.trees(PARAMETERS)),
                item.tree(BODY),
                declaration.captured(),
                declaration);
        if (declaration.functions().putIfAbsent(item.text(NAME), function) != null) {
          throw new ProblemException(
              item.tree(NAME).span(), "the function '" + item.text(NAME) + "' is already declared");
        }
        if (!item.has(ACCESS)) {
          declaration.offeredFunctions().put(item.text(NAME), function);
        }
      }
      case RESERVE -> {
        Tree quoted = item.tree(VALUE);
        String word = quoted.text(VALUE);
        if (!LiteralTerminal.of(word, quoted.span()).isWord()) {
          throw new ProblemException(quoted.span(), "only a word can be reserved");
        }
        declaration.rules().reserve(word);
      }
      default -> {}
    }
  }

  private void declareNonTerminal(Tree rule) {
    String name = rule.text(NAME);
    Span at = rule.tree(NAME).span();
    String access = rule.has(ACCESS) ? rule.text(ACCESS) : "";
    NonTerminal target =
        access.equals("private") ? declaration.declared().get(name) : patterns.find(name, at);
    if (access.equals("override") && (target == null || target.owner() == declaration)) {
      throw new ProblemException(
          at,
          "there is no earlier '"
              + name
              + "' to override"
              + Suggestions.didYouMean(name, declaration.outer().names().nonTerminals().keySet()));
    }
    if (target == null) {
      target = new NonTerminal(name, rule.trees(PARAMETERS).size(), rule.has(PEG), declaration, at);
      if (rule.has(PEG)) {
        // Read as the peg rule itself, a template would only be matched again.
        target.readTemplatesAs(
            context.language().nonTerminal(context.language().roles().core().expression()));
      }
      declaration.declared().put(name, target);
    }
    if (target.owner() == declaration && !access.isEmpty()) {
      target.setAccess(
          access.equals("public") ? NonTerminal.Access.PUBLIC : NonTerminal.Access.PRIVATE);
    }
    for (Tree annotation : rule.trees(ANNOTATIONS)) {
      annotate(target, annotation);
    }
  }

  private void annotate(NonTerminal target, Tree annotation) {
    String name = annotation.text(NAME);
    if (!OPERATOR_ANNOTATIONS.contains(name)
        && !(declaration.isBuiltIn() && BUILT_IN_ANNOTATIONS.contains(name))) {
      throw new ProblemException(
          annotation.span(),
          "unknown annotation @" + name + Suggestions.didYouMean(name, OPERATOR_ANNOTATIONS));
    }
    switch (name) {
      case "label" -> target.setLabel(Label.noun(argumentOf(annotation)));
      case "phrase" -> target.setLabel(Label.phrase(argumentOf(annotation)));
      case "token" -> target.setLabel(Label.token(argumentOf(annotation)));
      case "items" -> target.setItems(argumentOf(annotation));
      case "part" -> target.markPart();
      case "several" -> target.allowSeveral();
      default -> {}
    }
  }

  /** The string or name that is an annotation's argument. */
  private static String argumentOf(Tree annotation) {
    return annotation.trees(ARGUMENTS).get(0).spelling();
  }

  private void define(Tree rule) {
    Span at = rule.tree(NAME).span();
    NonTerminal target = requireNonNull(declaration.nonTerminal(rule.text(NAME)));
    List<Tree> parameters = rule.trees(PARAMETERS);
    if (parameters.size() != target.arity()) {
      throw new ProblemException(
          at,
          "'"
              + target.name()
              + "' takes "
              + Plurals.count(target.arity(), "parameter")
              + ", not "
              + parameters.size());
    }
    if (rule.has(PEG) != target.symbol().isPeg()) {
      throw new ProblemException(
          at,
          "'"
              + target.name()
              + "' is "
              + (rule.has(PEG)
                  ? "no peg rule; declare a peg rule of another name, and use it as a token"
                  : "a peg rule, so its alternatives need 'peg' too"));
    }
    if (target.owner() != declaration && PegFirstSet.isClosed(target)) {
      throw new ProblemException(
          at,
          "the private peg rule '"
              + target.name()
              + "' can be added to only by a syntax( … ) that is written in its own declaration");
    }
    NonTerminal replaced = null;
    if (rule.has(ACCESS) && rule.text(ACCESS).equals("override")) {
      if (target.isExpression()) {
        throw new ProblemException(
            at,
            "'"
                + target.name()
                + "' cannot be overridden, since its rules are the operators; add a rule, which"
                + " beats the older ones");
      }
      replaced = declaration.override(target);
    }
    Operators.Precedence precedence = operators.precedenceOf(rule, target);

    for (Tree alternative : rule.trees(ALTERNATIVES)) {
      PatternCompiler.Context scope = new PatternCompiler.Context(target, replaced, parameters);
      attempt(() -> {
        Production production = patterns.compile(alternative, scope);
        if (hasAnnotation(rule, "continuation")) {
          production.markContinuation();
        }
        Rule installed =
            install(production, operators.operatorOf(alternative, production, precedence));
        if (hasAnnotation(rule, "keyword")) {
          installed.claimFirstWord();
        }
      });
    }
  }

  private static boolean hasAnnotation(Tree rule, String name) {
    return rule.trees(ANNOTATIONS).stream()
        .anyMatch(annotation -> annotation.text(NAME).equals(name));
  }

  private Rule install(Production production, @Nullable Operator operator) {
    NonTerminal target = production.target();
    NonTerminal primary = target.primary();
    if (operator == null && primary != null && !declaration.isBuiltIn()) {
      target = primary;
    }
    List<Rule.Term> terms = Operators.withOperands(production.terms(), target.symbol(), operator);
    return target.owner() == declaration
        ? declaration.rules().define(target.symbol(), terms, operator, production)
        : declaration.rules().add(target.symbol(), terms, operator, production);
  }
}
