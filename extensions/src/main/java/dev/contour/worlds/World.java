package dev.contour.worlds;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A scope for side effects on versioned properties. A world sees its own changes, and otherwise
 * what its parent sees.
 */
public final class World {
  private static final World TOP = new World(null);
  private static final ThreadLocal<World> CURRENT = ThreadLocal.withInitial(() -> TOP);

  final @Nullable World parent;

  /** Weak, so that a world keeps no object alive. */
  private final Set<Versioned<?>> changed = Collections.newSetFromMap(new WeakHashMap<>());

  private World(@Nullable World parent) {
    this.parent = parent;
  }

  /** What {@code thisWorld} means. Every thread starts in the top world. */
  public static World current() {
    return CURRENT.get();
  }

  /**
   * Internal, for the translation of {@code in}: makes a world this thread's current one, and
   * returns the previous one.
   */
  public static World switchTo(World world) {
    World left = CURRENT.get();
    CURRENT.set(Objects.requireNonNull(world, "the world of an 'in' statement is null"));
    return left;
  }

  /** Makes a child of this world. */
  public World sprout() {
    return new World(this);
  }

  /** Moves this world's changes to its parent. In the top world it does nothing. */
  public void commit() {
    if (parent == null) {
      return;
    }
    List<Versioned<?>> properties;
    synchronized (changed) {
      properties = List.copyOf(changed);
      changed.clear();
    }
    for (Versioned<?> property : properties) {
      property.move(this, parent);
    }
  }

  void noteChange(Versioned<?> property) {
    synchronized (changed) {
      changed.add(property);
    }
  }
}
