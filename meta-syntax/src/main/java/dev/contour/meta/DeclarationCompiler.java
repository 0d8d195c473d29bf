package dev.contour.meta;

import static java.util.Objects.requireNonNull;

import dev.contour.earley.Operator;
import dev.contour.earley.Rule;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.Span;
import dev.contour.meta.text.Suggestions;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the items of a declaration into non-terminals, rules and functions. */
final class DeclarationCompiler {
  private static final Set<String> BINDINGS =
      Set.of("left", "right", "nonassoc", "like", "above", "below");
  private static final Set<String> BUILT_IN_NOTES =
      Set.of("level", "label", "part", "several", "items", "continuation");

  private final Declaration declaration;
  private final FileDriver reading;
  private final List<Problem> problems = new ArrayList<>();
  private final Operators operators;
  private final PatternCompiler patterns;

  DeclarationCompiler(Declaration declaration, FileDriver reading) {
    this.declaration = declaration;
    this.reading = reading;
    this.operators = new Operators(declaration);
    this.patterns = new PatternCompiler(declaration, reading);
  }

  /** Fills in the declaration with what is sound, and gives the errors in the rest. */
  List<Problem> compile(List<Tree> items) {
    List<Tree> rules = new ArrayList<>();
    for (Tree item : items) {
      attempt(() -> declare(item, rules));
    }
    operators.findOperands(rules);
    for (Tree rule : rules) {
      attempt(() -> define(rule));
    }
    // A syntax( … ) has been checked with the declaration that holds it.
    if (problems.isEmpty() && !declaration.isBuiltIn() && declaration.enclosure() == null) {
      problems.addAll(new CodeChecker(declaration, reading).check(items));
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
    declaration.items().add(item.span());
    if (item.kind() == MetaKind.RULE) {
      declareNonTerminal(item);
      rules.add(item);
    } else if (item.kind() == MetaKind.FUNCTION) {
      Closure function =
          new Closure(
              item.text(0), item.trees(1), item.tree(2), declaration.captured(), declaration);
      if (declaration.functions().putIfAbsent(item.text(0), function) != null) {
        throw new ProblemException(
            item.tree(0).span(), "the function '" + item.text(0) + "' is already declared");
      }
      if (item.part(3) == Value.Bool.FALSE) {
        declaration.offeredFunctions().put(item.text(0), function);
      }
    } else {
      String word = item.tree(0).text(0);
      if (!LiteralTerminal.of(word, item.tree(0).span()).isWord()) {
        throw new ProblemException(item.tree(0).span(), "only a word can be reserved");
      }
      declaration.rules().reserve(word);
    }
  }

  private void declareNonTerminal(Tree rule) {
    String name = rule.text(3);
    Span at = rule.tree(3).span();
    String access = rule.has(1) ? rule.text(1) : "";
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
      target = new NonTerminal(name, rule.trees(4).size(), rule.has(2), declaration, at);
      if (rule.has(2)) {
        target.readTemplatesAs(reading.language().nonTerminal("expr"));
      }
      declaration.declared().put(name, target);
    }
    if (target.owner() == declaration && !access.isEmpty()) {
      target.access =
          access.equals("public") ? NonTerminal.Access.PUBLIC : NonTerminal.Access.PRIVATE;
    }
    for (Tree note : rule.trees(0)) {
      annotate(target, note);
    }
  }

  private void annotate(NonTerminal target, Tree note) {
    String name = note.text(0);
    if (!BINDINGS.contains(name) && !(declaration.isBuiltIn() && BUILT_IN_NOTES.contains(name))) {
      throw new ProblemException(
          note.span(), "unknown annotation @" + name + Suggestions.didYouMean(name, BINDINGS));
    }
    switch (name) {
      case "label" -> target.label = note.trees(1).get(0).text(0);
      case "items" -> target.items = note.trees(1).get(0).text(0);
      case "part" -> target.part = true;
      case "several" -> target.several = true;
      default -> {}
    }
  }

  private void define(Tree rule) {
    Span at = rule.tree(3).span();
    NonTerminal target = requireNonNull(declaration.nonTerminal(rule.text(3)));
    List<Tree> parameters = rule.trees(4);
    if (parameters.size() != target.arity()) {
      throw new ProblemException(
          at,
          "'"
              + target.name()
              + "' takes "
              + Arguments.count(target.arity(), "parameter")
              + ", not "
              + parameters.size());
    }
    if (rule.has(2) != target.symbol().isPeg()) {
      throw new ProblemException(
          at,
          "'"
              + target.name()
              + "' is "
              + (rule.has(2)
                  ? "no peg rule; declare a peg rule of another name, and use it as a token"
                  : "a peg rule, so its alternatives need 'peg' too"));
    }
    NonTerminal replaced = null;
    if (rule.has(1) && rule.text(1).equals("override")) {
      if (target.primaryName() != null) {
        throw new ProblemException(
            at,
            "'"
                + target.name()
                + "' cannot be overridden, since its rules are the operators; add a rule, which"
                + " beats the older ones");
      }
      replaced = declaration.override(target);
    }
    Operators.Binding binding = operators.bindingOf(rule, target);
    boolean continuation =
        rule.trees(0).stream().anyMatch(note -> note.text(0).equals("continuation"));
    for (Tree alternative : rule.trees(5)) {
      PatternCompiler.Context context = new PatternCompiler.Context(target, replaced, parameters);
      attempt(
          () -> {
            Production production = patterns.compile(alternative, context);
            production.continuation = continuation;
            install(production, operators.operatorOf(alternative, production, binding));
          });
    }
  }

  private void install(Production production, @Nullable Operator operator) {
    NonTerminal target = production.target();
    String primary = target.primaryName();
    if (operator == null && primary != null && !declaration.isBuiltIn()) {
      target = reading.language().nonTerminal(primary);
    }
    List<Rule.Part> parts = Operators.withOperands(production.parts(), target.symbol(), operator);
    if (target.owner() == declaration) {
      declaration.rules().define(target.symbol(), parts, operator, production);
    } else {
      declaration.rules().add(target.symbol(), parts, operator, production);
    }
  }
}
