package dev.contour.meta.text;

import dev.contour.earley.Attachment;
import org.jspecify.annotations.Nullable;

/**
 * One reading of some text: a file as the user wrote it, or a template as one run of an action
 * compiled it. With offsets, this is the one record of where a token or node came from.
 */
public final class Source {
  private final SourceFile file;
  private final @Nullable ExpansionMark mark;
  private final @Nullable Source writtenIn;
  private final @Nullable Attachment home;

  private Source(
      SourceFile file,
      @Nullable ExpansionMark mark,
      @Nullable Source writtenIn,
      @Nullable Attachment home) {
    this.file = file;
    this.mark = mark;
    this.writtenIn = writtenIn;
    this.home = home;
  }

  public static Source of(SourceFile file) {
    return new Source(file, null, null, null);
  }

  /** A template in this text, as a run compiles it. */
  public Source compiledBy(ExpansionMark compiler, Attachment home) {
    return new Source(file, compiler, this, home);
  }

  public SourceFile file() {
    return file;
  }

  /** The run that compiled the template; null for the user's own text. */
  public @Nullable ExpansionMark mark() {
    return mark;
  }

  /** The reading in which the template was written. */
  public @Nullable Source writtenIn() {
    return writtenIn;
  }

  /** The declaration in which the template was written. */
  public @Nullable Attachment home() {
    return home;
  }
}
