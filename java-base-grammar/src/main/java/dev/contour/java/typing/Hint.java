package dev.contour.java.typing;

import java.util.List;
import java.util.Set;

/**
 * The type that an expression had in some round. It serves only to guess answers.
 *
 * @param supertypes the simple names of the type and all its supertypes
 */
public record Hint(Answer type, Set<String> supertypes) {
  /**
   * The key under which the result of a call is remembered.
   *
   * @param receiver the receiver's {@link Answer#text}; empty if it is not a value
   * @param arguments the same for the arguments; empty to leave them open
   */
  public static String keyOfCall(String receiver, CharSequence name, List<String> arguments) {
    return receiver + "." + name + arguments;
  }
}
