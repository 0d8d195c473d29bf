package dev.contour.earley;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gets a parse going again after an error, knowing nothing of the language. First it tries to
 * insert, delete or replace one token at or just before the error, and takes the repair that reads
 * furthest (Burke and Fisher, 1987). Failing that, it gives up on an element of some enclosing list
 * and skips to where that list can go on.
 */
final class Recovery {

  /** How many tokens before an error a repair may be made. */
  private static final int TOKENS_BACK = 8;

  /** How many tokens a trial reads at most. A repair that gets this far is taken to be right. */
  private static final int TOKENS_AHEAD = 30;

  /**
   * How many tokens a repair must let the parser read, and how many must separate two reported
   * errors.
   */
  private static final int MIN_TOKENS_READ = 3;

  private static final int MAX_OPEN_FRAMES = 200;
  private static final int MAX_ERRORS = 100;

  /**
   * A candidate repair: process {@code from} with {@code token} next, which is made up for an
   * insertion or a replacement.
   */
  private record Repair(Column from, Token token, boolean madeUp) {}

  private final Input input;
  private final Chart chart;
  private final @Nullable Column[] recent = new Column[TOKENS_BACK];
  private final List<SyntaxError> errors = new ArrayList<>();
  private final List<Token> repairs = new ArrayList<>();
  private boolean unfinished;
  private int passed;
  private int passedAtLastError = -MIN_TOKENS_READ;

  Recovery(Input input, Chart chart) {
    this.input = input;
    this.chart = chart;
  }

  /** Notes a column that is about to be processed. */
  void remember(Column column) {
    // If a longer token has already reached a later column, this one is not the whole state of the
    // parse, and no repair can start from it.
    recent[passed++ % TOKENS_BACK] = column.next == null ? column : null;
  }

  /** Copies of the columns at which a repair could start, the oldest first. */
  List<@Nullable Column> recent() {
    List<@Nullable Column> copies = new ArrayList<>(TOKENS_BACK);
    for (int back = Math.min(passed, TOKENS_BACK); back > 0; back--) {
      Column column = recent[(passed - back) % TOKENS_BACK];
      copies.add(column == null ? null : column.copy());
    }
    return copies;
  }

  /**
   * Treats the input as unfinished, so that a repair need only reach its end and not complete the
   * goal.
   */
  void allowUnfinishedInput() {
    unfinished = true;
  }

  /** Restores the {@link #recent} columns of a checkpoint. */
  void restore(List<@Nullable Column> columns) {
    columns.forEach(column -> recent[passed++ % TOKENS_BACK] = column);
  }

  /** Makes sure that no later repair starts before this point. */
  void forgetRecent() {
    Arrays.fill(recent, null);
  }

  List<SyntaxError> errors() {
    return errors;
  }

  List<Token> repairs() {
    return repairs;
  }

  /**
   * Finds what was expected, and records an error unless the last one is so close that it probably
   * caused this one.
   */
  ExpectedCollector report(Column column, Token found) {
    ExpectedCollector collector = collectExpected(column, found);
    if (passed - passedAtLastError >= MIN_TOKENS_READ) {
      errors.add(
          new SyntaxError(column.position, found, collector.expected(), chart.accepted() != null));
    }
    passedAtLastError = passed;
    return collector;
  }

  SyntaxError describe(Column column, Token found) {
    report(column, found);
    return errors.get(0);
  }

  /** The column from which to go on, or null if there is none. */
  @Nullable Column resume(Column column, Token found, ExpectedCollector collector) {
    try {
      return errors.size() >= MAX_ERRORS ? null : repair(column, found, collector);
    } catch (WorkLimitException tooCostly) {
      return null;
    }
  }

  private @Nullable Column repair(Column column, Token found, ExpectedCollector collector) {
    Repair best = null;
    int bestReach = MIN_TOKENS_READ - 1;
    for (int back = 1; back <= Math.min(passed, TOKENS_BACK) && bestReach < TOKENS_AHEAD; back++) {
      Column from = back == 1 ? column : recent[(passed - back) % TOKENS_BACK];
      for (Repair repair : from == null ? List.<Repair>of() : repairsAt(from)) {
        int reach = reach(apply(repair), found.start());
        // A repair that is far back, or that adds or removes a brace, is taken only if the whole
        // trial succeeds.
        if (reach > bestReach && (reach == TOKENS_AHEAD || (back <= 2 && !movesABlock(repair)))) {
          best = repair;
          bestReach = reach;
        }
      }
    }
    forgetRecent();
    if (best == null) {
      return skip(found, collector);
    }
    if (best.madeUp) {
      repairs.add(best.token);
    } else {
      repairs.add(input.tokenAt(best.from.position));
    }
    return apply(best);
  }

