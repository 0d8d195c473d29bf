package dev.contour.meta.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** An error or warning, as a value. */
public record Problem(boolean isError, Span span, String message, List<Note> notes) {
  /** A related place. */
  public record Note(Span span, String message) {}

  private static final int NOTES_AT_EACH_END = 3;

  /**
   * An error at a span. If that is in a template, the error moves to the use in the user's text,
   * and gets a note for each template on the way.
   */
  public static Problem error(Span span, String message) {
    return new Problem(true, span.inUsersText(), message, expansionNotes(span));
  }

  public static Problem warning(Span span, String message) {
    return new Problem(false, span.inUsersText(), message, expansionNotes(span));
  }

  /** An error that stays where it is written, even in a template, with a note at the use. */
  public static Problem inTemplate(Span span, String message) {
    ExpansionMark mark = span.source().mark();
    List<Note> notes =
        mark == null
            ? List.of()
            : List.of(new Note(span.inUsersText(), mark.ruleLabel() + " is expanded for this use"));
    return new Problem(true, span, message, notes);
  }

  public Problem withNote(Span at, String text) {
    return withNotes(List.of(new Note(at, text)));
  }

  public Problem withNotes(List<Note> more) {
    List<Note> all = new ArrayList<>(notes);
    all.addAll(more);
    return new Problem(isError, span, message, List.copyOf(all));
  }

  /** A long list of notes cut to its first and last few. */
  public static List<Note> abridged(List<Note> notes) {
    int left = notes.size() - 2 * NOTES_AT_EACH_END;
    if (left <= 1) {
      return notes;
    }
    List<Note> kept = new ArrayList<>(notes.subList(0, NOTES_AT_EACH_END));
    kept.add(new Note(notes.get(NOTES_AT_EACH_END).span, "and so on, " + left + " more times"));
    kept.addAll(notes.subList(notes.size() - NOTES_AT_EACH_END, notes.size()));
    return kept;
  }

  private static List<Note> expansionNotes(Span innermost) {
    List<Note> notes = new ArrayList<>();
    Span span = innermost;
    for (ExpansionMark mark = span.source().mark(); mark != null; mark = span.source().mark()) {
      notes.add(new Note(span, "in the expansion of " + mark.ruleLabel()));
      span = mark.use();
    }
    Collections.reverse(notes);
    return abridged(notes);
  }
}
