package dev.contour.meta.scan;

import dev.contour.meta.text.Source;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * The text that one parse reads, and where its trees count as written.
 *
 * @param end the offset in the source's file at which the text ends
 * @param place for a string given to {@code match}, the place at which all of it counts as written;
 *     null for a file or template
 */
public record InputText(Source source, int end, @Nullable Span place) {
  public static InputText ofFile(SourceFile file) {
    return new InputText(Source.of(file), file.text().length(), null);
  }

  public static InputText ofString(String string, Span place) {
    return new InputText(Source.of(new SourceFile("", string)), string.length(), place);
  }

  /** The part of a source before an offset. */
  public static InputText upTo(int end, Source source) {
    return new InputText(source, end, null);
  }
}
