package dev.contour.java.print;

import dev.contour.meta.text.Span;

/** A piece of a construct's translation, before the {@code lines} layout has put it on a line. */
sealed interface Fragment {
  /**
   * The user's own text, to be kept on its original lines if possible. If empty, it marks where a
   * construct was.
   */
  record Copied(int start, int end) implements Fragment {}

  /** Text that a template or the printer made, and what it came from. */
  record Generated(String text, Span origin) implements Fragment {}

  /** A blank, unless a line ends here. */
  enum Blank implements Fragment {
    ONE
  }
}
