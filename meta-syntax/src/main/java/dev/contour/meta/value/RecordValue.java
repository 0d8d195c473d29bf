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
  public static final RecordValue EMPTY = new RecordValue(OrderedPMap.empty());

  /** A key as it was given, and its value. */
  public record Entry(Value key, Value value) {}

  private final OrderedPMap<Value, Entry> entries;

  private int weight = -1;

  private RecordValue(OrderedPMap<Value, Entry> entries) {
    this.entries = entries;
  }

  public @Nullable Value get(Value key) {
    Entry entry = entries.get(canonical(key));
    return entry == null ? null : entry.value;
  }

  public RecordValue with(Value key, Value value) {
    Value canonical = canonical(key);
    Entry old = entries.get(canonical);
    return new RecordValue(entries.plus(canonical, new Entry(old == null ? key : old.key, value)));
  }

  public Collection<Entry> entries() {
    return entries.values();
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
          .forEach(
              part ->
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
    return entries.size();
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

  private Map<Value, Value> canonicalEntries() {
    Map<Value, Value> all = new HashMap<>();
    entries.forEach((key, entry) -> all.put(key, canonical(entry.value)));
    return all;
  }
}
