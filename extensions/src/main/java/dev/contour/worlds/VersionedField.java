package dev.contour.worlds;

import org.jspecify.annotations.Nullable;

/**
 * Internal, for the translation of a {@code versioned} field: the type of that field. It is how
 * other files tell that a name means such a field.
 */
public sealed class VersionedField<T extends @Nullable Object> {
  /** A field that was declared with the primitive type of which {@code T} is the box. */
  public static final class Primitive<T> extends VersionedField<T> {
    public Primitive(T initial) {
      super(initial);
    }
  }

  private final Versioned<T> versions;

  public VersionedField(T initial) {
    this.versions = new Versioned<>(initial);
  }

  /** The value in the current world. */
  public T get() {
    return versions.get();
  }

  /** Changes the value in the current world. */
  public void set(T value) {
    versions.set(value);
  }

  @Override
  public String toString() {
    return String.valueOf(get());
  }
}
