package dev.contour.meta.expand;

import dev.contour.earley.Attachment;
import dev.contour.earley.Match;
import dev.contour.earley.Node;
import dev.contour.meta.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * Keeps with a match the meaning that more than one reader needs, so that its action runs once.
 * Most matches are read only by their parent, and keep nothing.
 */
final class MeaningMemo {
  /** A meaning, with the side effects of computing it. */
  private record Kept(Value value, Journal.Entries effects) implements Attachment {}

  /** Stands for the meaning of a match that a variable refers to, until it is computed. */
  private enum Pending implements Attachment {
    SHARED
  }

  private final Journal journal;

  /** How many pieces of code are running in mid-parse, each inside the last. */
  private int speculations;

  MeaningMemo(Journal journal) {
    this.journal = journal;
  }

  /** Counts code that the parser of an input runs: 1 as it begins, and -1 as it ends. */
  void countSpeculation(ActionInput input, int by) {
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
  @Nullable Value replay(Match match, ActionInput input) {
    if (!(match.meaning() instanceof Kept kept)) {
      return null;
    }
    journal.replay(kept.effects, input.isSettled());
    return kept.value;
  }

  /**
   * A node's kept meaning, for code that runs after the parse; null if there is none, or a parser
   * is running code. Its side effects are not replayed, since the node's own rule has done that.
   */
  @Nullable Value settled(@Nullable Node node) {
    return speculations == 0 && node instanceof Match match && match.meaning() instanceof Kept kept
        ? kept.value
        : null;
  }

  /** Where a match's side effects will begin, if its meaning is to be kept; otherwise null. */
  Journal.@Nullable Position startKeeping(Match match) {
    return speculations > 0 || match.meaning() == Pending.SHARED ? journal.position() : null;
  }

  void keep(Match match, Value value, Journal.Position start) {
    match.setMeaning(new Kept(value, journal.since(start)));
  }
}
