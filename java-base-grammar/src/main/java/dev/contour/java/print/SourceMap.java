package dev.contour.java.print;

import dev.contour.meta.text.Span;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** For each offset in a translation, where its text came from. */
public final class SourceMap {
  private final NavigableMap<Integer, Span> copied = new TreeMap<>();
  private final NavigableMap<Integer, Span> generated = new TreeMap<>();

  void addCopied(int offset, Span from) {
    copied.put(offset, from);
  }

  void addGenerated(int offset, Span from) {
    generated.put(offset, from);
  }

  /** The place in the user's text or in a template; null if nothing comes before the offset. */
  public @Nullable Span originOf(int offset) {
    Map.Entry<Integer, Span> copy = copied.floorEntry(offset);
    Map.Entry<Integer, Span> made = generated.floorEntry(offset);
    if (copy == null || (made != null && made.getKey() >= copy.getKey())) {
      return made == null ? null : made.getValue();
    }
    Span from = copy.getValue();
    int at = Math.min(from.start() + offset - copy.getKey(), from.end());
    return new Span(from.source(), at, at);
  }
}
