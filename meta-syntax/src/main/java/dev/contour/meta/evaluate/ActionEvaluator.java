package dev.contour.meta.evaluate;

import static java.util.Objects.requireNonNullElse;

import dev.contour.earley.Attachment;
import dev.contour.earley.Effect;
import dev.contour.earley.Match;
import dev.contour.earley.Node;
import dev.contour.earley.Symbol;
import dev.contour.earley.Token;
import dev.contour.meta.errors.Ambiguities;
import dev.contour.meta.errors.ResultChecker;
import dev.contour.meta.host.MetaGrammar;
import dev.contour.meta.limits.Budget;
import dev.contour.meta.limits.Limit;
import dev.contour.meta.limits.LimitExceededException;
import dev.contour.meta.model.Action;
import dev.contour.meta.model.Declaration;
import dev.contour.meta.model.Language;
import dev.contour.meta.model.OnRule;
import dev.contour.meta.model.Production;
import dev.contour.meta.model.Slot;
import dev.contour.meta.model.StepReport;
import dev.contour.meta.model.SyntaxEnvironment;
import dev.contour.meta.scan.TemplatePlan;
import dev.contour.meta.text.AlreadyReportedException;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.InspectedCode;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.ProblemSink;
import dev.contour.meta.text.Span;
import dev.contour.meta.trace.ExpansionTrace;
import dev.contour.meta.typing.NoAnswerException;
import dev.contour.meta.typing.QuestionLog;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.ErrorValue;
import dev.contour.meta.value.LazyValue;
import dev.contour.meta.value.Value;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Computes the meanings of matches, by running their rules' actions from the leaves up.
 *
 * <p>An action runs only when the parse is over, or when a guard or inline action needs its result.
 * In the second case the parse may yet be dropped, so the result and its side effects are kept with
 * the match ({@link MeaningMemo}), taken out of the {@link Journal}, and replayed if the match is
 * in the final parse. So a dropped parse reports nothing, and each action of the final parse counts
 * exactly once.
 *
 * <p>Take these rules in a Java host, and the text {@code wait 5 s;}.
 *
 * <pre>
 * amount = ‹n:int› "s" == n * 1000;
 * stmt   = "wait" ‹a:amount› ";" /; a != 0 == [[ Thread.sleep(a); ]];
 *
 * the parser reaches the guard
 *   speculate(the guard)
 *     it reads a, the lazyMeaning of the match of amount
 *       amount's action runs, under a new mark, and gives 5000
 *       the match remembers 5000 and the journal's new entry: that mark, as a helper
 *     the guard holds, and the journal is rolled back
 * the parse ends
 *   meaningOf(the file), down to the match of stmt
 *     the match of amount is replayed: 5000, and its mark is in the journal again
 *     stmt's action runs, under a new mark
 *       the template is parsed, with a as a hole, and meaningOf(that parse) gives its tree
 *     stmt's mark becomes the caller of amount's, so their templates may share variables
 *     the tree is checked to be a statement, and wrapped in an EXPANSION that spans the use
 * </pre>
 *
 * <p>{@code SmallHostTest} tests this apart from Java, and the {@code rules} and {@code errors}
 * cases of the command line test it with Java.
 */
public final class ActionEvaluator {
  /** What code gave in mid-parse; the result is null if it failed. */
  public record Speculation<T>(@Nullable T result, List<Problem> problems) {}

  private final Budget budget;
  private final ProblemSink problems;
  private final Journal journal;
  private final MeaningMemo memo;
  private final BuiltInActions builtIn;
  private final QuestionLog questions;
  private final StatementForms statementForms;
  private final int maxDepth;
  private @Nullable ExpansionTrace trace;

  private int expansions;
  private final BitSet expandedAt = new BitSet(0);

  /** How many matches are being evaluated, each inside the last; see {@link Limit#CHAIN}. */
  private int depth;

