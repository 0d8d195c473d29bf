package dev.contour.meta.typing;

import dev.contour.meta.value.Value;

/**
 * Answers the questions of one evaluation of a file. It need not be right: whoever supplies it
 * checks the answers against the result, and evaluates the file again until they hold.
 */
public interface TypeOracle {
  /** Knows nothing, so that everything that asks waits. */
  TypeOracle NONE = question -> NoAnswer.NOT_YET;

  /** What a question gets. */
  sealed interface Reply {}

  /** The value of the call. */
  record Known(Value value) implements Reply {}

  /** Why there is no value. */
  enum NoAnswer implements Reply {
    /**
     * It may come in a later round. If the question is a test, code goes on as if it had failed.
     */
    NOT_YET,
    /** The code in the question has an error. */
    NEVER
  }

  Reply reply(TypeQuestion question);

  /** Is shown each site as it ends, which helps to guess the later answers. */
  default void noteSite(Site site) {}
}
