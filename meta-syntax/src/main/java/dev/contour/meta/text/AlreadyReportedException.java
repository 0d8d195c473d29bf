package dev.contour.meta.text;

/** Stops code that cannot go on because of an error that has been reported already. */
public final class AlreadyReportedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public AlreadyReportedException() {
    super(null, null, false, false);
  }
}
