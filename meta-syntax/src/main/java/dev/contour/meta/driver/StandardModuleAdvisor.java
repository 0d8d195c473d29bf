package dev.contour.meta.driver;

import dev.contour.earley.Match;
import dev.contour.earley.Node;
import dev.contour.earley.Symbol;
import dev.contour.earley.SyntaxError;
import dev.contour.meta.ast.Patterns;
import dev.contour.meta.errors.ErrorAdvisor;
import dev.contour.meta.evaluate.ActionEvaluator;
import dev.contour.meta.expand.ActionInput;
import dev.contour.meta.expand.FileContext;
import dev.contour.meta.limits.LimitExceededException;
import dev.contour.meta.model.Language;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.OnRules;
import dev.contour.meta.model.Production;
import dev.contour.meta.model.SyntaxEnvironment;
import dev.contour.meta.model.SyntaxModule;
import dev.contour.meta.scan.InputText;
import dev.contour.meta.text.Problem;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Explains a syntax error by a missing import or a common mistake. It parses the expression,
 * statement or member around the error again, with all the standard modules and the module of
 * mistakes in force, and looks at whose rules that parse used.
 */
final class StandardModuleAdvisor implements ErrorAdvisor {
  /** How many of the phrases around an error are tried, from the inside out. */
  private static final int MOST_TRIALS = 6;

  /** A phrase of host code that was under way at an error. */
  private record Phrase(Symbol symbol, int start, SyntaxEnvironment environment) {}

  private final ModuleLoader loader;
  private final ActionInput input;
  private final FileContext context;

  StandardModuleAdvisor(ModuleLoader loader, FileContext context, ActionInput input) {
    this.loader = loader;
    this.context = context;
    this.input = input;
  }

  @Override
  public @Nullable Advice advise(SyntaxError error) {
    List<SyntaxModule> modules = context.modules().standardModules(input.span(0, 0));
    String mistakesName = loader.finder().mistakesModule();
    List<SyntaxModule> mistakes =
        loader.loadSound(
            mistakesName == null ? List.of() : List.of(mistakesName), input.span(0, 0));
    if (modules.isEmpty() && mistakes.isEmpty()) {
      return null;
    }
    for (Phrase phrase : phrasesAround(error)) {
      // A trial must leave nothing in the real input's record of failed tokens.
      ActionInput trial = context.input(InputText.upTo(input.scanner().end(), input.source()));
      SyntaxEnvironment environment =
          SyntaxModule.importAll(modules, SyntaxModule.importAll(mistakes, phrase.environment))
              .withOnRules(OnRules.NONE);
      Node parsed = longestMatch(phrase, environment, trial);
      input.scanner().noteReadBy(trial.scanner());
      if (parsed instanceof Match match && match.end() > error.found().start()) {
        Advice advice = mistakeIn(match, mistakes, trial);
        advice =
            advice != null ? advice : missingImports(match, modules, phrase.environment, error);
        if (advice != null) {
          return advice;
        }
      }
    }
    return null;
  }

  /** An import whose last name is in lower case was probably meant for a module. */
  @Override
  public List<Problem.Note> notes() {
    Language language = context.language();
    String header = language.roles().plainImports();
    if (header == null) {
      return List.of();
    }
    Symbol symbol = language.nonTerminal(header).symbol();
    ActionInput start = context.input(InputText.upTo(input.scanner().end(), input.source()));
    Node imports =
        start.parse(parser -> parser.longest(symbol.goal(), language.initial(), null, 0)).match();
    for (Value item :
        imports == null
            ? List.<Value>of()
            : ListValue.flatten(context.evaluator().meaningOf(start, imports, symbol))) {
      if (item instanceof Tree name) {
        String dotted = Patterns.dottedName(name);
        if (Character.isLowerCase(dotted.codePointAt(dotted.lastIndexOf('.') + 1))) {
          return List.of(
              new Problem.Note(
                  name.span(),
                  "if this is a module, write '" + language.host().importOf(dotted) + "'"));
        }
      }
    }
    return List.of();
  }

