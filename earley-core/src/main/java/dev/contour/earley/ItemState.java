package dev.contour.earley;

import org.jspecify.annotations.Nullable;

/** An item as a rule's code sees it. */
record ItemState(Input input, Item item, int end) implements State {
  @Override
  public int start() {
    return Math.min(item.origin.start, end);
  }

  @Override
  public Environment environment() {
    return item.environment;
  }

  @Override
  public @Nullable Attachment variables() {
    return item.variables;
  }

  @Override
  public @Nullable Node child(int index) {
    for (Item earlier = item; earlier != null; earlier = earlier.previous) {
      if (earlier.slot == index && earlier.child != null) {
        return earlier.child;
      }
    }
    return null;
  }
}
