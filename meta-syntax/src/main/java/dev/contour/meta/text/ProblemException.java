package dev.contour.meta.text;

/**
 * Carries an error up to the nearest caller that can report it and go on, such as the evaluator of
 * an action.
 */
public final class ProblemException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Problem problem;

  public ProblemException(Problem problem) {
    super(problem.message(), null, false, false);
    this.problem = problem;
  }

  public ProblemException(Span span, String message) {
    this(Problem.error(span, message));
  }

  public Problem problem() {
    return problem;
  }
}
