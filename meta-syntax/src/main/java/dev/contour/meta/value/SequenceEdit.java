package dev.contour.meta.value;

import static java.util.Objects.requireNonNullElse;

import dev.contour.meta.text.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Works out which of the user's text a new list of statements, members or modifiers replaces. An
 * item that was in the old list, or is a changed copy of one, stays where that was. The others take
 * the place of those that are gone, or else go after the item before them.
 */
final class SequenceEdit {
  /** The old items that hold code. */
  private final List<Tree> slots = new ArrayList<>();

  /**
   * Those that hold none, such as syntax declarations, whose text must stay out of the translation.
   */
  private final List<Tree> empty = new ArrayList<>();

  private final Map<Span, Integer> slotBySpan = new HashMap<>();
  private final NavigableMap<Integer, Integer> slotByStart = new TreeMap<>();
  private final Span opening;
  private final List<Tree> result = new ArrayList<>();

  SequenceEdit(ListValue old, Span opening) {
    this.opening = opening;
    for (Value item : old) {
      if (item instanceof Tree tree) {
        List<Value> code = ListValue.flatten(tree);
        code.forEach(leaf -> slotBySpan.put(((Tree) leaf).span(), slots.size()));
        if (!code.isEmpty()) {
          slotByStart.put(tree.start(), slots.size());
        }
        (code.isEmpty() ? empty : slots).add(tree);
      }
    }
  }

  /** The new list; null if it reorders the old items, whose comments must then move with them. */
  @Nullable ListValue to(List<Value> items) {
    int[] places = items.stream().mapToInt(item -> slotOf((Tree) item)).toArray();
    int[] kept = Arrays.stream(places).filter(place -> place >= 0).toArray();
    if (IntStream.range(1, kept.length).anyMatch(i -> kept[i - 1] > kept[i])) {
      return null;
    }
    int slot = 0;
    int placed = 0;
    for (int i = 0; i < places.length; i++) {
      if (places[i] >= slot) {
        int end = i + 1;
        for (int j = end; j < places.length && places[j] <= places[i]; j++) {
          end = places[j] == places[i] ? j + 1 : end;
        }
        replace(slot, places[i], items.subList(placed, i));
        replace(places[i], places[i] + 1, items.subList(i, end));
        slot = places[i] + 1;
        placed = end;
      }
    }
    replace(slot, slots.size(), items.subList(placed, items.size()));
    result.addAll(empty);
    result.sort(Comparator.comparingInt(Tree::start).thenComparingInt(Tree::end));
    return ListValue.copyOf(result);
  }

  /** The slot that holds an item, or the declaration that it was split from; -1 if none. */
  @SuppressWarnings("ReferenceEquality") // Kinds are constants.
  private int slotOf(Tree item) {
    Integer exact = slotBySpan.get(item.span());
    if (exact != null || item.isVerbatim()) {
      return requireNonNullElse(exact, -1);
    }
    Map.Entry<Integer, Integer> before = slotByStart.floorEntry(item.start());
    Tree slot = before == null ? null : slots.get(before.getValue());
    return before != null
            && slot != null
            && slot.kind() == item.kind()
            && slot.source() == item.source()
            && item.end() <= slot.end()
        ? before.getValue()
        : -1;
  }

  /** Puts items in the place of a range of slots. */
  private void replace(int from, int to, List<Value> items) {
    if (items.size() == to - from || items.isEmpty()) {
      for (int i = from; i < to; i++) {
        Value item = items.isEmpty() ? ListValue.NIL : items.get(i - from);
        Tree old = slots.get(i);
        result.add(TreeEdits.isSame(old, item) ? old : (Tree) TreeEdits.inPlaceOf(old, item));
      }
      return;
    }
    int start =
        from < to
            ? slots.get(from).start()
            : from == 0 ? opening.start() : slots.get(from - 1).end();
    int end = from < to ? slots.get(to - 1).end() : start;
    empty.removeIf(item -> start <= item.start() && item.end() <= end);
    result.add(
        Tree.made(
            CommonKind.EXPANSION, new Span(opening.source(), start, end), ListValue.copyOf(items)));
  }
}
