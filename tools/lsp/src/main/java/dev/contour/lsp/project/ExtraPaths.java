package dev.contour.lsp.project;

import java.nio.file.Path;
import java.util.List;

/** The paths that the user has set for a workspace folder. They come after a build's. */
public record ExtraPaths(List<Path> classPath, List<Path> syntaxPath) {
  public static final ExtraPaths NONE = new ExtraPaths(List.of(), List.of());
}
