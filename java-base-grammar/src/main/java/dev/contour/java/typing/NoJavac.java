package dev.contour.java.typing;

import dev.contour.meta.text.Problem;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Stands for javac where it cannot be asked: no question has an answer. */
final class NoJavac implements AttributedDraft {
  @Override
  public Finding find(Query query) {
    return new Finding.Wrong("", use -> Problem.error(use, "javac cannot be asked"));
  }

  @Override
  public @Nullable Hint hint(Watch watch) {
    return null;
  }

  @Override
  public boolean needsInference(Watch watch) {
    return false;
  }

  @Override
  public @Nullable Boolean isVoid(Watch watch) {
    return null;
  }

  @Override
  public boolean lacksClasses() {
    return false;
  }

  @Override
  public Map<String, Hint> otherHints() {
    return Map.of();
  }
}
