package dev.contour.meta.expand;

import dev.contour.meta.value.Value;
import org.jspecify.annotations.Nullable;

/** Unwinds to a loop or a function. */
final class Jump extends RuntimeException {

  private static final long serialVersionUID = 1L;

  /** What is returned; null for a jump to a loop. */
  final transient @Nullable Value value;

  /** Whether it is a {@code continue}. */
  final boolean continues;

  private Jump(@Nullable Value value, boolean continues) {
    super(null, null, false, false);
    this.value = value;
    this.continues = continues;
  }

  static Jump returning(Value value) {
    return new Jump(value, false);
  }

  static Jump toLoop(boolean continues) {
    return new Jump(null, continues);
  }
}
