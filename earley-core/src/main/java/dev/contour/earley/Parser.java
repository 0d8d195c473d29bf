package dev.contour.earley;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Parses one input. It belongs to one thread; grammars may be shared. */
public final class Parser {
  /**
   * The result of a parse.
   *
   * @param tree null if the input could not be read to its end, even with repairs
   * @param repairs the tokens that recovery inserted, deleted or put in place of skipped text
   */
  public record Result(@Nullable Node tree, List<SyntaxError> errors, List<Token> repairs) {}

  /**
   * The result of parsing a prefix of the text.
   *
   * @param match null if no prefix matches
   * @param stop the offset of the token at which the parse stopped
   * @param error says what was expected there
   */
  public record Prefix(@Nullable Node match, int stop, Supplier<SyntaxError> error) {}

  /**
   * What could follow an input.
   *
   * @param positions each position in a rule whose terminal could come next
   * @param end where the text that was read ends; only blanks and comments follow
   * @param last the last token at which the parser stood; it may have begun a longer one, or an
   *     error
   */
  public record Continuations(
      List<SyntaxError.Progress> positions, int end, @Nullable Token last) {}

  /** The key under which the result of a look-ahead element is memoized. */
  private record PeekQuery(
      Element element, int position, Environment environment, @Nullable Attachment arguments) {}

  /** The allowance holds at most this many tokens' worth of work. */
  private static final long BURST_TOKENS = 4_000;

  private final Input input;
  private final int workPerToken;
  private final Map<PeekQuery, Boolean> peeks = new HashMap<>();
  private @Nullable Checkpoints checkpoints;
  private long states;

  // How many more states may be made. Each new token adds workPerToken, up to a cap, so that one
  // costly token can use what cheap ones left over.
  private long allowance;
  private int furthest = -1;

  /**
   * Makes a parser.
   *
   * @param workPerToken how many states a token may take on average, before a {@link
   *     WorkLimitException}
   */
  public Parser(Input input, int workPerToken) {
    this.input = input;
    this.workPerToken = workPerToken;
    refillAllowance();
  }

  /** Parses from the offset to the end of the input, and stops at the first error. */
  public Result parse(Goal goal, Environment environment, int from) {
    return parse(new Column.Start(goal, environment, null), from, false);
  }

  /** The same, without the work of saying what is wrong; null if anything is. */
  public @Nullable Node tryParse(Goal goal, Environment environment, int from) {
    Column first = firstColumn(new Column.Start(goal, environment, null), from);
    Chart chart = new Chart(this, first);
    for (Column column = first; column != null; column = column.next) {
      Token token = input.tokenAt(column.position);
      chart.process(column, token);
      if (token.category() == Lexeme.Category.END && chart.accepted() != null) {
        return chart.accepted();
      }
    }
    return null;
  }

  /** Parses from the offset to the end of the input, and resumes after each error. */
  public Result parseAndRecover(Goal goal, Environment environment, int from) {
    return parse(new Column.Start(goal, environment, null), from, true);
  }

  /** Makes the next parse save its checkpoints there, for {@link #reparse}; null saves none. */
  public Parser recording(@Nullable Checkpoints newCheckpoints) {
    checkpoints = newCheckpoints;
    return this;
  }

  /**
   * Reparses one block of an earlier parse, when only the text between its braces has changed.
   *
   * @param end where the block ends now
   * @return the new block, or no tree if the edit could affect the parse outside it
   */
  public Result reparse(Checkpoints earlier, Match block, int end) {
    Checkpoints.Checkpoint checkpoint = earlier.atStartOf(block);
    if (checkpoint == null) {
      return new Result(null, List.of(), List.of());
    }
    Pass pass = new Pass(checkpoint.column().copy(), true);
    pass.chart.continueFrameNumbersFrom(checkpoint.frames());
    pass.recovery.restore(checkpoint.recent());
    Column column = pass.first;
    while (column != null && column.position < end) {
      Token token = input.tokenAt(column.position);
      column = token.category() == Lexeme.Category.END ? null : pass.step(column, token);
    }
    Match match = column != null && column.position == end ? earlier.rejoin(block, column) : null;
    return new Result(match, pass.recovery.errors(), pass.recovery.repairs());
  }

  /** For completion: what could follow the input. Errors in it are repaired on the way. */
  public Continuations continuations(Goal goal, Environment environment) {
    Pass pass = new Pass(firstColumn(new Column.Start(goal, environment, null), 0), true);
    pass.recovery.allowUnfinishedInput();
    Column column = pass.first;
    Token last = null;
    while (column != null) {
      Token token = input.tokenAt(column.position);
      if (token.category() == Lexeme.Category.END) {
        return new Continuations(
            pass.recovery.collectExpected(column, token).terminals(), column.position, last);
      }
      last = token;
      column = pass.step(column, token);
    }
    return new Continuations(List.of(), 0, last);
  }

