package dev.contour.meta.builtins;

import dev.contour.meta.expand.Arguments;
import dev.contour.meta.model.ValuePrinter;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A meta-function that a user wrote in Java. It sees plain Java values: {@code BigInteger}, {@code
 * Double}, {@code String}, {@code Boolean} and lists of them. Anything else passes through
 * untouched.
 */
public record PluginFunction(String name, Function<List<Object>, Object> body) {
  Value call(Arguments arguments) {
    List<Object> plain = new ArrayList<>();
    for (Value value : arguments.values()) {
      plain.add(toJava(value, arguments));
    }
    Object result;
    try {
      result = body.apply(List.copyOf(plain));
    } catch (RuntimeException | LinkageError | AssertionError e) {
      throw arguments.failure(
          "failed: "
              + (e instanceof IllegalArgumentException && e.getMessage() != null
                  ? e.getMessage()
                  : e));
    }
    return fromJava(result, arguments);
  }

  private static Object toJava(Value value, Arguments arguments) {
    arguments.interpreter().charge(1);
    if (value instanceof ListValue list) {
      return list.stream().map(item -> toJava(item, arguments)).toList();
    }
    if (value instanceof Value.Int integer) {
      return integer.value();
    }
    if (value instanceof Value.Num number) {
      return number.value();
    }
    if (value instanceof Value.Bool) {
      return value == Value.Bool.TRUE;
    }
    return value instanceof Value.Str || value instanceof Value.Sym
        ? ValuePrinter.simple(value)
        : value;
  }

  private static Value fromJava(@Nullable Object object, Arguments arguments) {
    arguments.interpreter().charge(1);
    if (object instanceof Value value) {
      return value;
    }
    if (object instanceof List<?> list) {
      return ListValue.copyOf(list.stream().map(item -> fromJava(item, arguments)).toList());
    }
    if (object instanceof Double || object instanceof Float) {
      return new Value.Num(((Number) object).doubleValue());
    }
    if (object instanceof BigInteger || object instanceof Long || object instanceof Integer) {
      return new Value.Int(new BigInteger(object.toString()));
    }
    if (object instanceof Boolean truth) {
      return Value.Bool.of(truth);
    }
    if (object instanceof String text) {
      return new Value.Str(text);
    }
    throw arguments.failure(
        "gave "
            + (object == null ? "null" : "a " + object.getClass().getName())
            + ", which is no value of the meta-language");
  }
}
