package dev.contour.earley;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the changes that make a text parse, for an editor. Text that is being typed mostly lacks
 * its end. So before it falls back on {@link Recovery}, it finishes the open rules by their
 * shortest endings, from the inside out, until the text that follows can be read (Röhrich, 1980).
 */
public final class Mender {
  /** What the language and the editor know of the text. */
  public interface Hints {
    /** Where the user is typing; -1 if nowhere. */
    int cursor();

    /** Whether a line ends between two offsets. */
    boolean hasLineEnd(int from, int to);

    /** How many more blocks the text opens than it closes. */
    int unclosedBlocks();

    /** Whether an error lies inside a token, where only a change of characters can help. */
    boolean isInToken(SyntaxError error);
  }

  /** A range of the text, and the tokens to put in its place. */
  public record Change(int start, int end, List<Spelling> tokens) {}

  /**
   * What mending gave.
   *
   * @param tree the parse, with the changes; null if it did not reach the end
   * @param inToken the error inside a token at which it stopped; null if none
   */
  public record Result(List<Change> changes, @Nullable Node tree, @Nullable SyntaxError inToken) {}

  /**
   * Tokens that were put in at a column, the column after them, and how many real tokens can then
   * be read.
   */
  private record Ending(List<Spelling> tokens, Column after, int reach) {}

  private static final int TOKENS_AHEAD = 30;

  /** The reach that is enough at the end of a line, if nothing reads further. */
  private static final int LEAST_REACH = 5;

  private static final int LONGEST_ENDING = 80;

  private final Parser parser;
  private final Input input;
  private final Hints hints;
  private final Chart chart;
  private final Recovery recovery;
  private final ShortestTexts shortest;
  private final List<Change> changes = new ArrayList<>();
  private int blocksClosed;

  Mender(Parser parser, Column first, Hints hints) {
    this.parser = parser;
    this.input = parser.input();
    this.hints = hints;
    this.chart = new Chart(parser, first);
    this.recovery = new Recovery(input, chart);
    this.shortest = new ShortestTexts(input);
  }

  Result mend(Column first) {
    boolean passedCursor = false;
    Column column = first;
    while (column != null) {
      if (column.position == hints.cursor() && column.next == null && !passedCursor) {
        passedCursor = true;
        column = endAtCursor(column);
      }
      Token token = input.tokenAt(column.position);
      recovery.remember(column);
      chart.process(column, token);
      if (token.category() == Lexeme.Category.END && chart.accepted() != null) {
        return new Result(changes, chart.accepted(), null);
      }
      if (column.next != null) {
        column = column.next;
        continue;
      }
      ExpectedCollector collector = recovery.report(column, token);
      SyntaxError error = new SyntaxError(column.position, token, collector.expected(), false);
      if (hints.isInToken(error)) {
        return new Result(changes, null, error);
      }
      parser.refillAllowance();
      Column ended = endBefore(column, token);
      column = ended != null ? ended : recover(column, token, collector);
      parser.refillAllowance();
    }
    return new Result(changes, null, null);
  }

  /**
   * A word on the next line may well continue what is being typed, as a variable's name does a
   * type. It is not meant to.
   */
  private Column endAtCursor(Column column) {
    Token next = input.tokenAt(column.position);
    int reach = reach(column.copy(), next.start());
    if (reach == TOKENS_AHEAD && !(next.category() == Lexeme.Category.WORD && endsLine(column))) {
      return column;
    }
    Ending ending = ending(column, next);
    return ending != null && ending.reach >= Math.max(reach, 1) ? take(ending) : column;
  }

  /**
   * Ends the open rules at the last line end before an error, or else at the error. Null if that
   * does not help.
   */
  private @Nullable Column endBefore(Column column, Token found) {
    List<@Nullable Column> recent =
        found.category() == Lexeme.Category.END ? List.of() : recovery.recent();
    Ending best = null;
    for (int i = recent.size() - 1; i >= 0 && (best == null || best.reach < TOKENS_AHEAD); i--) {
      Column from = recent.get(i);
      Ending ending = from != null && endsLine(from) ? ending(from, found) : null;
      best = ending != null && (best == null || ending.reach > best.reach) ? ending : best;
    }
    if (best == null || best.reach < TOKENS_AHEAD) {
      Ending here = ending(column, found);
      best = here != null && here.reach == TOKENS_AHEAD ? here : best;
    }
    return best == null || best.reach < LEAST_REACH ? null : take(best);
  }

  private @Nullable Column recover(Column column, Token found, ExpectedCollector collector) {
    Column resumed = recovery.resume(column, found, collector);
    if (resumed != null) {
      Token repair = recovery.repairs().getLast();
      boolean removes =
          repair.spelling() == Spelling.SKIPPED || repair.equals(input.tokenAt(repair.start()));
      changes.add(
          new Change(
              repair.start(), repair.end(), removes ? List.of() : List.of(repair.spelling())));
    }
    return resumed;
  }