  public ActionEvaluator(Language language, Budget budget, ProblemSink problems) {
    this.budget = budget;
    this.problems = problems;
    this.journal = new Journal(problems);
    this.questions = new QuestionLog(problems);
    this.statementForms = new StatementForms(language, questions);
    this.memo = new MeaningMemo(journal, questions);
    this.builtIn = new BuiltInActions(this, budget);
    this.maxDepth = budget.limit(Limit.CHAIN);
  }

  /** Records each later expansion in the trace. */
  public void traceTo(ExpansionTrace newTrace) {
    trace = newTrace;
  }

  public void setObserver(TreeObserver newObserver) {
    builtIn.observer = newObserver;
  }

  public QuestionLog questions() {
    return questions;
  }

  public StatementForms statementForms() {
    return statementForms;
  }

  /**
   * Runs the code of an {@code on} rule, for a use in the user's text or in a template.
   *
   * @param match the match that made the code; null if the parse is over
   * @param code gives what stands for that code, or null if the rule does not apply
   * @return the same; {@link ErrorValue#FAILED} after an error
   */
  public @Nullable Value apply(
      OnRule rule, Span use, @Nullable Match match, Supplier<@Nullable Value> code) {
    Optional<Value> result =
        catchingErrors(use.source().mark() == null, () -> Optional.ofNullable(code.get()));
    if (result != null && result.isPresent()) {
      expansions++;
      expandedAt.set(use.inUsersText().start());
      if (trace != null) {
        trace.note(rule, use, match, result.get());
      }
    }
    return result == null ? ErrorValue.FAILED : result.orElse(null);
  }

  /** The {@code syntax} declarations in the text whose meaning has been computed. */
  public List<Declaration> declarations() {
    return journal.declarations();
  }

  /** Whether a construct or a rule may have put other code in a range of the user's text. */
  public boolean hasExpansionIn(int start, int end) {
    int next = expandedAt.nextSetBit(start);
    return next >= 0 && next < end;
  }

  /** How many constructs, declarations and imports have been given a meaning. */
  public int expansions() {
    return expansions;
  }

  /**
   * The meaning of a whole parse for the symbol; {@link ErrorValue#FAILED} if it holds an error.
   */
  public Value meaningOf(EvaluatorInput input, Node root, Symbol symbol) {
    if (root instanceof Effect effect) {
      return replay(effect.value());
    }
    return root instanceof Match match
        ? ofMatch(input, match)
        : input.holes().at((Token) root).as(symbol);
  }

  /**
   * The meaning of a whole parse of a template or string, for the code that asked for it. Any
   * helper rules in it are that code's helpers.
   */
  public Value meaningFor(ExpansionMark caller, EvaluatorInput input, Node root, Symbol symbol) {
    int helpersBefore = journal.helperCount();
    Value value = meaningOf(input, root, symbol);
    journal.adoptHelpers(helpersBefore, caller);
    if (value == ErrorValue.FAILED) {
      throw new AlreadyReportedException();
    }
    return value;
  }

  /**
   * The meaning of one element of a rule, for a variable that is bound in mid-parse. However often
   * and whenever code reads it, the element's action runs once.
   */
  public LazyValue lazyMeaning(EvaluatorInput input, @Nullable Node node, Slot slot) {
    memo.share(node);
    return new LazyValue(() -> {
      Value settled = memo.settled(node);
      Value value = settled != null ? settled : ofSlot(input, node, slot);
      if (value == ErrorValue.FAILED) {
        throw new AlreadyReportedException();
      }
      return value;
    });
  }

  /** Runs code in mid-parse. Its problems are returned, and not yet reported. */
  public <T> Speculation<T> speculate(EvaluatorInput input, Supplier<T> code) {
    Journal.Position before = journal.position();
    QuestionLog.Frame site = questions.enterParser();
    memo.countSpeculation(input, 1);
    try {
      T result = catchingErrors(input.isUsersText(), code);
      return new Speculation<>(result, problems.since(before.problems()));
    } finally {
      memo.countSpeculation(input, -1);
      questions.leaveParser(site);
      journal.rollBack(before);
    }
  }

