package dev.contour.compiler.internal.attribution;

import java.util.Map;
import java.util.function.Supplier;
import javax.tools.JavaFileObject;

/** The sources that javac may read beside those that it is given. */
public interface SourceCatalog {
  /**
   * For each top-level type of a package, what gives the text of its source. That is asked only if
   * javac needs the type.
   */
  Map<String, Supplier<String>> typesIn(String packageName);

  /**
   * Whether a file on the class path is left from a source that no longer declares it, so that
   * javac must not see it.
   */
  default boolean hides(String packageName, JavaFileObject classFile) {
    return false;
  }
}