  private Column take(Ending ending) {
    changes.add(new Change(ending.after.position, ending.after.position, ending.tokens));
    blocksClosed += blocksClosedBy(ending.tokens);
    recovery.forgetRecent();
    return ending.after;
  }

  /**
   * Of the endings that can be put in at a column, the shortest that reads furthest from a token
   * on; null if none reads.
   */
  private @Nullable Ending ending(Column start, Token from) {
    boolean atEnd = input.tokenAt(start.position).category() == Lexeme.Category.END;
    List<Spelling> tokens = new ArrayList<>();
    List<Integer> steps = new ArrayList<>();
    Ending best = null;
    Column column = start;
    for (int closed = blocksClosed; tokens.size() < LONGEST_ENDING; ) {
      List<Spelling> rest = restOfOutermostRule(column, steps);
      closed += blocksClosedBy(rest);
      if (rest.isEmpty() || (!atEnd && closed > blocksClosed && closed > hints.unclosedBlocks())) {
        break;
      }
      for (Spelling token : rest) {
        steps.add(chart.framesMade());
        column = requireNonNull(after(column, List.of(token)));
        tokens.add(token);
        int reach =
            atEnd ? (accepts(column) ? TOKENS_AHEAD : 0) : reach(column.copy(), from.start());
        if (reach == TOKENS_AHEAD) {
          return new Ending(tokens, column.copy(), reach);
        }
        best =
            reach > (best == null ? 0 : best.reach)
                ? new Ending(List.copyOf(tokens), column.copy(), reach)
                : best;
      }
    }
    return best;
  }

  /**
   * The shortest way to finish a rule that began first, among those that wait at a column. One that
   * leads back to an earlier rule comes before one that only makes the same phrase longer. None if
   * the goal is complete.
   */
  private List<Spelling> restOfOutermostRule(Column column, List<Integer> steps) {
    List<Item> waiting = waitingAt(column);
    long origin = firstOrigin(waiting, column, steps);
    List<List<Spelling>> rests =
        waiting.stream()
            .filter(item -> originOf(item, column, steps) == origin)
            .flatMap(item ->
                Stream.ofNullable(shortest.from(item.dot, item.environment.grammar().tables())))
            .sorted(Comparator.comparingInt(ShortestTexts.Text::cost))
            .map(ShortestTexts.Text::tokens)
            .filter(tokens -> !tokens.isEmpty())
            .toList();
    List<Spelling> first = List.of();
    for (List<Spelling> rest : rests) {
      Column next = after(column, rest);
      if (next != null && firstOrigin(waitingAt(next), column, steps) < origin) {
        return rest;
      }
      first = next != null && first.isEmpty() ? rest : first;
    }
    return first;
  }

  private List<Item> waitingAt(Column column) {
    List<Item> waiting = recovery.collectExpected(column, input.tokenAt(column.position)).waiting();
    return chart.accepted() != null ? List.of() : waiting;
  }

  private static long firstOrigin(List<Item> waiting, Column column, List<Integer> steps) {
    return waiting.stream().mapToLong(item -> originOf(item, column, steps)).min().orElse(-1);
  }

  /**
   * Where a state began, with each token that was put in counted as a character.
   *
   * @param steps how many frames the chart had made before each such token
   */
  private static long originOf(Item item, Column column, List<Integer> steps) {
    return item.origin.position < column.position
        ? item.origin.position
        : column.position + steps.stream().filter(made -> made <= item.origin.order).count();
  }

  private @Nullable Column after(Column start, List<Spelling> tokens) {
    Column column = start;
    for (int i = 0; column != null && i < tokens.size(); i++) {
      Column copy = column.copy();
      chart.process(copy, new Token(tokens.get(i), start.position, start.position));
      column = copy.next;
    }
    return column;
  }

  private boolean accepts(Column column) {
    chart.process(column.copy(), input.tokenAt(column.position));
    return chart.accepted() != null;
  }

  /** How many tokens at or after the offset can be read from this column on. */
  private int reach(Column from, int offset) {
    int reach = 0;
    for (Column column = from; column != null && reach < TOKENS_AHEAD; column = column.next) {
      Token token = input.tokenAt(column.position);
      chart.process(column, token);
      if (token.category() == Lexeme.Category.END
          && (chart.accepted() != null || hints.unclosedBlocks() > 0)) {
        return TOKENS_AHEAD;
      }
      reach += token.start() >= offset && column.next != null ? 1 : 0;
    }
    return reach;
  }

  private boolean endsLine(Column column) {
    return hints.hasLineEnd(column.position, input.tokenAt(column.position).start());
  }

  /**
   * The rest of a rule closes each block that it opens, so a brace with no partner closes one of
   * the user's.
   */
  private int blocksClosedBy(List<Spelling> rest) {
    return (int) rest.stream().filter(token -> input.delimitsBlock(new Token(token, 0, 0))).count()
        % 2;
  }
}
