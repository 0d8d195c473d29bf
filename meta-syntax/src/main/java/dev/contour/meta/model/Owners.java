package dev.contour.meta.model;

import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** The type around each declaration that meta-code has been given. A tree itself does not know. */
public final class Owners {
  private final IdentityHashMap<Tree, Value> byDeclaration = new IdentityHashMap<>(2);

  /** The type, or {@code false} if there is none; null if that is not known. */
  public @Nullable Value of(Tree declaration) {
    return byDeclaration.get(declaration);
  }

  public void set(Tree declaration, Value owner) {
    byDeclaration.put(declaration, owner);
  }
}
