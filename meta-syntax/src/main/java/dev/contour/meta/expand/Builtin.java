package dev.contour.meta.expand;

import dev.contour.meta.value.Value;
import java.util.function.Function;

/** A function that is written in Java, and how many arguments it takes. */
public record Builtin(String name, int least, int most, Function<Arguments, Value> body)
    implements Value.Opaque {
  public static final int ANY = Integer.MAX_VALUE;

  @Override
  public String description() {
    return "a function";
  }
}