  /** Runs code, and gives null if an error ended it. */
  private <T> @Nullable T catchingErrors(boolean outermost, Supplier<T> code) {
    long stepsBefore = outermost ? budget.resetSteps() : 0;
    int nestingBefore = builtIn.nesting;
    int depthBefore = depth;
    try {
      return code.get();
    } catch (ProblemException e) {
      problems.report(e.problem());
    } catch (AlreadyReportedException | NoAnswerException e) {
      return null;
    } catch (LimitExceededException e) {
      if (!outermost) {
        throw e;
      }
      problems.report(e.problem());
    } finally {
      if (outermost) {
        budget.restoreSteps(stepsBefore);
      }
      builtIn.nesting = nestingBefore;
      depth = depthBefore;
    }
    return null;
  }

  Value ofSlot(EvaluatorInput input, @Nullable Node node, Slot slot) {
    if (node instanceof Match match) {
      return ofMatch(input, match);
    }
    if (node instanceof Token token) {
      return input.meaningOf(token, slot.element());
    }
    if (node instanceof Effect effect) {
      return replay(effect.value());
    }
    return slot.meaningIfSkipped();
  }

  Value ofMatch(EvaluatorInput input, Match whole) {
    int depthBefore = depth;
    Match match = whole;
    // Most matches only pass on the meaning of their first element.
    while (match.meaning() == null
        && passesOnFirst(match, input)
        && match.child(0) instanceof Match first) {
      deepen(input, match);
      match = first;
    }
    Value value;
    if (match.meaning() instanceof TemplatePlan plan && builtIn.mayNest(plan.mostNesting())) {
      value = plan.meaning(input, statementForms);
    } else {
      value = memo.replay(match, input);
      value = value != null ? value : computeAndKeep(input, match);
    }
    depth = depthBefore;
    return value;
  }

  private static boolean passesOnFirst(Match match, EvaluatorInput input) {
    return Production.of(match.rule()).action() instanceof Action.Pick pick
        && pick.index() == 0
        && match.variables() == null
        && match.rival() == null
        && match.rule().operator() == null
        && !input.repairs().isRepaired(match);
  }

  private void deepen(EvaluatorInput input, Match match) {
    if (++depth > maxDepth) {
      throw budget.exceeded(Limit.CHAIN, input.span(match));
    }
  }

  private Value computeAndKeep(EvaluatorInput input, Match match) {
    budget.tick();
    deepen(input, match);
    Journal.Position before = memo.startKeeping(match);
    int deferrals = questions.deferrals();
    Value value = compute(input, match, Production.of(match.rule()));
    if (before != null) {
      memo.keep(match, value, before, questions.deferrals() != deferrals);
    }
    return value;
  }

  /** The meaning that an {@link Effect} carries. */
  private Value replay(Attachment known) {
    if (known instanceof StepReport report) {
      journal.replay(report);
      return report.failed() ? ErrorValue.FAILED : Value.Bool.TRUE;
    }
    return known instanceof LazyValue lazy ? lazy.meaning().get() : (Value) known;
  }

  private Value compute(EvaluatorInput input, Match match, Production production) {
    if (production.action() instanceof Action.Repetition repetition) {
      return RepetitionMeaning.of(this, input, match, repetition.wrapped());
    }
    if (input.repairs().isRepaired(match)) {
      // Its own action cannot run, but those of its sound parts may have errors to report.
      for (int i = 0; i < match.size(); i++) {
        if (match.child(i) instanceof Match child) {
          ofMatch(input, child);
        }
      }
      return ErrorValue.FAILED;
    }
    Value translated = production.isConstruct() ? input.holes().codeIfWholeMatch(match) : null;
    if (translated != null) {
      return translated;
    }
    Problem ambiguity =
        match.rival() == null && match.rule().operator() == null
            ? null
            : Ambiguities.in(match, input);
    Value value =
        production.action() instanceof Action.Direct direct && match.variables() == null
            ? builtIn.runObserved(input, match, production, direct)
            : evaluateAndAct(input, match, production);
    if (ambiguity != null) {
      problems.report(ambiguity);
      return ErrorValue.FAILED;
    }
    return value;
  }