  /** For an editor: the changes that would make the input parse. */
  public Mender.Result mend(Goal goal, Environment environment, Mender.Hints hints) {
    Column first = firstColumn(new Column.Start(goal, environment, null), 0);
    return new Mender(this, first, hints).mend(first);
  }

  private Result parse(Column.Start start, int from, boolean recovering) {
    Pass pass = new Pass(firstColumn(start, from), recovering);
    Column column = pass.first;
    while (column != null) {
      Token token = input.tokenAt(column.position);
      column = pass.step(column, token);
      if (checkpoints != null && column != null && input.delimitsBlock(token)) {
        checkpoints.save(column, pass.recovery, pass.chart, input);
      }
    }
    List<Token> repairs = pass.accepted == null ? List.of() : pass.recovery.repairs();
    return new Result(pass.accepted, pass.recovery.errors(), repairs);
  }

  /** The longest match that starts at the offset, whatever follows it. */
  public Prefix longest(
      Goal goal, Environment environment, @Nullable Attachment arguments, int from) {
    return prefix(new Column.Start(goal, environment, arguments), from, true);
  }

  /** How many states the parser has made so far. */
  public long states() {
    return states;
  }

  Input input() {
    return input;
  }

  /**
   * Notes that a rule's code is about to inspect this text, so no block in it can be reparsed
   * alone.
   */
  void noteVisibleToCode(int from, int to) {
    if (checkpoints != null) {
      checkpoints.discardWithin(from, to);
    }
  }

  /** How many states the set at an offset may make. */
  long allowanceAt(int position) {
    if (position > furthest) {
      furthest = position;
      allowance = Math.min(allowance + workPerToken, BURST_TOKENS * workPerToken);
    }
    return allowance;
  }

  void countStates(int made) {
    states += made;
    allowance -= made;
  }

  void refillAllowance() {
    allowance = BURST_TOKENS * workPerToken;
  }

  /** Whether a look-ahead's target matches the text that follows the state. */
  boolean matchesAhead(Element element, State state) {
    if (element instanceof Element.Computed computed) {
      Element.Target target = computed.resolve(state);
      return target != null
          && matchesAhead(
              new PeekQuery(
                  target.element(), state.end(), target.environment(), target.arguments()));
    }
    return matchesAhead(new PeekQuery(element, state.end(), state.environment(), null));
  }

  private boolean matchesAhead(PeekQuery query) {
    if (query.element instanceof Terminal terminal) {
      Token token = input.tokenAt(query.position);
      return token.spelling().under(query.environment.grammar()).mayStart(terminal)
          && terminal.match(input, query.position, token, query.environment) != null;
    }
    // The provisional answer is false, so a look-ahead that depends on itself fails and does not
    // loop.
    Boolean known = peeks.putIfAbsent(query, false);
    if (known != null) {
      return known;
    }
    boolean found =
        query.element instanceof Element.Call call
            && prefix(
                        new Column.Start(call.goal(), query.environment, query.arguments),
                        query.position,
                        false)
                    .match
                != null;
    peeks.put(query, found);
    return found;
  }

  /** Parses until no state can go on or, unless {@code longest}, until the first match. */
  private Prefix prefix(Column.Start start, int from, boolean longest) {
    Column column = firstColumn(start, from);
    Chart chart = new Chart(this, column);
    Node found = null;
    while (true) {
      Token token = input.tokenAt(column.position);
      chart.process(column, token);
      found = chart.accepted() != null ? chart.accepted() : found;
      if (column.next == null || (found != null && !longest)) {
        Column last = column;
        return new Prefix(
            found, token.start(), () -> new Recovery(input, chart).describe(last, token));
      }
      column = column.next;
    }
  }

  private static Column firstColumn(Column.Start start, int position) {
    Column column = new Column(position, null);
    column.start = start;
    return column;
  }

  /** One pass from left to right: a chart, and the recovery that reports and repairs its errors. */
  private final class Pass {
    final Column first;
    final Chart chart;
    final Recovery recovery;
    private final boolean recovering;

    /** The match of the goal, once the whole input has been accepted. */
    @Nullable Node accepted;

    Pass(Column first, boolean recovering) {
      this.first = first;
      this.chart = new Chart(Parser.this, first);
      this.recovery = new Recovery(input, chart);
      this.recovering = recovering;
    }

    /**
     * Processes a column with the token that follows it. If no state takes the token, that is
     * reported as an error, and repaired if this pass recovers.
     *
     * @return the next column; null if the input has been accepted, or the parse cannot go on
     */
    @Nullable Column step(Column column, Token token) {
      recovery.remember(column);
      chart.process(column, token);
      if (token.category() == Lexeme.Category.END && chart.accepted() != null) {
        accepted = chart.accepted();
        return null;
      }
      if (column.next != null) {
        return column.next;
      }
      ExpectedCollector collector = recovery.report(column, token);
      refillAllowance();
      Column resumed = recovering ? recovery.resume(column, token, collector) : null;
      refillAllowance();
      return resumed;
    }
  }
}
