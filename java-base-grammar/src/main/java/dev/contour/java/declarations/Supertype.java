package dev.contour.java.declarations;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A direct supertype, as a class file or a source gives it. */
public sealed interface Supertype {
  /** One whose canonical name is known. */
  record Resolved(TypeName name) implements Supertype {}

  /**
   * A name in a source, which has yet to be looked up.
   *
   * @param file the header of that source
   * @param home the header of the file whose template wrote the name; null if that is the source
   * @param passedOver the enclosing classes whose members the name's author cannot see
   */
  record Written(String name, FileHeader file, @Nullable FileHeader home, List<TypeName> passedOver)
      implements Supertype {}
}
