package dev.contour.meta.host;

import dev.contour.meta.text.SourceFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the files that hold modules are kept. */
public interface ModuleFinder {
  /** Finds nothing. */
  ModuleFinder NONE =
      new ModuleFinder() {
        @Override
        public @Nullable SourceFile find(String path) {
          return null;
        }

        @Override
        public List<String> places() {
          return List.of();
        }
      };

  /**
   * The file at a relative path such as {@code a/b/name.xjava}, or null if there is none.
   *
   * @throws ProblemException if it is there but cannot be read
   */
  @Nullable SourceFile find(String path);

  /** The modules whose import is suggested for text that would parse with them. */
  default List<String> standardModules() {
    return List.of();
  }

  /**
   * A module whose rules match common mistakes, and whose actions report them; null if there is
   * none. It is never in force, and is tried only on text that does not parse.
   */
  default @Nullable String mistakesModule() {
    return null;
  }

  /** The places that are searched, for messages. */
  List<String> places();
}
