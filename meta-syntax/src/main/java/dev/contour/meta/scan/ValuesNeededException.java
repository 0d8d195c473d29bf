package dev.contour.meta.scan;

/**
 * Ends the check of a template where it is written: its parse has come to code or to a hole that
 * needs values, which only a use can give.
 */
public final class ValuesNeededException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public ValuesNeededException() {
    super(null, null, false, false);
  }
}
