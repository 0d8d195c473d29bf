package dev.contour.earley;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * A memo table that threads share, keyed by one or two objects. Reads take no lock and compute no
 * hash. The parser makes several look-ups a token, where a {@code ConcurrentHashMap} would need a
 * key object for each pair. Values are published without synchronization, so their fields must be
 * final.
 */
final class Cache<V> {
  /** A key: compared by identity, with a precomputed hash. */
  abstract static class Key {
    private static final AtomicInteger NEXT = new AtomicInteger();

    final int hash = NEXT.getAndAdd(0x61c88647) >>> 8;
  }

  private record Entry<V>(Key first, Key second, V value, @Nullable Entry<V> next) {}

  private @Nullable Entry<V>[] buckets = newBuckets(4);
  private int size;

  @Nullable V get(Key key) {
    return get(key, key);
  }

  @Nullable V get(Key first, Key second) {
    @Nullable Entry<V>[] table = buckets;
    for (Entry<V> entry = table[index(first, second, table.length)];
        entry != null;
        entry = entry.next) {
      if (entry.first == first && entry.second == second) {
        return entry.value;
      }
    }
    return null;
  }

  V put(Key key, V value) {
    return put(key, key, value);
  }

  synchronized V put(Key first, Key second, V value) {
    if (2 * ++size > buckets.length) {
      @Nullable Entry<V>[] larger = newBuckets(4 * buckets.length);
      for (Entry<V> bucket : buckets) {
        for (Entry<V> entry = bucket; entry != null; entry = entry.next) {
          insert(larger, entry.first, entry.second, entry.value);
        }
      }
      buckets = larger;
    }
    insert(buckets, first, second, value);
    return value;
  }

  private static <V> void insert(@Nullable Entry<V>[] table, Key first, Key second, V value) {
    int index = index(first, second, table.length);
    table[index] = new Entry<>(first, second, value, table[index]);
  }

  private static int index(Key first, Key second, int length) {
    return (first.hash + 2 * second.hash) & (length - 1);
  }

  @SuppressWarnings("unchecked") // Java has no arrays of a generic type.
  private static <V> @Nullable Entry<V>[] newBuckets(int length) {
    return (Entry<V>[]) new Entry<?>[length];
  }

  synchronized void clear() {
    buckets = newBuckets(4);
    size = 0;
  }
}
