package dev.contour.java.typing;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A {@link Draft} that javac has read. */
public interface AttributedDraft {
  Finding find(Query query);

  /** The type of an expression; null if it has none, or an error. */
  @Nullable Hint hint(Watch watch);

  /** Whether the expression would take its type from the method if it were an argument. */
  boolean needsInference(Watch watch);

  /** The types of the draft's variables, by name, and of its calls, by {@link Hint#keyOfCall}. */
  Map<String, Hint> otherHints();
}
