package dev.contour.earley;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Earley's algorithm (1970), with an environment and the matches so far in each state (Kolbly 2002,
 * chapter 4). It processes one set at a time.
 *
 * <p>With {@code S = A "x"} and {@code A = "y"}, over {@code y x}:
 *
 * <pre>
 * set 0   predict   S = · A "x"   A = · "y"      implicit, in the frame's prediction
 * set 1   scan      A = "y" ·                    nothing can beat it, so it becomes a match
 *         complete  S = A · "x"
 * set 2   scan      S = A "x" ·                  a match of the goal: accepted
 * </pre>
 */
final class Chart {
  /**
   * A set takes Leo's short cut only after this many completions: a shorter chain is cheaper to
   * walk than to memoize.
   */
  private static final int LONG_CHAIN = 24;

  private final Parser parser;
  private final Input input;
  private final Agenda agenda;
  private int framesMade;

  // The Earley set that is being processed.
  private Column column;
  private Token token;
  private final List<Frame> frames = new ArrayList<>();
  private final List<Rule> settled = new ArrayList<>();
  private @Nullable Frame settling;
  private @Nullable Node accepted;
  private @Nullable ExpectedCollector collector;
  private int firstFrameOfSet;
  private int completions;
  private int work;
  private long allowance;

  Chart(Parser parser, Column first) {
    this.parser = parser;
    this.agenda = new Agenda(parser.input());
    this.input = parser.input();
    this.column = first;
    this.token = input.tokenAt(first.position);
  }

  /** The match of the parse's goal that ends at the current set; null if none. */
  @Nullable Node accepted() {
    return accepted;
  }

  int framesMade() {
    return framesMade;
  }

  /** Continues the frame numbers of a checkpoint, because the agenda orders states by frame. */
  void continueFrameNumbersFrom(int earlierFrames) {
    framesMade = earlierFrames;
  }

  /** Processes the set that scanning has filled, with the given token next. */
  void process(Column next, Token lookahead) {
    column = next;
    token = lookahead;
    frames.clear();
    agenda.clear();
    settling = null;
    accepted = null;
    firstFrameOfSet = framesMade;
    completions = 0;
    work = 0;
    allowance = parser.allowanceAt(next.position);
    if (next.start != null) {
      await(
          null, next.start.goal(), false, frame(next.start.environment(), next.start.arguments()));
    }
    for (int i = 0; i < next.size(); i++) {
      schedule(next.get(i));
    }
    if (!next.placeholders.isEmpty()) {
      next.placeholders.forEach(this::completePlaceholder);
    }
    finishSet();
  }

  /**
   * Turns look-ahead pruning off and reports what each state waits for, until the collector is set
   * to null.
   */
  void setCollector(@Nullable ExpectedCollector newCollector) {
    collector = newCollector;
  }

  private void finishSet() {
    while (!agenda.isEmpty()) {
      Item item = agenda.take();
      if (item.dot.atEnd()) {
        settle(item);
      } else {
        step(
            item,
            item.dot.element,
            item.environment,
            item.dot.recurs ? item.origin.arguments : null);
      }
    }
    for (int i = 0; i < frames.size(); i++) {
      scanPredicted(frames.get(i));
    }
    parser.countStates(work);
  }

  private void step(
      Item item,
      @Nullable Element element,
      Environment environment,
      @Nullable Attachment arguments) {
    if (element instanceof Element.Call call) {
      await(
          item,
          call.goal(),
          call.scoped(),
          frame(call.scoped() ? environment.inNewScope() : environment, arguments));
    } else if (element instanceof Terminal terminal) {
      scan(item, terminal, environment);
    } else if (element instanceof Element.Computed computed) {
      Element.Target target = computed.resolve(exposeToCode(item));
      if (target != null) {
        step(item, target.element(), target.environment(), target.arguments());
      }
    } else if (element instanceof Element.Step code) {
      run(item, code);
    } else if (element instanceof Element.Peek peek
        && parser.matchesAhead(
                peek.target(),
                peek.target() instanceof Element.Computed
                    ? exposeToCode(item)
                    : new ItemState(input, item, column.position))
            != peek.negated()) {
      advance(item, null, environment);
    }
  }

