package dev.contour.earley;

/** The grammar is so ambiguous, or so circular, that its tokens take more work than allowed. */
public final class WorkLimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int offset;

  WorkLimitException(int offset) {
    super(null, null, false, false);
    this.offset = offset;
  }

  /** Where the token starts. */
  public int offset() {
    return offset;
  }
}
