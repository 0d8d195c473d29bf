package dev.contour.meta.value;

import java.util.AbstractList;
import java.util.RandomAccess;

/**
 * The parts of a {@link Kind}, in order. Every look at a tree searches one, so it is a bare array.
 */
public final class PartList extends AbstractList<Part> implements RandomAccess {
  private final Part[] parts;

  public PartList(Part... parts) {
    this.parts = parts.clone();
  }

  @Override
  public Part get(int index) {
    return parts[index];
  }

  @Override
  public int size() {
    return parts.length;
  }

  /** The index of a part; -1 if there is none such. */
  @SuppressWarnings("ReferenceEquality") // Parts are constants.
  int positionOf(Part part) {
    for (int i = 0; i < parts.length; i++) {
      if (parts[i] == part) {
        return i;
      }
    }
    return -1;
  }
}
