package dev.contour.meta.builtins;

import static java.util.Objects.requireNonNullElse;

import dev.contour.meta.expand.Arguments;
import dev.contour.meta.expand.Arithmetic;
import dev.contour.meta.model.Closure;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.RecordValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The methods of lists. */
final class ListMethods {
  static final MethodTable<ListValue> TABLE = new MethodTable<>();

  static {
    TABLE.add("size", 0, 0, (list, a) -> Value.Int.of(list.size()));
    TABLE.add("isEmpty", 0, 0, (list, a) -> Value.Bool.of(list.isEmpty()));
    TABLE.add("get", 1, 1, (list, a) -> ListFunctions.item(list, a.integer(0), a));
    TABLE.add("contains", 1, 1, (list, a) -> Value.Bool.of(indexOf(list, a) >= 0));
    TABLE.add("indexOf", 1, 1, (list, a) -> Value.Int.of(indexOf(list, a)));
    TABLE.add("subList", 1, 2, ListMethods::subList);
    TABLE.add("reversed", 0, 0, ListFunctions::reversed);
    TABLE.add("distinct", 0, 0, ListMethods::distinct);
    TABLE.add("sorted", 0, 1, ListMethods::sorted);
    TABLE.add("map", 1, 1, ListMethods::map);
    TABLE.add("flatMap", 1, 1, ListMethods::flatMap);
    TABLE.add("filter", 1, 1, ListMethods::filter);
    TABLE.add("anyMatch", 1, 1, (list, a) -> Value.Bool.of(first(true, list, a) != null));
    TABLE.add("allMatch", 1, 1, (list, a) -> Value.Bool.of(first(false, list, a) == null));
    TABLE.add(
        "find", 1, 1, (list, a) -> requireNonNullElse(first(true, list, a), Value.Bool.FALSE));
    TABLE.add(
        "join", 0, 1, (list, a) -> TextFunctions.join(list, a.size() == 1 ? a.text(0) : "", a));
  }

  private ListMethods() {}

  private static ListValue map(ListValue list, Arguments arguments) {
    arguments.requireFunction(0);
    Value[] results = new Value[list.size()];
    for (int i = 0; i < results.length; i++) {
      results[i] = arguments.call(0, list.get(i));
    }
    return ListValue.of(results);
  }

  private static ListValue filter(ListValue list, Arguments arguments) {
    arguments.requireFunction(0);
    List<Value> kept = new ArrayList<>(list.size());
    for (int i = 0; i < list.size(); i++) {
      if (arguments.test(0, list.get(i))) {
        kept.add(list.get(i));
      }
    }
    return ListValue.copyOf(kept);
  }

  /** The first item for which the test has an outcome; null if there is none. */
  private static @Nullable Value first(boolean outcome, ListValue list, Arguments arguments) {
    arguments.requireFunction(0);
    for (int i = 0; i < list.size(); i++) {
      if (arguments.test(0, list.get(i)) == outcome) {
        return list.get(i);
      }
    }
    return null;
  }

  private static int indexOf(ListValue list, Arguments arguments) {
    for (int i = 0; i < list.size(); i++) {
      if (Arithmetic.areEqual(list.get(i), arguments.get(0), arguments.interpreter())) {
        return i;
      }
    }
    return -1;
  }

  private static Value subList(ListValue list, Arguments arguments) {
    int from = arguments.integer(0);
    int to = arguments.size() == 2 ? arguments.integer(1) : list.size();
    if (from < 0 || from > to || to > list.size()) {
      throw arguments.failure(
          "cannot take " + from + " to " + to + " from a list of " + list.size());
    }
    arguments.interpreter().charge(to - from);
    return ListValue.copyOf(list.subList(from, to));
  }

  private static Value distinct(ListValue list, Arguments arguments) {
    Map<Value, List<Value>> seen = new HashMap<>();
    List<Value> kept = new ArrayList<>();
    for (Value item : list) {
      List<Value> alike =
          seen.computeIfAbsent(
              RecordValue.canonical(RecordMethods.charged(item, arguments)),
              _ -> new ArrayList<>(1));
      if (alike.stream()
          .noneMatch(other -> Arithmetic.areEqual(item, other, arguments.interpreter()))) {
        alike.add(item);
        kept.add(item);
      }
    }
    return ListValue.copyOf(kept);
  }

  private static Value flatMap(ListValue list, Arguments arguments) {
    List<Value> all = new ArrayList<>();
    for (Value result : map(list, arguments)) {
      if (!(Tree.expanded(result) instanceof ListValue more)) {
        throw arguments.failure(
            "needs a list from its function, not " + arguments.language().describe(result));
      }
      arguments.interpreter().charge(more.size());
      all.addAll(more);
    }
    return ListValue.copyOf(all);
  }

  /**
   * Sorts by the items, by a key that a function of one parameter gives, or as Java's {@code
   * Comparator} of two does. It is stable.
   */
  private static Value sorted(ListValue list, Arguments arguments) {
    if (arguments.size() == 1
        && arguments.get(0) instanceof Closure function
        && function.parameters().size() == 2) {
      return ListValue.copyOf(
          mergeSorted(
              list, (a, b) -> compare(arguments.call(0, a, b), Value.Int.of(0), arguments)));
    }
    List<Value> keys = arguments.size() == 0 ? list : map(list, arguments);
    List<Integer> order =
        mergeSorted(
            IntStream.range(0, list.size()).boxed().toList(),
            (i, j) -> compare(keys.get(i), keys.get(j), arguments));
    return ListValue.copyOf(order.stream().map(list::get).toList());
  }

  /**
   * The JDK's sort may throw for an inconsistent order, and what it then gives may differ between
   * JDKs.
   */
  private static <T> List<T> mergeSorted(List<T> items, Comparator<T> order) {
    if (items.size() < 2) {
      return items;
    }
    Deque<T> left = new ArrayDeque<>(mergeSorted(items.subList(0, items.size() / 2), order));
    Deque<T> right =
        new ArrayDeque<>(mergeSorted(items.subList(items.size() / 2, items.size()), order));
    List<T> merged = new ArrayList<>(items.size());
    while (merged.size() < items.size()) {
      merged.add(
          right.isEmpty()
                  || (!left.isEmpty() && order.compare(left.getFirst(), right.getFirst()) <= 0)
              ? left.pop()
              : right.pop());
    }
    return merged;
  }

  private static int compare(Value left, Value right, Arguments arguments) {
    String one = TextMethods.textOf(left, arguments.host());
    String other = TextMethods.textOf(right, arguments.host());
    if (one != null && other != null) {
      arguments.interpreter().charge(1 + Math.min(one.length(), other.length()));
      return one.compareTo(other);
    }
    if (!Arithmetic.isNumber(left) || !Arithmetic.isNumber(right)) {
      throw arguments.failure(
          "cannot compare "
              + arguments.language().describe(left)
              + " with "
              + arguments.language().describe(right));
    }
    arguments.interpreter().charge(1);
    return left instanceof Value.Int a && right instanceof Value.Int b
        ? a.value().compareTo(b.value())
        : Double.compare(Arithmetic.asDouble(left), Arithmetic.asDouble(right));
  }
}
