package dev.contour.earley;

import java.util.Arrays;

/**
 * The states of the current set that are yet to be processed, in an order that settles each
 * ambiguity before anything is built on it: the latest origin first, then by the dot from left to
 * right, and completed states last, inner symbols before those that wrap them.
 */
final class Agenda {
  private static final int DOT_BITS = 24;
  private static final long LEFTMOST = (1L << DOT_BITS) - 1;

  // Parallel arrays sorted by priority, the highest last. They nearly always hold only a few
  // states.
  private long[] priorities = new long[16];
  private Item[] items = new Item[16];
  private int size;
  private final Input input;

  Agenda(Input input) {
    this.input = input;
  }

  boolean isEmpty() {
    return size == 0;
  }

  void clear() {
    size = 0;
  }

  /** Whether no state starts in this frame or a later one. */
  boolean hasNothingFrom(Frame frame) {
    return size == 0 || items[size - 1].origin.order < frame.order;
  }

  /** Adds a state, or lets it compete with one that differs only in its derivation. */
  void add(Item item) {
    long priority =
        ((long) item.origin.order << DOT_BITS) + (item.dot.atEnd() ? 0 : LEFTMOST - item.dot.index);
    int place = size > 0 && priorities[size - 1] > priority ? placeAfter(priority) : size;
    for (int i = place - 1; i >= 0 && priorities[i] == priority; i--) {
      if (Preference.compete(items[i], item)) {
        items[i] = Preference.winner(items[i], item, input);
        return;
      }
    }
    if (size == items.length) {
      priorities = Arrays.copyOf(priorities, 2 * size);
      items = Arrays.copyOf(items, 2 * size);
    }
    if (place < size) {
      System.arraycopy(priorities, place, priorities, place + 1, size - place);
      System.arraycopy(items, place, items, place + 1, size - place);
    }
    priorities[place] = priority;
    items[place] = item;
    size++;
  }

  Item take() {
    int last = --size;
    Item item = items[last];
    if (last > 0 && priorities[last - 1] == priorities[last] && item.dot.atEnd()) {
      int innermost = innermost(last);
      Item chosen = items[innermost];
      items[innermost] = item;
      return chosen;
    }
    return item;
  }

  /**
   * Of the states completed over the same text, the index of one that wraps none of the others. It
   * goes first, because its match may give them a better derivation.
   */
  private int innermost(int last) {
    Frame origin = items[last].origin;
    Tables tables = origin.environment.grammar().tables();
    int best = last;
    for (int i = last - 1; i >= 0 && priorities[i] == priorities[last]; i--) {
      Symbol outer = items[best].dot.rule.symbol;
      Symbol inner = items[i].dot.rule.symbol;
      // In a cycle of unit rules each wraps the other; then the awaited symbol is the outer one.
      if (tables.wraps(outer, inner) && (!tables.wraps(inner, outer) || origin.isAwaited(outer))) {
        best = i;
      }
    }
    return best;
  }

  private int placeAfter(long priority) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (priorities[middle] <= priority) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
