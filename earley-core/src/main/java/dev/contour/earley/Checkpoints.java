package dev.contour.earley;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a parse without errors leaves behind so that one block of it can be read again: the states
 * at each brace. If the new text brings the parser from the states at the opening brace to those at
 * the closing one, all that follows would go as before, and the old parse stands for it.
 */
public final class Checkpoints {
  /**
   * All that the parser knew after a brace.
   *
   * @param recent the columns to which recovery could go back, the oldest first
   * @param resumable whether nothing had looked beyond the brace
   */
  record Checkpoint(Column column, List<@Nullable Column> recent, int frames, boolean resumable) {}

  private final NavigableMap<Integer, Checkpoint> checkpoints = new TreeMap<>();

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
   * Code has run that can see the meanings of this text, so an edit there could change its course.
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

  /** The new match for a block, if a column has just the states that followed the old one. */
  @Nullable Match rejoin(Match block, Column column) {
    List<Item> before = requireNonNull(checkpoints.get(block.end())).column.scanned;
    if (column.next != null
        || !column.placeholders.isEmpty()
        || column.scanned.size() != before.size()) {
      return null;
    }
    Match match = null;
    for (int i = 0; i < before.size(); i++) {
      Item now = column.scanned.get(i);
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

  private static boolean areSameState(Item one, Item other) {
    return one.dot == other.dot
        && one.origin == other.origin
        && one.environment == other.environment
        && Objects.equals(one.variables, other.variables);
  }
}
