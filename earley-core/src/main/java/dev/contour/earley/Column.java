package dev.contour.earley;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The states that scanning has brought to an offset, before any is processed. Tokens of different
 * lengths make a short list of these, ordered by offset.
 */
final class Column {
  /**
   * A token that counts as a whole match of a symbol, starting at the frame: a hole in a template,
   * or text that recovery skipped.
   */
  record Placeholder(Frame frame, Symbol symbol, Token token) {}

  /** The goal of a parse, and the environment and arguments with which it starts. */
  record Start(Goal goal, Environment environment, @Nullable Attachment arguments) {}

  final int position;

  // A list in a bare array, as there is a column for each token.
  private Item[] scanned = new Item[2];
  private int size;

  List<Placeholder> placeholders = List.of();
  @Nullable Column next;

  /** Set only in the first column of a parse. */
  @Nullable Start start;

  Column(int position, @Nullable Column next) {
    this.position = position;
    this.next = next;
  }

  int size() {
    return size;
  }

  Item get(int index) {
    return scanned[index];
  }

  void add(Item item) {
    scanned = size < scanned.length ? scanned : Arrays.copyOf(scanned, 3 * size);
    scanned[size++] = item;
  }

  /** A copy without the later columns, so that it can be processed again. */
  Column copy() {
    Column copy = new Column(position, null);
    copy.scanned = scanned.clone();
    copy.size = size;
    copy.placeholders = placeholders;
    copy.start = start;
    return copy;
  }

  /** The column at a later position, which is made if need be. */
  Column columnAt(int offset) {
    Column before = this;
    while (before.next != null && before.next.position <= offset) {
      before = before.next;
    }
    if (before != this && before.position == offset) {
      return before;
    }
    Column made = new Column(offset, before.next);
    before.next = made;
    return made;
  }
}