  private void run(Item item, Element.Step code) {
    int here = column.position;
    Element.StepResult outcome = code.run(exposeToCode(item));
    if (outcome == null && collector != null) {
      collector.refuses(item, code);
    }
    if (outcome != null) {
      Attachment report = outcome.report();
      Effect effect = report == null ? null : new Effect(report, here, here);
      schedule(
          new Item(
              item.dot.next(),
              item.origin,
              item,
              item.dot.index,
              effect,
              outcome.environment(),
              outcome.variables()));
    }
  }

  /** The item as a guard or an inline action sees it. */
  private State exposeToCode(Item item) {
    parser.noteVisibleToCode(item.origin.position, column.position);
    return new ItemState(input, item, column.position);
  }

  // Prediction

  /** The current set's frame for this environment and these arguments, which is made if need be. */
  @SuppressWarnings("ReferenceEquality") // Environments are compared by identity.
  private Frame frame(Environment environment, @Nullable Attachment arguments) {
    for (int i = 0; i < frames.size(); i++) {
      Frame frame = frames.get(i);
      if (frame.environment == environment && Objects.equals(frame.arguments, arguments)) {
        return frame;
      }
      count();
    }
    Frame frame = new Frame(framesMade++, column.position, token.start(), environment, arguments);
    frames.add(frame);
    return frame;
  }

  /**
   * Makes an item wait for a goal, and predicts the goal's rules. A null item is the parse itself.
   */
  private void await(@Nullable Item item, Goal goal, boolean scoped, Frame frame) {
    Frame.Waiter waiter = new Frame.Waiter(item, goal, scoped, frame.waiters);
    frame.waiters = waiter;
    if (collector != null) {
      collector.expects(waiter, frame);
    }
    frame.prediction = frame.prediction.with(goal);
    List<Dot> eager = frame.prediction.eager;
    for (int i = 0; i < eager.size(); i++) {
      Dot dot = eager.get(i);
      if (lookahead(frame.environment).stops(dot).length > 0
          && !frame.startedEagerDots.contains(dot)) {
        frame.startedEagerDots = appended(frame.startedEagerDots, dot);
        schedule(Item.begun(dot, frame, 0, null, frame.environment));
      }
    }
    for (int i = 0; i < frame.emptyMatches.size(); i++) {
      offerEmpty(waiter, frame.emptyMatches.get(i));
    }
  }

  // Scanning

  @SuppressWarnings("ReferenceEquality") // Environments are compared by identity.
  private void scan(Item item, Terminal terminal, Environment environment) {
    if (collector != null) {
      collector.expects(item, terminal);
    }
    // Unless pruning is off, look-ahead has tested the dot's terminal already, but not a computed
    // one.
    if ((collector == null && terminal == item.dot.element)
        || lookahead(environment).mayStart(terminal)) {
      Node matched = terminal.match(input, column.position, token, environment);
      if (matched != null) {
        column
            .columnAt(matched.end())
            .add(
                item.advanced(
                    item.dot.next(),
                    matched,
                    environment == item.environment
                        ? after(matched, environment)
                        : item.environment));
      }
    }
  }

  /** Scans for the states that are only implicit in a frame's prediction. */
  private void scanPredicted(Frame frame) {
    if (collector != null) {
      collector.expects(frame);
    }
    Lookahead lookahead = token.spelling().under(frame.environment.grammar());
    for (Dot dot : lookahead.scans(frame.prediction)) {
      Node matched =
          ((Terminal) Objects.requireNonNull(dot.element))
              .match(input, column.position, token, frame.environment);
      if (matched != null) {
        column
            .columnAt(matched.end())
            .add(
                Item.begun(
                    dot.next(), frame, dot.index, matched, after(matched, frame.environment)));
      }
    }
    List<Symbol> standsFor = lookahead.lexeme.standsFor();
    for (int i = 0; i < standsFor.size(); i++) {
      if (Prediction.anyAdmits(frame.prediction.goals, standsFor.get(i), null)) {
        Column after = column.columnAt(token.end());
        after.placeholders =
            appended(after.placeholders, new Column.Placeholder(frame, standsFor.get(i), token));
      }
    }
  }

  /** The environment after a terminal. Only one that a {@code peg} rule matched can change it. */
  private static Environment after(Node token, Environment before) {
    return token instanceof Match match ? match.environment() : before;
  }

  private void completePlaceholder(Column.Placeholder placeholder) {
    complete(
        placeholder.frame(),
        placeholder.symbol(),
        null,
        placeholder.token(),
        placeholder.frame().environment);
  }

  // Completion

