package dev.contour.compiler.internal.answers;

import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** Why javac's type for some code cannot be trusted. */
sealed interface Flaw {
  /**
   * javac has reported an error.
   *
   * @param name the name that it could not resolve; empty if the error is another
   */
  record Reported(Diagnostic<? extends JavaFileObject> error, String name) implements Flaw {}

  /**
   * The code has no valid type, and the error for that is elsewhere.
   *
   * @param name the class that is missing; empty if that is not known
   */
  record Untyped(String name, int offset) implements Flaw {}

  /** The code depends on a placeholder. */
  record Waiting(String placeholder) implements Flaw {}
}
