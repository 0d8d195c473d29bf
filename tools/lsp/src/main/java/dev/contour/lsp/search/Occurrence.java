package dev.contour.lsp.search;

import dev.contour.lsp.analysis.Place;
import java.nio.file.Path;
import java.util.List;

/**
 * A name in one of the project's sources. It outlives the javac task that found it.
 *
 * @param symbol equal for all names of the same thing
 * @param above for a declaration, the symbols of the methods that it overrides, or of all its
 *     supertypes
 * @param file the source whose translation has it
 * @param place where it was written, perhaps in a template; or else what it was made from
 * @param inFile that place if it is in the user's text, and otherwise the use of the template's
 *     rule
 */
public record Occurrence(
    String symbol,
    String name,
    Kind kind,
    boolean isDeclaration,
    Spelled spelled,
    List<String> above,
    Path file,
    Place place,
    Place inFile) {
  /** What sort of thing is named. */
  public enum Kind {
    TYPE,
    METHOD,
    LOCAL,
    OTHER
  }

  /** How the name came into the translation. */
  public enum Spelled {
    BY_USER,
    IN_TEMPLATE,
    DERIVED
  }
}
