package dev.contour.earley;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The parser's states after each brace of a parse without errors, saved so that one edited block
 * can be reparsed alone. If the new text takes the parser from the saved states at the opening
 * brace to the saved states at the closing one, the rest would parse as before, and the old result
 * is kept for it.
 */
public final class Checkpoints {
  /**
   * The parser's state just after a brace.
   *
   * @param recent the columns to which recovery could go back, the oldest first
   * @param frames how many frames had been made
   * @param resumable whether nothing had looked beyond the brace
   */
  record Checkpoint(Column column, List<@Nullable Column> recent, int frames, boolean resumable) {}

  private final NavigableMap<Integer, Checkpoint> checkpoints = new TreeMap<>();

  /** Saves a column, unless its scanned items are not the whole state of the parse. */
  void save(Column column, Recovery recovery, Chart chart, Input input) {
    if (column.next == null && column.placeholders.isEmpty()) {
      checkpoints.put(
          column.position,
          new Checkpoint(
              column.copy(),
              recovery.recent(),
              chart.framesMade(),
              input.furthestRead() <= column.position));
    }
  }

  /**
   * Drops the checkpoints in text that a rule's code has inspected, because an edit there could
   * change what that code does.
   */
  void discardWithin(int from, int to) {
    checkpoints.subMap(from, false, to, true).clear();
  }

  /** Where to resume for a match that begins with a brace; null if that cannot be done. */
  @Nullable Checkpoint atStartOf(Match block) {
    Checkpoint opened = checkpoints.get(block.start() + 1);
    return opened != null && opened.resumable && checkpoints.containsKey(block.end())
        ? opened
        : null;
  }

  /**
   * The block's new match, if the column has the same states as followed the old one; otherwise
   * null.
   */
  @Nullable Match rejoin(Match block, Column column) {
    Column before = requireNonNull(checkpoints.get(block.end())).column;
    if (column.next != null || !column.placeholders.isEmpty() || column.size() != before.size()) {
      return null;
    }
    Match match = null;
    for (int i = 0; i < before.size(); i++) {
      Item now = column.get(i);
      if (!areSameState(before.get(i), now)) {
        return null;
      }
      if (match == null
          && now.dot.rule == block.rule
          && now.dot.atEnd()
          && now.origin.start == block.start()) {
        match = new Match(now, column.position, now.children(), null);
      }
    }
    return match;
  }

  @SuppressWarnings("ReferenceEquality") // Environments are compared by identity.
  private static boolean areSameState(Item one, Item other) {
    return one.dot == other.dot
        && one.origin == other.origin
        && one.environment == other.environment
        && Objects.equals(one.variables, other.variables);
  }
}