  private boolean movesABlock(Repair repair) {
    boolean removes = repair.token.end() > repair.from.position;
    return (repair.madeUp && input.delimitsBlock(repair.token))
        || (removes && input.delimitsBlock(input.tokenAt(repair.from.position)));
  }

  /** Processes a copy of the column with nothing pruned, to learn what could follow it. */
  ExpectedCollector collectExpected(Column column, Token next) {
    ExpectedCollector collector = new ExpectedCollector();
    chart.setCollector(collector);
    chart.process(column.copy(), next);
    chart.setCollector(null);
    return collector;
  }

  private List<Repair> repairsAt(Column column) {
    Token next = input.tokenAt(column.position);
    Collection<Spelling> examples = collectExpected(column, next).examples();
    List<Repair> candidates = new ArrayList<>();
    for (Spelling example : examples) {
      candidates.add(
          new Repair(column, new Token(example, column.position, column.position), true));
    }
    if (next.category() != Lexeme.Category.END) {
      candidates.add(new Repair(column, input.tokenAt(next.end()), false));
      for (Spelling example : examples) {
        candidates.add(new Repair(column, new Token(example, next.start(), next.end()), true));
      }
    }
    return candidates;
  }

  private @Nullable Column apply(Repair repair) {
    Column column = repair.from.copy();
    chart.process(column, repair.token);
    return column.next;
  }

  /** How many tokens at or after the offset can be read from this column on. */
  private int reach(@Nullable Column from, int offset) {
    int reach = 0;
    for (Column column = from; column != null && reach < TOKENS_AHEAD; column = column.next) {
      Token token = input.tokenAt(column.position);
      chart.process(column, token);
      if (token.category() == Lexeme.Category.END && (unfinished || chart.accepted() != null)) {
        return TOKENS_AHEAD;
      }
      reach += token.start() >= offset && column.next != null ? 1 : 0;
    }
    return reach;
  }

  /**
   * Panic mode: skips tokens until some enclosing list can go on, with the skipped text as one
   * element.
   */
  private @Nullable Column skip(Token found, ExpectedCollector collector) {
    List<Column.Placeholder> lists = openLists(collector, found);
    for (int offset = found.start(); ; offset = input.skip(input.tokenAt(offset))) {
      Column best = null;
      int bestReach = MIN_TOKENS_READ;
      for (Column.Placeholder list : lists) {
        Column column = new Column(offset, null);
        Token skipped = new Token(Spelling.SKIPPED, Math.min(list.frame().start, offset), offset);
        column.placeholders = List.of(new Column.Placeholder(list.frame(), list.symbol(), skipped));
        int reach = reach(column.copy(), offset);
        if (reach > bestReach && (best == null || reach == TOKENS_AHEAD)) {
          best = column;
          bestReach = reach;
        }
      }
      if (best != null) {
        repairs.add(best.placeholders.get(0).token());
        return best;
      }
      if (input.tokenAt(offset).category() == Lexeme.Category.END) {
        return null;
      }
    }
  }

  /** For each enclosing list, the place where its unfinished element began. */
  private static List<Column.Placeholder> openLists(ExpectedCollector collector, Token found) {
    List<Column.Placeholder> lists = new ArrayList<>();
    for (Frame frame : collector.openFrames(MAX_OPEN_FRAMES)) {
      for (Frame.Waiter waiter = frame.waiters; waiter != null; waiter = waiter.next()) {
        Item item = waiter.item();
        Symbol symbol = waiter.goal().symbol;
        if (symbol.form == Symbol.Form.REPETITION
            || (item != null && item.dot.rule.symbol.form == Symbol.Form.REPETITION)) {
          lists.add(new Column.Placeholder(frame, symbol, found));
        }
      }
    }
    return lists;
  }
}
