package dev.contour.meta;

import dev.contour.meta.text.Limit;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.ProblemException;

/**
 * A {@link Limit} was passed. Unlike a {@link ProblemException}, which ends one action, it ends the
 * whole construct that the user wrote.
 */
final class LimitExceededException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Problem problem;

  LimitExceededException(Problem problem) {
    super(problem.message(), null, false, false);
    this.problem = problem;
  }

  Problem problem() {
    return problem;
  }
}
