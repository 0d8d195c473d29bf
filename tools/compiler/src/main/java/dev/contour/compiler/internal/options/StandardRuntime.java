package dev.contour.compiler.internal.options;

import dev.contour.worlds.World;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;

/** Locates the jar with the classes that the standard modules' output needs at run time. */
public final class StandardRuntime {
  private StandardRuntime() {}

  public static List<Path> path() {
    CodeSource source = World.class.getProtectionDomain().getCodeSource();
    if (source == null || !source.getLocation().getProtocol().equals("file")) {
      return List.of();
    }
    try {
      return List.of(Path.of(source.getLocation().toURI()));
    } catch (URISyntaxException e) {
      return List.of(Path.of(source.getLocation().getPath())); // Some loaders do not escape
      // spaces.
    }
  }
}
