package dev.contour.java.print;

import dev.contour.meta.text.Source;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.api.multimap.list.MutableListMultimap;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.multimap.list.FastListMultimap;
import org.jspecify.annotations.Nullable;

/**
 * Leads from each offset in a translation to where its text came from, and back. Text may be
 * printed twice or never, so the way back gives any number of offsets.
 */
public final class SourceMap {
  /**
   * A piece of the translation.
   *
   * @param copied whether it is the text of its origin, character for character
   */
  private record Segment(int offset, Span origin, boolean copied) {}

  private record Line(SourceFile file, int number) {}

  /**
   * Most maps are never read. So the indexes are made on first use, and their classes loaded then.
   */
  private final class Index {
    final IntArrayList offsets = new IntArrayList(segments.size());
    private @Nullable MutableListMultimap<Line, Segment> byLine;

    Index() {
      segments.forEach(segment -> offsets.add(segment.offset));
    }

    MutableListMultimap<Line, Segment> byLine() {
      if (byLine == null) {
        MutableListMultimap<Line, Segment> all = FastListMultimap.newMultimap();
        for (Segment segment : segments) {
          SourceFile file = segment.origin.source().file();
          int last = file.lineOf(segment.copied ? segment.origin.end() : segment.origin.start());
          for (int line = segment.origin.line(); line <= last; line++) {
            all.put(new Line(file, line), segment);
          }
        }
        byLine = all;
      }
      return byLine;
    }
  }

  /** In the order of the translation. */
  private final List<Segment> segments = new ArrayList<>();

  private @Nullable Index index;

  /** The map of a file that is its own translation. */
  public static SourceMap identity(SourceFile file) {
    SourceMap map = new SourceMap();
    map.addCopied(0, new Span(Source.of(file), 0, file.text().length()));
    return map;
  }

  void addCopied(int offset, Span from) {
    segments.add(new Segment(offset, from, true));
  }

  void addGenerated(int offset, Span from) {
    Segment last = segments.isEmpty() ? null : segments.get(segments.size() - 1);
    if (last == null || last.copied || !last.origin.equals(from)) {
      segments.add(new Segment(offset, from, false));
    }
  }

  /** The place in the user's text or in a template; null if nothing comes before the offset. */
  public synchronized @Nullable Span originOf(int offset) {
    int found = index().offsets.binarySearch(offset);
    if (found == -1) {
      return null;
    }
    Segment segment = segments.get(found >= 0 ? found : -found - 2);
    Span from = segment.origin;
    int at = Math.min(from.start() + offset - segment.offset, from.end());
    return segment.copied ? new Span(from.source(), at, at) : from;
  }

  /**
   * Each offset in the translation at which a character of a file was printed, in order. Code that
   * was printed afresh, as a template's is, is found by its first character.
   */
  public synchronized List<Integer> offsetsOf(SourceFile file, int offset) {
    return index().byLine().get(new Line(file, file.lineOf(offset))).stream()
        .filter(
            segment ->
                segment.copied
                    ? segment.origin.start() <= offset && offset < segment.origin.end()
                    : segment.origin.start() == offset)
        .map(segment -> segment.offset + offset - segment.origin.start())
        .toList();
  }

  private Index index() {
    if (index == null) {
      index = new Index();
    }
    return index;
  }
}
