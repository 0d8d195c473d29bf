package dev.contour.java.print;

import dev.contour.meta.text.Source;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Leads from each offset in a translation to where its text came from, and back. Text may be
 * printed twice or never, so the way back gives any number of offsets.
 */
public final class SourceMap {
  private static final int FIRST_CAPACITY = 16;

  private record Line(SourceFile file, int number) {}

  // The segments of the translation, in order. Generated code has one for nearly every token, and
  // `compile` keeps the maps of all files, so they are parallel arrays and not objects.
  private int[] offsets = new int[FIRST_CAPACITY];
  private Source[] sources = new Source[FIRST_CAPACITY];
  private int[] starts = new int[FIRST_CAPACITY];
  private int[] ends = new int[FIRST_CAPACITY];

  /** Whether a segment is the text of its origin, character for character. */
  private boolean[] copied = new boolean[FIRST_CAPACITY];

  private int size;

  /** Made on first use, since most maps are never read this way. */
  private @Nullable Map<Line, List<Integer>> segmentsByLine;

  private final boolean wanted;

  public SourceMap() {
    this(true);
  }

  private SourceMap(boolean wanted) {
    this.wanted = wanted;
  }

  /** A map that stays empty, for a caller that wants only the text. */
  public static SourceMap unwanted() {
    return new SourceMap(false);
  }

  /** The map of a file that is its own translation. */
  public static SourceMap identity(SourceFile file) {
    SourceMap map = new SourceMap();
    map.addCopied(0, new Span(Source.of(file), 0, file.text().length()));
    return map;
  }

  /** The place in the user's text or in a template; null if nothing comes before the offset. */
  public @Nullable Span originOf(int offset) {
    int found = Arrays.binarySearch(offsets, 0, size, offset);
    if (found == -1) {
      return null;
    }
    int segment = found >= 0 ? found : -found - 2;
    int at = Math.min(starts[segment] + offset - offsets[segment], ends[segment]);
    return copied[segment]
        ? new Span(sources[segment], at, at)
        : new Span(sources[segment], starts[segment], ends[segment]);
  }

  /**
   * Each offset in the translation at which a character of a file was printed, in order. Code that
   * was printed afresh, as a template's is, is found by its first character.
   */
  public synchronized List<Integer> offsetsOf(SourceFile file, int offset) {
    return segmentsByLine().getOrDefault(new Line(file, file.lineOf(offset)), List.of()).stream()
        .filter(segment ->
            copied[segment]
                ? starts[segment] <= offset && offset < ends[segment]
                : starts[segment] == offset)
        .map(segment -> offsets[segment] + offset - starts[segment])
        .toList();
  }

  void addCopied(int offset, Span from) {
    add(offset, from, true);
  }

  void addGenerated(int offset, Span from) {
    int last = size - 1;
    boolean continuesLast =
        last >= 0
            && !copied[last]
            && sources[last] == from.source()
            && starts[last] == from.start()
            && ends[last] == from.end();
    if (!continuesLast) {
      add(offset, from, false);
    }
  }

  /** Gives up the room for more segments. */
  void trim() {
    resize(size);
  }

  private void add(int offset, Span from, boolean isCopy) {
    if (!wanted) {
      return;
    }
    if (size == offsets.length) {
      resize(2 * size + FIRST_CAPACITY);
    }
    offsets[size] = offset;
    sources[size] = from.source();
    starts[size] = from.start();
    ends[size] = from.end();
    copied[size++] = isCopy;
  }

  private void resize(int capacity) {
    offsets = Arrays.copyOf(offsets, capacity);
    sources = Arrays.copyOf(sources, capacity);
    starts = Arrays.copyOf(starts, capacity);
    ends = Arrays.copyOf(ends, capacity);
    copied = Arrays.copyOf(copied, capacity);
  }

  private Map<Line, List<Integer>> segmentsByLine() {
    if (segmentsByLine == null) {
      Map<Line, List<Integer>> all = new HashMap<>();
      for (int segment = 0; segment < size; segment++) {
        SourceFile file = sources[segment].file();
        int last = file.lineOf(copied[segment] ? ends[segment] : starts[segment]);
        for (int line = file.lineOf(starts[segment]); line <= last; line++) {
          all.computeIfAbsent(new Line(file, line), _ -> new ArrayList<>()).add(segment);
        }
      }
      segmentsByLine = all;
    }
    return segmentsByLine;
  }
}
