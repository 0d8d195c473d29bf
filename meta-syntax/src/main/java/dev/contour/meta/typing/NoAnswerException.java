package dev.contour.meta.typing;

/** Stops meta-code whose question has no answer. The {@link QuestionLog} knows why. */
public final class NoAnswerException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  NoAnswerException() {
    super(null, null, false, false);
  }
}
