package dev.contour.meta.value;

import dev.contour.meta.text.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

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
  private final Span opening;
  private final List<Tree> result = new ArrayList<>();

  SequenceEdit(ListValue old, Span opening) {
    this.opening = opening;
    for (Value item : old) {
      if (item instanceof Tree tree) {
        List<Value> code = ListValue.flatten(tree);
        code.forEach(leaf -> slotBySpan.put(((Tree) leaf).span(), slots.size()));
        (code.isEmpty() ? empty : slots).add(tree);
      }
    }
  }

  ListValue to(List<Value> items) {
    int[] places =
        items.stream()
            .mapToInt(item -> slotBySpan.getOrDefault(((Tree) item).span(), -1))
            .toArray();
    int[] kept = Arrays.stream(places).filter(place -> place >= 0).toArray();
    boolean inOrder = IntStream.range(1, kept.length).allMatch(i -> kept[i - 1] <= kept[i]);
    int slot = 0;
    int placed = 0;
    for (int i = 0; inOrder && i < places.length; i++) {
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
