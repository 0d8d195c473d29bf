package dev.contour.compiler.internal.options;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Where meta-functions written in Java are found, and how to call them. Their interface belongs to
 * the API, which lies above this package, so the caller names it.
 *
 * @param entries folders and jars
 * @param service the interface that {@link java.util.ServiceLoader} is asked for
 * @param name gives a function's name
 * @param apply calls a function with its arguments
 */
public record FunctionPath<T>(
    List<Path> entries,
    Class<T> service,
    Function<T, String> name,
    BiFunction<T, List<Object>, Object> apply) {
  public FunctionPath {
    entries = List.copyOf(entries);
  }
}
