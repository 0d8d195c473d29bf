package dev.contour.meta.builtins;

import dev.contour.meta.expand.Arguments;
import dev.contour.meta.value.Value;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The methods of one kind of value. */
final class MethodTable<T> {
  private record Method<T>(int least, int most, BiFunction<T, Arguments, Value> body) {}

  private final Map<String, Method<T>> methods = new HashMap<>();

  void add(String name, int least, int most, BiFunction<T, Arguments, Value> body) {
    methods.put(name, new Method<>(least, most, body));
  }

  Set<String> names() {
    return methods.keySet();
  }

  /** Calls the method that the arguments are for; null if there is none. */
  @Nullable Value call(T receiver, Arguments arguments) {
    Method<T> method = methods.get(arguments.function());
    if (method == null) {
      return null;
    }
    arguments.requireCount(method.least, method.most);
    return method.body.apply(receiver, arguments);
  }
}
