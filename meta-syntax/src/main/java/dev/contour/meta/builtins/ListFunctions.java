package dev.contour.meta.builtins;

import dev.contour.meta.expand.Arguments;
import dev.contour.meta.expand.Builtin;
import dev.contour.meta.expand.Library;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The meta-language's functions on lists. */
final class ListFunctions {
  private ListFunctions() {}

  static void addTo(Library library) {
    library.add("list", 0, Builtin.ANY, a -> ListValue.copyOf(a.values()));
    library.add("cons", 2, 2, a -> join(ListValue.of(a.get(0)), a.list(1), a));
    library.add("car", 1, 1, a -> item(a, 0, 0));
    library.add("cadr", 1, 1, a -> item(a, 0, 1));
    library.add("caddr", 1, 1, a -> item(a, 0, 2));
    library.add("cadddr", 1, 1, a -> item(a, 0, 3));
    library.add("cdr", 1, 1, ListFunctions::rest);
    library.add(
        "nth",
        2,
        2,
        a -> a.get(0) instanceof Value.Int ? item(a, 1, a.integer(0)) : item(a, 0, a.integer(1)));
    library.add("append", 0, Builtin.ANY, ListFunctions::append);
    library.add(
        "length",
        1,
        1,
        a ->
            Value.Int.of(
                a.get(0) instanceof Value.Str text ? text.value().length() : a.list(0).size()));
    library.add("reverse", 1, 1, a -> reversed(a.list(0), a));
    library.add("range", 1, 2, ListFunctions::range);
    library.add("map", 2, Builtin.ANY, ListFunctions::map);
    library.add("for_each", 2, Builtin.ANY, ListFunctions::forEach);
    library.add(
        "filter",
        2,
        2,
        a -> ListValue.copyOf(a.list(1).stream().filter(item -> a.test(0, item)).toList()));
    library.add("fold", 3, 3, ListFunctions::fold);
    library.add("apply", 2, Builtin.ANY, ListFunctions::apply);
  }

  private static Value item(Arguments arguments, int list, int index) {
    return item(arguments.list(list), index, arguments);
  }

  static Value item(ListValue items, int index, Arguments arguments) {
    if (index < 0 || index >= items.size()) {
      throw arguments.failure(
          "finds no item "
              + index
              + " in "
              + (items.isEmpty() ? "an empty list" : "a list of " + items.size()));
    }
    return items.get(index);
  }

  private static Value rest(Arguments arguments) {
    if (arguments.list(0).isEmpty()) {
      throw arguments.wrong(0, "a list with an item");
    }
    return arguments.list(0).rest();
  }

  private static ListValue join(ListValue front, ListValue back, Arguments arguments) {
    arguments.interpreter().charge(front.costOfPlus(back));
    return front.plus(back);
  }

  private static Value append(Arguments arguments) {
    ListValue all = ListValue.NIL;
    for (int i = 0; i < arguments.size(); i++) {
      all = join(all, arguments.list(i), arguments);
    }
    return all;
  }

  static Value reversed(ListValue list, Arguments arguments) {
    List<Value> items = new ArrayList<>(list);
    arguments.interpreter().charge(items.size());
    Collections.reverse(items);
    return ListValue.copyOf(items);
  }

  private static Value range(Arguments arguments) {
    int from = arguments.size() == 2 ? arguments.integer(0) : 0;
    int to = arguments.integer(arguments.size() - 1);
    // Each integer is a value to build as well.
    arguments.interpreter().charge(2 * Math.max(0, (long) to - from));
    Value[] numbers = new Value[from < to ? to - from : 0];
    Arrays.setAll(numbers, i -> Value.Int.of(from + i));
    return ListValue.of(numbers);
  }

  private static Value map(Arguments arguments) {
    int length = Integer.MAX_VALUE;
    for (int i = 1; i < arguments.size(); i++) {
      length = Math.min(length, arguments.list(i).size());
    }
    Value[] results = new Value[length];
    for (int position = 0; position < length; position++) {
      Value[] row = new Value[arguments.size() - 1];
      for (int i = 0; i < row.length; i++) {
        row[i] = arguments.list(i + 1).get(position);
      }
      results[position] = arguments.call(0, row);
    }
    return ListValue.of(results);
  }

  private static Value forEach(Arguments arguments) {
    map(arguments);
    return ListValue.NIL;
  }

  private static Value fold(Arguments arguments) {
    Value result = arguments.get(1);
    for (Value item : arguments.list(2)) {
      result = arguments.call(0, result, item);
    }
    return result;
  }

  private static Value apply(Arguments arguments) {
    int last = arguments.size() - 1;
    List<Value> all = new ArrayList<>(arguments.values().subList(1, last));
    all.addAll(arguments.list(last));
    arguments.interpreter().charge(all.size());
    return arguments.call(0, all.toArray(new Value[0]));
  }
}
