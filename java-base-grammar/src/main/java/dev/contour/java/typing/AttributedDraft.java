package dev.contour.java.typing;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A {@link Draft} that javac has read. */
public interface AttributedDraft {
  Finding find(Query query);

  /** The type that javac gave an expression, even in spite of an error; null if it gave none. */
  @Nullable Hint hint(Watch watch);

  /** Whether the expression would take its type from the method if it were an argument. */
  boolean needsInference(Watch watch);

  /** Whether an expression is {@code void}; null if an error hides that. */
  @Nullable Boolean isVoid(Watch watch);

  /**
   * Whether an import, or the declaration of something that a question needed, names a class that
   * javac cannot find.
   */
  boolean lacksClasses();

  /** The types of the draft's variables, by name, and of its calls, by {@link Hint#keyOfCall}. */
  Map<String, Hint> otherHints();
}
