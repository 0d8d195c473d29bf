package dev.contour.meta.ide;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A text that was made from another by edits, with the way between their offsets. It is immutable.
 */
public final class EditedText {
  /** Text in place of a range. */
  public record Replacement(int start, int end, String text) {}

  /** A range of offsets. */
  public record Range(int start, int end) {
    /** Whether the offset is in the range, or at one of its ends. */
    public boolean touches(int offset) {
      return start <= offset && offset <= end;
    }
  }

  private final String text;
  private final @Nullable EditedText before;
  private final List<Replacement> replacements;

  private EditedText(String text, @Nullable EditedText before, List<Replacement> replacements) {
    this.text = text;
    this.before = before;
    this.replacements = replacements;
  }

  public static EditedText of(String original) {
    return new EditedText(original, null, List.of());
  }

  public String text() {
    return text;
  }

  public String original() {
    return before == null ? text : before.original();
  }

  /**
   * This text with more edits, at its own offsets. One that overlaps an earlier one is left out.
   */
  public EditedText with(List<Replacement> wanted) {
    List<Replacement> made = new ArrayList<>();
    StringBuilder edited = new StringBuilder();
    int copied = 0;
    for (Replacement next :
        wanted.stream().distinct().sorted(Comparator.comparingInt(Replacement::start)).toList()) {
      if (next.start >= copied) {
        edited.append(text, copied, next.start).append(next.text);
        copied = next.end;
        made.add(next);
      }
    }
    return made.isEmpty()
        ? this
        : new EditedText(edited.append(text, copied, text.length()).toString(), this, made);
  }

  /**
   * The offset in the original of the character at an offset here. Text that was put in leads to
   * the start of its range.
   */
  public int toOriginal(int offset) {
    int growth = 0;
    for (Replacement edit : replacements) {
      if (offset < edit.start + growth + edit.text.length()) {
        return requireNonNull(before).toOriginal(Math.min(offset - growth, edit.start));
      }
      growth += edit.text.length() - (edit.end - edit.start);
    }
    return before == null ? offset : before.toOriginal(offset - growth);
  }

  /** The range in the original for a range here. */
  public Range toOriginal(int start, int end) {
    int from = toOriginal(start);
    return new Range(
        from,
        end <= start ? from : Math.max(from, toOriginal(end - 1) + (isOriginal(end - 1) ? 1 : 0)));
  }

  /** Whether the character at an offset here is one of the original's. */
  public boolean isOriginal(int offset) {
    return fromOriginal(toOriginal(offset)) == offset && isKept(toOriginal(offset));
  }

  /**
   * The offset here of a character of the original. One that was replaced leads to the start of its
   * replacement.
   */
  public int fromOriginal(int original) {
    int offset = before == null ? original : before.fromOriginal(original);
    int growth = 0;
    for (Replacement edit : replacements) {
      if (offset < edit.end) {
        return Math.min(offset, edit.start) + growth;
      }
      growth += edit.text.length() - (edit.end - edit.start);
    }
    return offset + growth;
  }

  /** The ranges of the original at which there were edits. */
  public List<Range> editedRanges() {
    EditedText earlier = before;
    return earlier == null
        ? List.of()
        : Stream.concat(
                earlier.editedRanges().stream(),
                replacements.stream().map(edit -> earlier.toOriginal(edit.start, edit.end)))
            .toList();
  }

  private boolean isKept(int original) {
    if (before == null) {
      return true;
    }
    int offset = before.fromOriginal(original);
    return before.isKept(original)
        && replacements.stream().noneMatch(edit -> edit.start <= offset && offset < edit.end);
  }
}
