package dev.contour.java.typing;

import dev.contour.meta.typing.TypeQuestion;

/** A piece of code in a draft whose attributed tree is wanted. */
public final class Watch {
  /** How the code stands in the draft. */
  public enum Position {
    /** In a probe, which was added for it. */
    PROBE,
    /** In the translation, where nothing around it bears on its type. */
    OPERAND,
    /**
     * In the translation, as the body of a lambda that holds probes. Only whether it is {@code
     * void} is wanted.
     */
    LAMBDA_BODY,
    /**
     * In the translation, as an argument, so that its type is its own only if it needs no
     * inference.
     */
    ARGUMENT
  }

  private final TypeQuestion.Role role;
  private final Position position;
  final String key;
  private int start = -1;
  private int end = -1;

  Watch(TypeQuestion.Role role, Position position, String key) {
    this.role = role;
    this.position = position;
    this.key = key;
  }

  public TypeQuestion.Role role() {
    return role;
  }

  public Position position() {
    return position;
  }

  /** Its first offset in the draft; -1 if it was not printed. */
  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  void printedAt(int from, int to) {
    // Of the nodes that one tree became, the outermost; of several copies, the first.
    if (start < 0 || (from <= start && end <= to)) {
      start = from;
      end = to;
    }
  }
}
