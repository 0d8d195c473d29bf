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
  private static final int TOKENS_BACK = 8;
  private static final int TOKENS_AHEAD = 30;
  private static final int GOOD_ENOUGH = 3;
  private static final int OPEN_FRAMES = 200;
  private static final int MOST_ERRORS = 100;

  /** A way to go on: processing {@code from} with {@code token} next, which may be made up. */
  private record Repair(Column from, Token token, boolean madeUp) {}

  private final Input input;
  private final Chart chart;
  private final @Nullable Column[] recent = new Column[TOKENS_BACK];
  private final List<SyntaxError> errors = new ArrayList<>();
  private final List<Token> repairs = new ArrayList<>();
  private boolean unfinished;
  private int passed;
  private int passedAtLastError = -GOOD_ENOUGH;

  Recovery(Input input, Chart chart) {
    this.input = input;
    this.chart = chart;
  }

  /** Notes a column that is about to be processed. */
  void passing(Column column) {
    // While a longer token is under way, a column does not hold the whole parse.
    recent[passed++ % TOKENS_BACK] = column.next == null ? column : null;
  }

  /** The columns to which it could go back, the oldest first, without what has followed them. */
  List<@Nullable Column> recent() {
    List<@Nullable Column> copies = new ArrayList<>(TOKENS_BACK);
    for (int back = Math.min(passed, TOKENS_BACK); back > 0; back--) {
      Column column = recent[(passed - back) % TOKENS_BACK];
      copies.add(column == null ? null : column.again());
    }
    return copies;
  }

  /**
   * Says that the input is only a beginning, so that a repair need do no more than reach its end.
   */
  void expectNoEnd() {
    unfinished = true;
  }

  /** Takes up where another left off. */
  void recall(List<@Nullable Column> columns) {
    columns.forEach(column -> recent[passed++ % TOKENS_BACK] = column);
  }

  List<SyntaxError> errors() {
    return errors;
  }

  List<Token> repairs() {
    return repairs;
  }

  /** Records the error, unless it follows so closely on the last that it is likely its echo. */
  Survey report(Column column, Token found) {
    Survey survey = survey(column, found);
    if (passed - passedAtLastError >= GOOD_ENOUGH) {
      errors.add(
          new SyntaxError(column.position, found, survey.expected(), chart.accepted() != null));
    }
    passedAtLastError = passed;
    return survey;
  }

  SyntaxError describe(Column column, Token found) {
    report(column, found);
    return errors.get(0);
  }

  /** The column from which to go on, or null if there is none. */
  @Nullable Column resume(Column column, Token found, Survey survey) {
    try {
      return errors.size() >= MOST_ERRORS ? null : repair(column, found, survey);
    } catch (WorkLimitException tooCostly) {
      return null;
    }
  }

  private @Nullable Column repair(Column column, Token found, Survey survey) {
    Repair best = null;
    int bestReach = GOOD_ENOUGH - 1;
    for (int back = 1; back <= Math.min(passed, TOKENS_BACK) && bestReach < TOKENS_AHEAD; back++) {
      Column from = back == 1 ? column : recent[(passed - back) % TOKENS_BACK];
      for (Repair repair : from == null ? List.<Repair>of() : repairsAt(from)) {
        int reach = reach(apply(repair), found.start());
        // Moving the end of a block is a large claim, which only a long run without errors bears
        // out.
        if (reach > bestReach && (reach == TOKENS_AHEAD || (back <= 2 && !movesABlock(repair)))) {
          best = repair;
          bestReach = reach;
        }
      }
    }
    Arrays.fill(recent, null);
    if (best == null) {
      return skip(found, survey);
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

  Survey survey(Column column, Token next) {
    Survey survey = new Survey();
    chart.survey(survey);
    chart.process(column.again(), next);
    chart.survey(null);
    return survey;
  }

  private List<Repair> repairsAt(Column column) {
    Token next = input.tokenAt(column.position);
    Collection<Spelling> examples = survey(column, next).examples();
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
    Column column = repair.from.again();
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

  private @Nullable Column skip(Token found, Survey survey) {
    List<Column.Filling> lists = openLists(survey, found);
    for (int offset = found.start(); ; offset = input.skip(input.tokenAt(offset))) {
      Column best = null;
      int bestReach = GOOD_ENOUGH;
      for (Column.Filling list : lists) {
        Column column = new Column(offset, null);
        Token skipped = new Token(Spelling.SKIPPED, Math.min(list.frame().start, offset), offset);
        column.fillings = List.of(new Column.Filling(list.frame(), list.symbol(), skipped));
        int reach = reach(column.again(), offset);
        if (reach > bestReach && (best == null || reach == TOKENS_AHEAD)) {
          best = column;
          bestReach = reach;
        }
      }
      if (best != null) {
        repairs.add(best.fillings.get(0).hole());
        return best;
      }
      if (input.tokenAt(offset).category() == Lexeme.Category.END) {
        return null;
      }
    }
  }

  /** For each enclosing list, the place where its unfinished element began. */
  private static List<Column.Filling> openLists(Survey survey, Token found) {
    List<Column.Filling> lists = new ArrayList<>();
    for (Frame frame : survey.openFrames(OPEN_FRAMES)) {
      for (Frame.Waiter waiter = frame.waiters; waiter != null; waiter = waiter.next()) {
        Item item = waiter.item();
        Symbol symbol = waiter.goal().symbol;
        if (symbol.form == Symbol.Form.REPETITION
            || (item != null && item.dot.rule.symbol.form == Symbol.Form.REPETITION)) {
          lists.add(new Column.Filling(frame, symbol, found));
        }
      }
    }
    return lists;
  }
}