  private static @Nullable Node longestMatch(
      Phrase phrase, SyntaxEnvironment environment, ActionInput trial) {
    try {
      return trial
          .parse(parser -> parser.longest(phrase.symbol.goal(), environment, null, phrase.start))
          .match();
    } catch (LimitExceededException tooCostly) {
      return null;
    }
  }

  /**
   * The expressions around an error, innermost first, and then the statement or member that holds
   * them.
   */
  private List<Phrase> phrasesAround(SyntaxError error) {
    List<Phrase> phrases = new ArrayList<>();
    for (SyntaxError.Expectation expectation : error.expected()) {
      addPhrases(expectation, error.position(), phrases);
    }
    phrases.sort(Comparator.comparingInt(phrase -> -phrase.start));
    return phrases.subList(0, Math.min(phrases.size(), MOST_TRIALS));
  }

  /**
   * Adds the host code that each rule under way waits for, up to the first that is no expression.
   */
  private void addPhrases(SyntaxError.Expectation expectation, int position, List<Phrase> phrases) {
    Language language = context.language();
    SyntaxEnvironment environment = (SyntaxEnvironment) expectation.environment();
    int start = position;
    for (SyntaxError.Progress progress : expectation.progress()) {
      NonTerminal awaited = Production.of(progress.rule()).slot(progress.index()).sort();
      for (String name : language.roles().hostCode()) {
        Phrase phrase = new Phrase(language.nonTerminal(name).symbol(), start, environment);
        if (awaited != null && environment.grammar().includes(awaited.symbol(), phrase.symbol)) {
          if (phrases.stream()
              .noneMatch(known -> known.symbol == phrase.symbol && known.start == phrase.start)) {
            phrases.add(phrase);
          }
          if (!name.equals(language.roles().core().expression())) {
            return;
          }
        }
      }
      start = progress.start();
    }
  }

  private @Nullable Advice mistakeIn(Match parsed, List<SyntaxModule> mistakes, ActionInput trial) {
    for (Match use : constructsIn(parsed)) {
      if (mistakes.stream().anyMatch(module -> declares(module, use))) {
        ActionEvaluator evaluator = context.evaluator();
        List<Problem> problems =
            evaluator
                .speculate(trial, () -> evaluator.meaningOf(trial, use, use.rule().symbol()))
                .problems();
        return problems.stream()
            .filter(Problem::isError)
            .findFirst()
            .map(problem -> new Advice(problem, use.end()))
            .orElse(null);
      }
    }
    return null;
  }

  private @Nullable Advice missingImports(
      Match parsed, List<SyntaxModule> modules, SyntaxEnvironment inForce, SyntaxError error) {
    List<Match> uses =
        constructsIn(parsed).stream()
            .filter(use -> !inForce.imported().contains(Production.of(use.rule()).declaration()))
            .toList();
    List<SyntaxModule> missing =
        modules.stream()
            .filter(module -> uses.stream().anyMatch(use -> declares(module, use)))
            .toList();
    if (missing.isEmpty()) {
      return null;
    }
    String message = ErrorAdvisor.notImported(missing, context.language().host());
    return new Advice(Problem.error(input.span(error.found()), message), parsed.end());
  }

  private static boolean declares(SyntaxModule module, Match use) {
    return module.declarations().contains(Production.of(use.rule()).declaration());
  }

  /** The matches of constructs in a derivation, outermost and leftmost first. */
  private static List<Match> constructsIn(Match derivation) {
    List<Match> constructs = new ArrayList<>();
    Deque<Match> open = new ArrayDeque<>(List.of(derivation));
    while (!open.isEmpty()) {
      Match match = open.pop();
      if (Production.of(match.rule()).isConstruct()) {
        constructs.add(match);
      }
      for (int i = match.size() - 1; i >= 0; i--) {
        if (match.child(i) instanceof Match child) {
          open.push(child);
        }
      }
    }
    return constructs;
  }
}
