package dev.contour.meta;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.contour.earley.Attachment;
import dev.contour.earley.Effect;
import dev.contour.earley.Element;
import dev.contour.earley.Match;
import dev.contour.earley.Node;
import dev.contour.earley.Spelling;
import dev.contour.earley.Symbol;
import dev.contour.earley.Token;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.Limit;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Works out the meanings of matches. Nothing is worked out until a guard looks or the parse is
 * over, so a dropped parse reports nothing; and nothing twice, so each action of the final parse
 * counts once.
 */
final class ActionEvaluator {
  /** The meaning of whatever holds an error. It spreads upwards and is never reported again. */
  static final Value FAILED = (Value.Opaque) () -> "an error";

  /** Stops code that needs a meaning whose error is known. */
  static final class AlreadyReported extends RuntimeException {
    private static final long serialVersionUID = 1L;

    AlreadyReported() {
      super(null, null, false, false);
    }
  }

  /** A limit was passed, which ends the whole construct that the user wrote. */
  static final class Overrun extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final transient Problem problem;

    Overrun(Problem problem) {
      super(null, null, false, false);
      this.problem = problem;
    }
  }

  /** What code gave in mid-parse; the result is null if it failed. */
  record Attempt<T>(@Nullable T result, List<Problem> problems) {}

  private record Remembered(
      Value value,
      List<Problem> problems,
      List<ExpansionMark> helpers,
      List<Declaration> declarations)
      implements Attachment {}

  private final FileDriver reading;
  private final int mostSteps;
  private final int mostNesting;
  private final int mostLinks;
  private final List<Problem> problems = new ArrayList<>();
  private final List<Declaration> declarations = new ArrayList<>();

  /** Runs of helper rules, until the rule that used them runs. */
  private final List<ExpansionMark> helpers = new ArrayList<>();

  private int expansions;
  private int attempts;
  private long steps;
  private int nesting;
  private int links;

  ActionEvaluator(FileDriver reading) {
    this.reading = reading;
    this.mostSteps = reading.limit(Limit.STEPS);
    this.mostNesting = reading.limit(Limit.NESTING);
    this.mostLinks = reading.limit(Limit.CHAIN);
  }

  List<Problem> problems() {
    return problems;
  }

  /** The declarations in the text whose meaning has been worked out. */
  List<Declaration> declarations() {
    return declarations;
  }

  /** How many constructs, declarations and imports have been given a meaning. */
  int expansions() {
    return expansions;
  }

  void report(Problem problem) {
    problems.add(problem);
  }

  Value fail(Problem problem) {
    problems.add(problem);
    return FAILED;
  }

  /** The meaning of a whole parse for the symbol. */
  Value of(ParserInput text, Node root, Symbol symbol) {
    if (root instanceof Effect effect) {
      return replay(effect.value());
    }
    return root instanceof Match match ? of(text, match) : text.hole((Token) root).as(symbol);
  }

  /** The meaning of one element of a rule, for code that runs in mid-parse. */
  Value lookAt(ParserInput text, @Nullable Node node, Slot slot) {
    Value value = of(text, node, slot);
    if (value == FAILED) {
      throw new AlreadyReported();
    }
    return value;
  }

  /** Runs code in mid-parse, and holds back what it reports. */
  <T> Attempt<T> attempt(ParserInput text, Supplier<T> code) {
    int problemsBefore = problems.size();
    int helpersBefore = helpers.size();
    int declarationsBefore = declarations.size();
    attempts++;
    try {
      T result = guarded(text, code);
      return new Attempt<>(result, since(problems, problemsBefore));
    } finally {
      attempts--;
      problems.subList(problemsBefore, problems.size()).clear();
      helpers.subList(helpersBefore, helpers.size()).clear();
      declarations.subList(declarationsBefore, declarations.size()).clear();
    }
  }

  void charge(long cost, ExpansionMark run) {
    charge(cost, run.use());
  }

  void charge(long cost, Span use) {
    steps += cost;
    if (steps > mostSteps) {
      throw overrun(Limit.STEPS, use);
    }
  }

  void checkSize(Value value, Span at) {
    if (Tree.weightOf(value) > reading.limit(Limit.NODES)) {
      throw overrun(Limit.NODES, at);
    }
  }

  Overrun overrun(Limit limit, Span at) {
    return new Overrun(Problem.error(at, limit.message(reading.workspace().limits())));
  }

  private <T> @Nullable T guarded(ParserInput text, Supplier<T> code) {
    boolean outermost = text.isUsersText();
    long stepsBefore = steps;
    int nestingBefore = nesting;
    int linksBefore = links;
    steps = outermost ? 0 : steps;
    try {
      return code.get();
    } catch (ProblemException e) {
      problems.add(e.problem());
    } catch (AlreadyReported e) {
      return null;
    } catch (Overrun e) {
      if (!outermost) {
        throw e;
      }
      problems.add(e.problem);
    } finally {
      steps = outermost ? stepsBefore : steps;
      nesting = nestingBefore;
      links = linksBefore;
    }
    return null;
  }

  private Value of(ParserInput text, @Nullable Node node, Slot slot) {
    if (node instanceof Match match) {
      return of(text, match);
    }
    if (node instanceof Token token) {
      return ofToken(text, token, slot.element());
    }
    if (node instanceof Effect effect) {
      return replay(effect.value());
    }
    return slot.absent() != null ? slot.absent() : Value.Bool.FALSE;
  }

  private Value ofToken(ParserInput text, Token token, Element element) {
    if (element instanceof PatternTerminal leaf) {
      return leaf.meaning(token, text);
    }
    if (token.spelling() == Spelling.SKIPPED) {
      return FAILED;
    }
    Symbol symbol =
        element instanceof Element.Call call
            ? call.goal().symbol()
            : ((Element.Computed) element).expectedSymbol();
    return text.hole(token).as(symbol);
  }

  private Value of(ParserInput text, Match match) {
    Attachment known = match.meaning();
    if (known != null) {
      return replay(known);
    }
    reading.memory().tick();
    if (++links > mostLinks) {
      throw overrun(Limit.CHAIN, text.span(match));
    }
    int problemsBefore = problems.size();
    int helpersBefore = helpers.size();
    int declarationsBefore = declarations.size();
    Value value = compute(text, match, Production.of(match.rule()));
    if (attempts > 0) {
      match.remember(
          new Remembered(
              value,
              since(problems, problemsBefore),
              since(helpers, helpersBefore),
              since(declarations, declarationsBefore)));
    }
    links--;
    return value;
  }

  private Value replay(Attachment known) {
    if (known instanceof Remembered remembered) {
      problems.addAll(remembered.problems);
      helpers.addAll(remembered.helpers);
      declarations.addAll(remembered.declarations);
      return remembered.value;
    }
    if (known instanceof CodeStep.Report report) {
      problems.addAll(report.problems());
      declarations.addAll(report.declarations());
      return report.failed() ? FAILED : Value.Bool.TRUE;
    }
    return known instanceof Variables.Lazy lazy ? lazy.meaning().get() : (Value) known;
  }

  private Value compute(ParserInput text, Match match, Production production) {
    if (production.action instanceof Action.Repetition repetition) {
      return list(text, match, repetition.wrapped());
    }
    if (text.isRepaired(match)) {
      for (int i = 0; i < match.size(); i++) {
        if (match.child(i) instanceof Match child) {
          of(text, child);
        }
      }
      return FAILED;
    }
    Value translated = production.isConstruct() ? text.codeThatIs(match) : null;
    if (translated != null) {
      return translated;
    }
    Problem conflict =
        match.rival() == null && match.rule().operator() == null ? null : Conflicts.in(match, text);
    int helpersBefore = helpers.size();
    Value value =
        production.action instanceof Action.Direct direct && match.variables() == null
            ? direct(text, match, production.slots, direct)
            : general(text, match, production, helpersBefore);
    return conflict == null ? value : fail(conflict);
  }

  private Value direct(ParserInput text, Match match, Slot[] slots, Action.Direct action) {
    if (action instanceof Action.Pick pick) {
      return child(text, match, slots, pick.index());
    }
    if (!(action instanceof Action.Make make)) {
      return ((Action.Fixed) action).value();
    }
    Value[] parts = new Value[make.parts().size()];
    boolean failed = false;
    for (int i = 0; i < parts.length; i++) {
      parts[i] = direct(text, match, slots, make.parts().get(i));
      failed |= parts[i] == FAILED;
    }
    if (failed) {
      return FAILED;
    }
    return make.kind() == null ? ListValue.of(parts) : text.tree(make.kind(), parts, match);
  }

  private Value child(ParserInput text, Match match, Slot[] slots, int index) {
    Node node = match.child(index);
    // Only what a rule encloses is nested in it; a chain of operators or of `else if` is not.
    if (!(node instanceof Match inner) || index == 0 || !slots[slots.length - 1].closes()) {
      return of(text, node, slots[index]);
    }
    if (++nesting > mostNesting) {
      throw overrun(Limit.NESTING, text.span(inner));
    }
    Value value = of(text, inner);
    nesting--;
    return value;
  }

  private Value general(ParserInput text, Match match, Production production, int helpersBefore) {
    Slot[] slots = production.slots;
    Value[] values = new Value[slots.length];
    boolean failed = false;
    for (int i = 0; i < slots.length; i++) {
      values[i] = child(text, match, slots, i);
      failed |= values[i] == FAILED;
    }
    Value value;
    if (failed) {
      value = FAILED;
    } else if (production.action instanceof Action.Direct direct) {
      // Of the built-in rules, only those that declare or import syntax have steps.
      expansions++;
      value = direct(text, match, slots, direct);
    } else {
      value =
          requireNonNullElse(
              guarded(text, () -> act(text, match, production, values, helpersBefore)), FAILED);
    }
    if (production.isConstruct()) {
      helpers.subList(helpersBefore, helpers.size()).clear();
    }
    return value;
  }

  private Value act(
      ParserInput text, Match match, Production production, Value[] values, int helpersBefore) {
    Value value;
    if (production.action instanceof Action.Code code) {
      ExpansionMark run = production.run(match.variables(), text.span(match));
      Variables variables = production.variables(match.variables(), values.length, i -> values[i]);
      value =
          new Interpreter(
                  reading,
                  run,
                  production.declaration(),
                  variables,
                  (SyntaxEnvironment) match.environment())
              .runAction(code.expression(), production.target());
      List<ExpansionMark> used = helpers.subList(helpersBefore, helpers.size());
      used.forEach(helper -> helper.setCaller(run));
      used.clear();
      helpers.add(run);
    } else {
      List<Value> meaningful = new ArrayList<>();
      for (int i = 0; i < values.length; i++) {
        if (production.slots[i].meaningful()) {
          meaningful.add(values[i]);
        }
      }
      value =
          meaningful.size() == 1 && production.action == Action.Default.ONLY_OR_LIST
              ? meaningful.get(0)
              : ListValue.copyOf(meaningful);
    }
    return production.isConstruct() ? expansion(text, match, production, value) : value;
  }

  private Value expansion(ParserInput text, Match match, Production production, Value value) {
    expansions++;
    checkSize(value, text.span(match));
    Conflicts.requireFit(value, production, text.span(match), reading.language());
    ExpansionTrace tracer = reading.tracer();
    if (tracer != null) {
      tracer.note(text, match, value);
    }
    return text.isUsersText() ? text.tree(CommonKind.EXPANSION, new Value[] {value}, match) : value;
  }

  private Value list(ParserInput text, Match whole, boolean wrapped) {
    Match[] steps = whole.repetitionSteps();
    List<Value> items = new ArrayList<>(steps.length);
    boolean failed = steps[0].size() > 1; // Recovery skipped its beginning.
    for (Match step : steps) {
      Slot[] slots = Production.of(step.rule()).slots;
      int last = slots.length - 1;
      failed |=
          last == 2 && step.child(1) instanceof Match separator && of(text, separator) == FAILED;
      Value item = of(text, step.child(last), slots[last]);
      failed |= item == FAILED;
      if (slots[last].element() instanceof ListSplice splice) {
        boolean wrap =
            wrapped
                && !text.hole((Token) requireNonNull(step.child(last)))
                    .keepsItsShape(splice.item());
        ((ListValue) item).forEach(spliced -> items.add(wrap ? ListValue.of(spliced) : spliced));
      } else {
        items.add(wrapped ? ListValue.of(item) : item);
      }
    }
    return failed ? FAILED : ListValue.copyOf(items);
  }

  private static <T> List<T> since(List<T> list, int index) {
    return list.size() == index ? List.of() : List.copyOf(list.subList(index, list.size()));
  }
}
