package dev.contour.earley;

import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * A memo table that threads share, keyed by one or two objects. Reads take no lock and compute no
 * hash. The parser makes several look-ups a token, where a {@code ConcurrentHashMap} would need a
 * key object for each pair. Values must be immutable.
 */
final class Cache<V> {
  /** A key: compared by identity, with a precomputed hash. */
  abstract static class Key {
    private static final AtomicInteger NEXT = new AtomicInteger();

    final int hash = NEXT.getAndAdd(0x61c88647) >>> 8;
  }

  /** The slots of one entry: its two keys and its value. */
  private static final int STRIDE = 3;

  private static final int FIRST_CAPACITY = 4;

  /**
   * Open addressing, in one array so that a look-up touches little memory. A slot is written only
   * once, so a half-written entry reads as a miss.
   */
  private @Nullable Object[] slots = new Object[STRIDE * FIRST_CAPACITY];

  private int size;

  @Nullable V get(Key key) {
    return get(key, key);
  }

  // Only put writes values, and keys are compared by identity.
  @SuppressWarnings({"unchecked", "ReferenceEquality"})
  @Nullable V get(Key first, Key second) {
    @Nullable Object[] table = slots;
    for (int i = home(table, first, second); table[i] != null; i = next(table, i)) {
      if (table[i] == first && table[i + 1] == second) {
        return (V) table[i + 2];
      }
    }
    return null;
  }

  V put(Key key, V value) {
    return put(key, key, value);
  }

  synchronized V put(Key first, Key second, V value) {
    V earlier = get(first, second);
    if (earlier != null) {
      return earlier;
    }
    if (2 * STRIDE * ++size > slots.length) {
      @Nullable Object[] larger = new Object[2 * slots.length];
      for (int i = 0; i < slots.length; i += STRIDE) {
        if (slots[i] instanceof Key one && slots[i + 1] instanceof Key other) {
          insert(larger, one, other, slots[i + 2]);
        }
      }
      slots = larger;
    }
    insert(slots, first, second, value);
    return value;
  }

  synchronized void clear() {
    slots = new Object[STRIDE * FIRST_CAPACITY];
    size = 0;
  }

  private static void insert(
      @Nullable Object[] table, Key first, Key second, @Nullable Object value) {
    int i = home(table, first, second);
    while (table[i] != null) {
      i = next(table, i);
    }
    // As at the end of a constructor: the value is whole before it can be seen.
    VarHandle.releaseFence();
    table[i] = first;
    table[i + 1] = second;
    table[i + 2] = value;
  }

  private static int home(@Nullable Object[] table, Key first, Key second) {
    return STRIDE * ((first.hash + 2 * second.hash) & (table.length / STRIDE - 1));
  }

  private static int next(@Nullable Object[] table, int index) {
    return index + STRIDE == table.length ? 0 : index + STRIDE;
  }
}
