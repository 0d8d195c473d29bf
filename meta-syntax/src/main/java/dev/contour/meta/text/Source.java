package dev.contour.meta.text;

import dev.contour.earley.Attachment;
import org.jspecify.annotations.Nullable;

/**
 * Where some text came from: a file as the user wrote it, or a template in a file as one use of a
 * rule compiled it. Each compilation of a template has a source of its own. With offsets, this is
 * the only record of where a token or tree came from.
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

  /** The source for a template in this text, as it is compiled under the given mark. */
  public Source compiledBy(ExpansionMark compiler, Attachment home) {
    return new Source(file, compiler, this, home);
  }

  public SourceFile file() {
    return file;
  }

  /** The mark under which the template was compiled; null for the user's own text. */
  public @Nullable ExpansionMark mark() {
    return mark;
  }

  /** The source in which the template was written; null for the user's own text. */
  public @Nullable Source writtenIn() {
    return writtenIn;
  }

  /**
   * The declaration in which the template was written, or a {@link Referent}; null for the user's
   * own text.
   */
  public @Nullable Attachment home() {
    return home;
  }
}
