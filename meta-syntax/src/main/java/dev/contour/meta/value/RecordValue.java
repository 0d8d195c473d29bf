package dev.contour.meta.value;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pcollections.OrderedPMap;

/**
 * An immutable map, in the order in which its keys were first put. Keys are equal as {@code ==}
 * finds them, except that a string is the same key as a symbol or name of its spelling.
 */
public final class RecordValue implements Value {
  public static final RecordValue EMPTY = new RecordValue(new Value[0], new Entry[0], null);

  /** Up to this size, copying arrays is quicker than a persistent map. */
  private static final int MOST_IN_ARRAYS = 12;

  /** A key as it was given, and its value. */
  public record Entry(Value key, Value value) {}

  /** The {@link #canonical} keys and the entries of a small record; empty for a large one. */
  private final Value[] keys;

  private final Entry[] few;

  /** The entries of a large record, by their canonical keys; null for a small one. */
  private final @Nullable OrderedPMap<Value, Entry> many;

  private int weight = -1;

  private RecordValue(Value[] keys, Entry[] few, @Nullable OrderedPMap<Value, Entry> many) {
    this.keys = keys;
    this.few = few;
    this.many = many;
  }

  public @Nullable Value get(Value key) {
    Entry entry = entryAt(canonical(key));
    return entry == null ? null : entry.value;
  }

  public RecordValue with(Value key, Value value) {
    Value canonical = canonical(key);
    Entry old = entryAt(canonical);
    Entry entry = new Entry(old == null ? key : old.key, value);
    if (many != null || (old == null && keys.length == MOST_IN_ARRAYS)) {
      OrderedPMap<Value, Entry> all = many != null ? many : OrderedPMap.empty();
      for (int i = 0; i < keys.length; i++) {
        all = all.plus(keys[i], few[i]);
      }
      return new RecordValue(EMPTY.keys, EMPTY.few, all.plus(canonical, entry));
    }
    int index = old == null ? keys.length : indexOf(canonical);
    Value[] moreKeys = new Value[Math.max(keys.length, index + 1)];
    Entry[] more = new Entry[moreKeys.length];
    System.arraycopy(keys, 0, moreKeys, 0, keys.length);
    System.arraycopy(few, 0, more, 0, few.length);
    moreKeys[index] = canonical;
    more[index] = entry;
    return new RecordValue(moreKeys, more, null);
  }

  public Collection<Entry> entries() {
    return many != null ? many.values() : List.of(few);
  }

  /**
   * A form of a value that {@code equals} compares as a key. The work is about the value's {@link
   * Tree#weightOf weight}.
   */
  public static Value canonical(Value key) {
    Value value = Tree.bare(key);
    if (value instanceof Tree tree) {
      if (tree.kind() == CommonKind.NAME || tree.kind().isNameUse()) {
        return new Str(tree.spelling());
      }
      List<Value> shape = new ArrayList<>(List.of(new Sym(tree.kind().name(), null, null)));
      tree.parts()
          .forEach(part ->
              shape.add(
                  canonical(
                      part instanceof ListValue
                          ? ListValue.copyOf(ListValue.flatten(part))
                          : part)));
      return ListValue.copyOf(shape);
    }
    if (value instanceof ListValue list) {
      return ListValue.copyOf(list.stream().map(RecordValue::canonical).toList());
    }
    if (value instanceof Num number
        && Double.isFinite(number.value())
        && number.value() == Math.rint(number.value())) {
      return new Int(new BigDecimal(number.value()).toBigInteger());
    }
    return value instanceof Sym symbol ? new Str(symbol.name()) : value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RecordValue that && canonicalEntries().equals(that.canonicalEntries());
  }

  @Override
  public int hashCode() {
    return entries().size();
  }

  @Override
  public String description() {
    return "a record";
  }

  /** How many nodes it has when nothing in it is shared. */
  int weight() {
    if (weight < 0) {
      long sum = 1;
      for (Entry entry : entries()) {
        sum += 1L + Tree.weightOf(entry.key) + Tree.weightOf(entry.value);
      }
      weight = (int) Math.min(sum, Integer.MAX_VALUE);
    }
    return weight;
  }

  private @Nullable Entry entryAt(Value canonical) {
    int index = indexOf(canonical);
    return many != null ? many.get(canonical) : index < 0 ? null : few[index];
  }

  private int indexOf(Value canonical) {
    for (int i = 0; i < keys.length; i++) {
      if ((keys[i] instanceof Str one && canonical instanceof Str other)
          ? one.value().equals(other.value())
          : keys[i].equals(canonical)) {
        return i;
      }
    }
    return -1;
  }

  private Map<Value, Value> canonicalEntries() {
    Map<Value, Value> all = new HashMap<>();
    entries().forEach(entry -> all.put(canonical(entry.key), canonical(entry.value)));
    return all;
  }
}
