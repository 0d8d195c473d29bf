package dev.contour.meta.text;

import org.jspecify.annotations.Nullable;

/** A range of offsets in a source. */
public record Span(Source source, int start, int end) {
  public String text() {
    return source.file().text().substring(start, end);
  }

  /** This span if the user wrote it; otherwise the use in the user's text that it came from. */
  public Span inUsersText() {
    Span span = this;
    for (ExpansionMark mark = source.mark(); mark != null; mark = span.source.mark()) {
      span = mark.use();
    }
    return span;
  }

  public int line() {
    return source.file().lineOf(start);
  }

  // Written out because a record's generated methods are slow until they have been optimised.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Span that
        && source == that.source
        && start == that.start
        && end == that.end;
  }

  @Override
  public int hashCode() {
    return (source.hashCode() * 31 + start) * 31 + end;
  }
}