  /** Evaluates every element, and then runs the action unless one of them failed. */
  private Value evaluateAndAct(EvaluatorInput input, Match match, Production production) {
    int helpersBefore = journal.helperCount();
    QuestionLog.Frame site =
        production.isConstruct() && !MetaGrammar.isMetaCode(production.target().name())
            ? questions.open()
            : null;
    Value[] values = new Value[production.size()];
    boolean failed = false;
    for (int i = 0; i < values.length; i++) {
      values[i] = builtIn.ofElement(input, match, production, i);
      failed |= values[i] == ErrorValue.FAILED;
    }
    Value value;
    if (failed) {
      value = ErrorValue.FAILED;
    } else if (production.action() instanceof Action.Direct direct) {
      // Of the built-in rules, only those that declare or import syntax come here.
      expansions++;
      value = builtIn.runDirect(input, match, production, direct);
    } else {
      value =
          requireNonNullElse(
              catchingErrors(
                  input.isUsersText(), () -> act(input, match, production, values, helpersBefore)),
              ErrorValue.FAILED);
    }
    if (builtIn.observer != null && match.variables() != null && input.isUsersText()) {
      builtIn.observer.afterDeclaration(match);
    }
    if (production.isConstruct()) {
      // A construct is no helper: the rule around it must not see its templates' variables.
      journal.dropHelpers(helpersBefore);
      value =
          site == null
              ? value
              : questions.closeConstruct(
                  site, input.span(match), production.target().readAs(), values, value);
      return value == ErrorValue.FAILED ? value : inPlaceOf(input, match, value);
    }
    return value;
  }

  private Value act(
      EvaluatorInput input, Match match, Production production, Value[] values, int helpersBefore) {
    Action.Code code = production.action() instanceof Action.Code own ? own : null;
    if (code == null && !production.isConstruct()) {
      keepInspected(input, match, production);
      return production.defaultMeaning(values);
    }
    ExpansionMark mark = production.mark(match.variables(), input.span(match));
    journal.passInspected(helpersBefore, mark);
    Value given =
        code == null
            ? production.defaultMeaning(values)
            : input.runAction(
                code.expression(),
                production,
                mark,
                production.variables(match.variables(), values.length, i -> values[i]),
                (SyntaxEnvironment) match.environment());
    LocalScopes scopes = new LocalScopes(mark, production.declaration(), input.language());
    Value value =
        production.isConstruct() ? scopes.keptInResult(given) : scopes.keptInHelper(given);
    if (production.isConstruct() && input.isSettled()) {
      mark.forgetInspected();
    }
    if (code != null) {
      journal.finishUse(mark, input.span(match).end(), helpersBefore, input.isSettled());
    }
    return production.isConstruct() ? finishConstruct(input, match, production, value) : value;
  }

  /** A helper with no action may still have taken code apart, in mid-parse. */
  private void keepInspected(EvaluatorInput input, Match match, Production helper) {
    InspectedCode inspected = Production.inspectedInMidParse(match.variables());
    if (inspected != null) {
      journal.addInspected(inspected, new ExpansionMark(helper.label(), input.span(match), null));
    }
  }

  /** Checks what a construct became. */
  private Value finishConstruct(
      EvaluatorInput input, Match match, Production production, Value value) {
    budget.checkSize(value, input.span(match));
    ResultChecker.check(value, production, input.span(match), input.language());
    if (trace != null) {
      trace.note(input, match, value);
    }
    return value;
  }

  /** What a construct means. In the user's text, that records which text it replaces. */
  private Value inPlaceOf(EvaluatorInput input, Match match, Value value) {
    expansions++;
    expandedAt.set(input.span(match).inUsersText().start());
    return input.isUsersText()
        ? input.tree(CommonKind.EXPANSION, new Value[] {value}, match)
        : value;
  }
}