  /**
   * Turns a completed state into a match. The agenda's order ensures that all competing derivations
   * have been compared with it.
   */
  @SuppressWarnings("ReferenceEquality") // Environments are compared by identity.
  private void settle(Item item) {
    Frame origin = item.origin;
    if (origin.order >= firstFrameOfSet) {
      settleEmpty(item);
      return;
    }
    if (!markSettled(origin, item.dot.rule)) {
      return; // A cycle: the symbol has derived itself over the same text.
    }
    Match match = new Match(item, column.position, item.children(), null);
    if (++completions > LONG_CHAIN && item.environment == origin.environment) {
      ReductionPath path = ReductionPath.from(origin, match.rule, lookahead(item.environment));
      Frame destination = path == null ? null : path.destination();
      if (path != null && destination != null && agenda.hasNothingFrom(destination)) {
        match = path.jump(match);
        origin = destination;
        markSettled(origin, match.rule);
      }
    }
    complete(origin, match.rule.symbol, match.rule.operator, match, item.environment);
  }

  /** Records a match from this origin to here; false if there is one with the same key already. */
  @SuppressWarnings("ReferenceEquality") // Match keys are compared by identity.
  private boolean markSettled(Frame origin, Rule rule) {
    if (settling != origin) {
      settling = origin;
      settled.clear();
    }
    for (int i = 0; i < settled.size(); i++) {
      if (settled.get(i).matchKey() == rule.matchKey()) {
        return false;
      }
    }
    return settled.add(rule);
  }

  /** Earley's completer: advances the states that wait at the origin, explicit and predicted. */
  private void complete(
      Frame origin, Symbol symbol, @Nullable Operator operator, Node match, Environment after) {
    for (Frame.Waiter waiter = origin.waiters; waiter != null; waiter = waiter.next()) {
      if (waiter.goal().admits(symbol, operator)) {
        resume(waiter, match, after);
      }
    }
    for (Lookahead.Move move : lookahead(after).moves(origin.prediction, symbol, operator)) {
      add(Item.begun(move.stop(), origin, move.slot(), match, after));
    }
  }

  @SuppressWarnings("ReferenceEquality") // Match keys are compared by identity.
  private void settleEmpty(Item item) {
    Frame origin = item.origin;
    for (Match earlier : origin.emptyMatches) {
      if (earlier.rule.matchKey() == item.dot.rule.matchKey()) {
        return;
      }
    }
    Match match = new Match(item, column.position, item.children(), null);
    origin.emptyMatches = appended(origin.emptyMatches, match);
    for (Frame.Waiter waiter = origin.waiters; waiter != null; waiter = waiter.next()) {
      offerEmpty(waiter, match);
    }
  }

  /** An optional element is skipped and never matched empty, or it would have two derivations. */
  private void offerEmpty(Frame.Waiter waiter, Match match) {
    Item item = waiter.item();
    if (waiter.goal().admits(match.rule.symbol, match.rule.operator)
        && (item == null || !item.dot.optional)) {
      resume(waiter, match, match.environment());
    }
  }

  private void resume(Frame.Waiter waiter, Node match, Environment after) {
    Item item = waiter.item();
    if (item != null) {
      advance(item, match, waiter.scoped() ? item.environment : after);
    } else if (accepted == null || Preference.replaces(match, accepted, after.grammar())) {
      accepted = match;
    }
  }

  private void advance(Item item, @Nullable Node matched, Environment after) {
    for (Dot stop : lookahead(after).stops(item.dot.next())) {
      add(item.advanced(stop, matched, after));
    }
  }

  /** Adds the item at each of its stops, which is nowhere if look-ahead rules it out. */
  private void schedule(Item item) {
    for (Dot stop : lookahead(item.environment).stops(item.dot)) {
      add(item.at(stop));
    }
  }

  private void add(Item item) {
    count();
    agenda.add(item);
  }

  private void count() {
    if (++work > allowance) {
      throw new WorkLimitException(token.start());
    }
  }

  private Lookahead lookahead(Environment environment) {
    Lookahead lookahead = token.spelling().under(environment.grammar());
    return collector == null ? lookahead : collector.unpruned(lookahead);
  }

  /** Appends in place, except that the shared empty list is replaced. */
  private static <T> List<T> appended(List<T> list, T element) {
    List<T> growing = list.isEmpty() ? new ArrayList<>(2) : list;
    growing.add(element);
    return growing;
  }
}
