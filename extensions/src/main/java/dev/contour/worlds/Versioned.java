package dev.contour.worlds;

import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Internal, for the translation of {@code versioned property}: one property of one object, with its
 * value in each world that has changed it.
 */
public final class Versioned<T extends @Nullable Object> {
  private record Version<T extends @Nullable Object>(T value) {}

  private T top;

  /** Weak, so that an object keeps no world alive. */
  private final Map<World, Version<T>> versions = new WeakHashMap<>(0);

  /**
   * Makes a property. Every world sees its initial value, whichever world was current when the
   * object was made.
   */
  public Versioned(T initial) {
    this.top = initial;
  }

  /** The value in the current world. */
  public synchronized T get() {
    for (World world = World.current(); world.parent != null; world = world.parent) {
      Version<T> version = versions.get(world);
      if (version != null) {
        return version.value();
      }
    }
    return top;
  }

  /** Changes the value in the current world. */
  public synchronized void set(T value) {
    put(World.current(), value);
  }

  synchronized void move(World from, World to) {
    Version<T> version = versions.remove(from);
    if (version != null) {
      put(to, version.value());
    }
  }

  private void put(World world, T value) {
    if (world.parent == null) {
      top = value;
    } else if (versions.put(world, new Version<>(value)) == null) {
      world.noteChange(this);
    }
  }
}
