package dev.contour.compiler;

import java.util.List;

/**
 * A function for meta-code, written in Java. Implementations are found with {@link
 * java.util.ServiceLoader}, and only on the path given to {@code --functions}.
 *
 * <p>Integers are {@code BigInteger}s, numbers {@code Double}s, strings and symbols {@code
 * String}s, truth values {@code Boolean}s and lists {@code List}s. Any other argument, such as a
 * meaning, is an object that can only be given back. A result may also be an {@code Integer} or a
 * {@code Long}.
 */
public interface MetaFunction {
  /** The name by which meta-code calls it. It cannot hide a standard function. */
  String name();

  /**
   * Computes the result. It may be called from several threads, and for parses that are later
   * dropped.
   *
   * @throws IllegalArgumentException to report an error at the construct that is being translated
   */
  Object apply(List<Object> arguments);
}
