package dev.contour.meta.errors;

import dev.contour.earley.SyntaxError;
import dev.contour.meta.text.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Explains a syntax error in a file by what the file does not import. */
public interface ErrorAdvisor {
  /**
   * A better error.
   *
   * @param end where the text that it explains ends
   */
  record Advice(Problem problem, int end) {}

  /** The cause and the cure; null if they are not known. */
  @Nullable Advice advise(SyntaxError error);

  /** Notes for an error that no advice explains, and that is in no construct. */
  List<Problem.Note> notes();
}
