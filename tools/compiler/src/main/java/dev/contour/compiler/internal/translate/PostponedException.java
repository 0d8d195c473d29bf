package dev.contour.compiler.internal.translate;

/**
 * Ends the work on a file that asks for types, so that it is done again when the other files have
 * been read, and all have shared their rounds.
 */
final class PostponedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  PostponedException() {
    super(null, null, false, false);
  }
}
