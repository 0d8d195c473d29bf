package dev.contour.meta.driver;

import dev.contour.earley.Checkpoints;
import dev.contour.earley.Match;
import dev.contour.earley.Node;
import dev.contour.earley.Parser;
import dev.contour.earley.Subject;
import dev.contour.earley.Symbol;
import dev.contour.meta.ast.Patterns;
import dev.contour.meta.errors.SyntaxErrors;
import dev.contour.meta.errors.TokenErrors;
import dev.contour.meta.evaluate.ActionEvaluator;
import dev.contour.meta.expand.ActionInput;
import dev.contour.meta.expand.FileContext;
import dev.contour.meta.limits.Budget;
import dev.contour.meta.limits.LimitExceededException;
import dev.contour.meta.model.Language;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.ReferenceGraph;
import dev.contour.meta.model.SyntaxEnvironment;
import dev.contour.meta.model.SyntaxModule;
import dev.contour.meta.on.OnRuleApplier;
import dev.contour.meta.scan.InputText;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.trace.DocComments;
import dev.contour.meta.value.ErrorValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Takes one file from text to meaning. It belongs to one thread.
 *
 * <ol>
 *   <li>The parser reads the file, and recovers from errors. A {@code syntax} declaration or import
 *       is compiled as it is met, by an inline action of the host's grammar, and changes the
 *       grammar for what follows.
 *   <li>{@link SyntaxErrors} reports what could not be parsed.
 *   <li>{@link ActionEvaluator} runs the actions of the winning parse, which parse their templates
 *       in turn.
 *   <li>{@link OnRuleApplier} applies the rules for imports and annotations.
 * </ol>
 */
public final class FileDriver {
  private final SourceFile file;
  private final Language language;
  private final ModuleLoader loader;
  private final FileModules modules;
  private final FileContext context;
  private final OnRuleApplier onRules;
  private @Nullable String packageName;
  private @Nullable Node derivation;
  private @Nullable Checkpoints checkpoints;

  public FileDriver(Workspace workspace, SourceFile file) {
    this.file = file;
    this.language = workspace.language();
    this.loader = workspace.modules();
    this.modules = new FileModules(loader, file, this::packageName);
    this.context =
        new FileContext(language, workspace::library, new Budget(workspace.limits()), modules);
    this.onRules = new OnRuleApplier(context);
    context.evaluator().setObserver(onRules);
  }

  /** Makes the parse record where a block could later be read again. */
  public FileDriver recording(Checkpoints newCheckpoints) {
    checkpoints = newCheckpoints;
    return this;
  }

  /** Reads the file as the host's whole file. */
  public ReadResult readFile() {
    Value meaning = read(language.nonTerminal(language.roles().file()), language.initial());
    List<Problem> problems = problems(declaredModules());
    boolean sound = meaning instanceof Tree && problems.stream().noneMatch(Problem::isError);
    if (sound) {

      problems.addAll(ReferenceGraph.unreachable(context.evaluator().declarations()));
    }
    return new ReadResult(
        sound ? (Tree) meaning : null,
        derivation,
        problems,
        lookups(),
        !declaredModules().isEmpty(),
        context.evaluator().expansions(),
        context.budget().parserStates(),
        !context.questions().sites().isEmpty(),
        context.questions().sites());
  }

  /** The meaning of the whole file as any non-terminal, or {@link ErrorValue#FAILED}. */
  public Value read(NonTerminal start, SyntaxEnvironment environment) {
    ActionInput input = newInput();
    try {
      derivation =
          start.symbol().isPeg()
              ? match(start, environment, input)
              : parse(start, environment, input);
      if (derivation == null) {
        return ErrorValue.FAILED;
      }
      DocComments.locate(derivation, declaredModules().values());
      Value meaning = context.evaluator().meaningOf(input, derivation, start.symbol());
      return onRules.finish(context.questions().withoutDeferred(meaning));
    } catch (ProblemException e) {
      context.problems().report(e.problem());
      return ErrorValue.FAILED;
    } catch (LimitExceededException e) {
      context.problems().report(e.problem());
      return ErrorValue.FAILED;
    }
  }

  /**
   * The problems so far, each once, in a new list.
   *
   * @param declared all the modules that the file declares
   */
  public List<Problem> problems(Map<String, SyntaxModule> declared) {
    List<Problem> problems = context.problems().distinct();
    modules.explainEarlyUses(problems, declared);
    return problems;
  }

  /** The modules that the file declares, by their simple names, once it has been read. */
  public Map<String, SyntaxModule> declaredModules() {
    return derivation instanceof Match match
        ? ((SyntaxEnvironment) match.environment()).names().ownModules()
        : Map.of();
  }

  /**
   * The package that the file declares; empty if none. Only the start of the file is read for it.
   */
  String packageName() {
    if (packageName == null) {
      String header = language.roles().packageHeader();
      packageName = header == null ? "" : readPackage(language.nonTerminal(header).symbol());
    }
    return packageName;
  }

  /** The paths at which modules have been looked for. */
  public Set<String> lookups() {
    return modules.lookups();
  }

  public FileContext context() {
    return context;
  }

  /** Reports the syntax errors of a parse, and says whether the rest of it can be trusted. */
  public boolean reportErrors(Parser.Result parsed, ActionInput input) {
    input.repairs().setRepairs(parsed.repairs());
    return parsed.errors().isEmpty()
        || new SyntaxErrors(input)
            .reportAll(parsed.errors(), new StandardModuleAdvisor(loader, context, input));
  }

  /** The parser's input for the whole file. */
  public ActionInput newInput() {
    return context.input(InputText.ofFile(file));
  }

  private String readPackage(Symbol header) {
    ActionInput input = newInput();
    Node match =
        new Parser(input, Integer.MAX_VALUE)
            .longest(header.goal(), language.initial(), null, 0)
            .match();
    return match != null && context.evaluator().meaningOf(input, match, header) instanceof Tree name
        ? Patterns.dottedName(name)
        : "";
  }

  private @Nullable Node parse(
      NonTerminal start, SyntaxEnvironment environment, ActionInput input) {
    Parser.Result result =
        input.parse(parser ->
            parser.recording(checkpoints).parseAndRecover(start.symbol().goal(), environment, 0));
    return reportErrors(result, input) ? result.tree() : null;
  }

  private @Nullable Node match(
      NonTerminal start, SyntaxEnvironment environment, ActionInput input) {
    Subject.PegResult matched =
        input.characters().token(start.symbol(), 0, environment, null, true);
    if (matched == null) {
      context
          .problems()
          .reportAll(TokenErrors.explain(input.characters().failureAt(0), input, null));
    }
    return matched == null ? null : matched.node();
  }
}
