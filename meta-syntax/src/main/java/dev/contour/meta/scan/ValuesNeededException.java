package dev.contour.meta.scan;

/**
 * Ends work that is done ahead of any use of a rule, such as checking a template where it is
 * written. The work has come to something that only a use can give.
 */
public final class ValuesNeededException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public ValuesNeededException() {
    super(null, null, false, false);
  }
}
