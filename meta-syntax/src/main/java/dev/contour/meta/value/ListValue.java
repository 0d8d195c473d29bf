package dev.contour.meta.value;

import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * An immutable list. Lists share an array with room at both ends, and the first list to grow into
 * that room takes it, so a list built by {@code cons} or {@code append} costs linear time in all.
 */
public final class ListValue extends AbstractList<Value> implements Value, RandomAccess {
  public static final ListValue NIL = new ListValue(new Value[0], null, 0, 0);

  /** Which slots of a shared array have been taken. */
  private static final class Taken {
    int front;
    int back;

    Taken(int front, int back) {
      this.front = front;
      this.back = back;
    }
  }

  private final Value[] slots;

  /** Null if the array has no room. */
  private final @Nullable Taken taken;

  private final int from;
  private final int to;
  private int weight = -1;

  private ListValue(Value[] slots, @Nullable Taken taken, int from, int to) {
    this.slots = slots;
    this.taken = taken;
    this.from = from;
    this.to = to;
  }

  /** A list of the items. The array is not copied, so the caller must not change it. */
  public static ListValue of(Value... items) {
    return items.length == 0 ? NIL : new ListValue(items, null, 0, items.length);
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
    return slots[from + Objects.checkIndex(index, to - from)];
  }

  @Override
  public int size() {
    return to - from;
  }

  public ListValue rest() {
    return new ListValue(slots, taken, from + 1, to);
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
    if (taken != null && hasRoomAfter(after.size())) {
      after.copyTo(slots, to);
      taken.back += after.size();
      return new ListValue(slots, taken, from, taken.back);
    }
    if (after.taken != null && after.hasRoomBefore(size())) {
      after.taken.front -= size();
      copyTo(after.slots, after.taken.front);
      return new ListValue(after.slots, after.taken, after.taken.front, after.to);
    }
    int size = size() + after.size();
    int room = size / 2;
    Value[] larger = new Value[size + 2 * room];
    copyTo(larger, room);
    after.copyTo(larger, room + size());
    return new ListValue(larger, new Taken(room, room + size), room, room + size);
  }

  @Override
  public String description() {
    return isEmpty() ? "an empty list" : "a list";
  }

  int weight() {
    if (weight < 0) {
      long sum = 1;
      for (int i = from; i < to; i++) {
        sum += Tree.weightOf(slots[i]);
      }
      weight = (int) Math.min(sum, Integer.MAX_VALUE);
    }
    return weight;
  }

  @SuppressWarnings("ReferenceEquality") // What is unchanged is the same object.
  private boolean isFlat() {
    for (int i = from; i < to; i++) {
      Value item = slots[i];
      if (item == Bool.FALSE || item instanceof ListValue || Tree.expanded(item) != item) {
        return false;
      }
    }
    return true;
  }

  private boolean hasRoomAfter(int count) {
    return taken != null && to == taken.back && to + count <= slots.length;
  }

  private boolean hasRoomBefore(int count) {
    return taken != null && from == taken.front && count <= from;
  }

  private void copyTo(Value[] others, int index) {
    System.arraycopy(slots, from, others, index, size());
  }
}
