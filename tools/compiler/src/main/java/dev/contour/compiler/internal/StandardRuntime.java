package dev.contour.compiler.internal;

import java.nio.file.Path;
import java.util.List;

/** The classes that the translations of standard modules need at run time. */
final class StandardRuntime {
  private StandardRuntime() {}

  static List<Path> path() {
    return List.of();
  }
}
