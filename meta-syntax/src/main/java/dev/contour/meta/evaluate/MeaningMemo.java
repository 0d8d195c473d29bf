package dev.contour.meta.evaluate;

import dev.contour.earley.Attachment;
import dev.contour.earley.Match;
import dev.contour.earley.Node;
import dev.contour.meta.scan.TemplateParses;
import dev.contour.meta.typing.QuestionLog;
import dev.contour.meta.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * Keeps with a match the meaning that more than one reader needs, so that its action runs once.
 * Most matches are read only by their parent, and keep nothing.
 */
final class MeaningMemo {
  /**
   * A meaning, with the side effects of computing it.
   *
   * @param provisional whether it has a placeholder for what waits for types, and so holds only in
   *     mid-parse
   */
  private record Kept(Value value, Journal.Entries effects, boolean provisional)
      implements Attachment {}

  /** Stands for the meaning of a match that a variable refers to, until it is computed. */
  private enum Pending implements Attachment {
    SHARED
  }

  private final Journal journal;
  private final QuestionLog questions;

  /** How many pieces of code are running in mid-parse, each inside the last. */
  private int speculations;

  MeaningMemo(Journal journal, QuestionLog questions) {
    this.questions = questions;
    this.journal = journal;
  }

  /** Counts code that the parser of an input runs: 1 as it begins, and -1 as it ends. */
  void countSpeculation(EvaluatorInput input, int by) {
    speculations += by;
    input.countSpeculation(by);
  }

  /** Notes that a variable refers to a node. */
  void share(@Nullable Node node) {
    if (node instanceof Match match && match.meaning() == null) {
      match.setMeaning(Pending.SHARED);
    }
  }

  /** A match's meaning, with its side effects put in the journal again; null if none is kept. */
  @Nullable Value replay(Match match, EvaluatorInput input) {
    if (!(match.meaning() instanceof Kept kept)) {
      return null;
    }
    if (kept.provisional && speculations == 0) {
      match.setMeaning(Pending.SHARED);
      return null;
    }
    if (kept.provisional) {
      questions.countDeferral();
    }
    journal.replay(kept.effects, input.isSettled());
    return kept.value;
  }

  /**
   * A node's kept meaning, for code that runs after the parse; null if there is none, or a parser
   * is running code. Its side effects are not replayed, since the node's own rule has done that.
   */
  @Nullable Value settled(@Nullable Node node) {
    return speculations == 0
            && node instanceof Match match
            && match.meaning() instanceof Kept kept
            && !kept.provisional
        ? kept.value
        : null;
  }

  /** Where a match's side effects will begin, if its meaning is to be kept; otherwise null. */
  Journal.@Nullable Position startKeeping(Match match) {
    return (speculations > 0 && !TemplateParses.isShared(match))
            || match.meaning() == Pending.SHARED
        ? journal.position()
        : null;
  }

  void keep(Match match, Value value, Journal.Position start, boolean provisional) {
    match.setMeaning(new Kept(value, journal.since(start), provisional && speculations > 0));
  }
}
