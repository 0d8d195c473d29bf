package dev.contour.meta.limits;

import dev.contour.meta.text.Problem;
import dev.contour.meta.text.ProblemException;

/**
 * A {@link Limit} was passed. Unlike a {@link ProblemException}, which ends one action, it ends the
 * whole construct that the user wrote.
 */
public final class LimitExceededException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Problem problem;

  public LimitExceededException(Problem problem) {
    super(problem.message(), null, false, false);
    this.problem = problem;
  }

  public Problem problem() {
    return problem;
  }
}
