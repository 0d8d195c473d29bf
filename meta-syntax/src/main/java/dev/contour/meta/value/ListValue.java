package dev.contour.meta.value;

import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * An immutable list. Lists share a buffer with room at both ends, and the first list to grow into
 * that room takes it, so a list built by {@code cons} or {@code append} costs linear time in all.
 */
public final class ListValue extends AbstractList<Value> implements Value, RandomAccess {
  public static final ListValue NIL = new ListValue(new Buffer(new Value[0], 0, 0), 0, 0);

  private static final class Buffer {
    final Value[] slots;
    int front;
    int back;

    Buffer(Value[] slots, int front, int back) {
      this.slots = slots;
      this.front = front;
      this.back = back;
    }
  }

  private final Buffer buffer;
  private final int from;
  private final int to;
  private int weight = -1;

  private ListValue(Buffer buffer, int from, int to) {
    this.buffer = buffer;
    this.from = from;
    this.to = to;
  }

  /** A list of the items. The array is not copied, so the caller must not change it. */
  public static ListValue of(Value... items) {
    return items.length == 0
        ? NIL
        : new ListValue(new Buffer(items, 0, items.length), 0, items.length);
  }

  public static ListValue copyOf(List<? extends Value> items) {
    Value[] copy = new Value[items.size()];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = items.get(i);
    }
    return of(copy);
  }

  /**
   * The values in nested lists, in order; a value that is no list, alone. {@code false} adds
   * nothing.
   */
  public static List<Value> flatten(Value value) {
    Value whole = Tree.expanded(value);
    if (!(whole instanceof ListValue items)) {
      return whole == Bool.FALSE ? NIL : List.of(whole);
    }
    return items.isFlat() ? items : flattenNested(items);
  }

  private static List<Value> flattenNested(ListValue value) {
    List<Value> flat = new ArrayList<>();
    Deque<Value> open = new ArrayDeque<>();
    open.push(value);
    while (!open.isEmpty()) {
      Value next = Tree.expanded(open.pop());
      if (next instanceof ListValue list) {
        for (int i = list.size() - 1; i >= 0; i--) {
          open.push(list.get(i));
        }
      } else if (next != Bool.FALSE) {
        flat.add(next);
      }
    }
    return flat;
  }

  @Override
  public Value get(int index) {
    return buffer.slots[from + Objects.checkIndex(index, to - from)];
  }

  @Override
  public int size() {
    return to - from;
  }

  public ListValue rest() {
    return new ListValue(buffer, from + 1, to);
  }

  /** How many items {@link #plus} has to copy. */
  public int costOfPlus(ListValue after) {
    return hasRoomAfter(after.size())
        ? after.size()
        : after.hasRoomBefore(size()) ? size() : size() + after.size();
  }

  /** This list and then another. */
  public ListValue plus(ListValue after) {
    if (isEmpty() || after.isEmpty()) {
      return isEmpty() ? after : this;
    }
    if (hasRoomAfter(after.size())) {
      after.copyTo(buffer.slots, to);
      buffer.back += after.size();
      return new ListValue(buffer, from, buffer.back);
    }
    if (after.hasRoomBefore(size())) {
      after.buffer.front -= size();
      copyTo(after.buffer.slots, after.buffer.front);
      return new ListValue(after.buffer, after.buffer.front, after.to);
    }
    int size = size() + after.size();
    int room = size / 2;
    Value[] slots = new Value[size + 2 * room];
    copyTo(slots, room);
    after.copyTo(slots, room + size());
    return new ListValue(new Buffer(slots, room, room + size), room, room + size);
  }

  @Override
  public String description() {
    return isEmpty() ? "an empty list" : "a list";
  }

  int weight() {
    if (weight < 0) {
      long sum = 1;
      for (int i = from; i < to; i++) {
        sum += Tree.weightOf(buffer.slots[i]);
      }
      weight = (int) Math.min(sum, Integer.MAX_VALUE);
    }
    return weight;
  }

  private boolean isFlat() {
    for (int i = from; i < to; i++) {
      Value item = buffer.slots[i];
      if (item == Bool.FALSE || item instanceof ListValue || Tree.expanded(item) != item) {
        return false;
      }
    }
    return true;
  }

  private boolean hasRoomAfter(int count) {
    return to == buffer.back && to + count <= buffer.slots.length;
  }

  private boolean hasRoomBefore(int count) {
    return from == buffer.front && count <= from;
  }

  private void copyTo(Value[] slots, int index) {
    System.arraycopy(buffer.slots, from, slots, index, size());
  }
}
