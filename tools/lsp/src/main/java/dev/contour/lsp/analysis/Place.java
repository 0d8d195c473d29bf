package dev.contour.lsp.analysis;

import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import java.util.Set;

/**
 * A range of a file's text as the user has it. A file in an archive is named {@code
 * archive!/member}.
 */
public record Place(SourceFile file, int start, int end) {
  public static Place of(Span span) {
    return new Place(span.source().file(), span.start(), span.end());
  }

  public String text() {
    return file.text().substring(start, end);
  }

  /** The name at or just before an offset; empty if there is none. */
  public static Place ofWord(SourceFile file, int offset) {
    String text = file.text();
    int start = offset;
    int end = offset;
    while (start > 0 && Character.isJavaIdentifierPart(text.codePointBefore(start))) {
      start -= Character.charCount(text.codePointBefore(start));
    }
    while (end < text.length() && Character.isJavaIdentifierPart(text.codePointAt(end))) {
      end += Character.charCount(text.codePointAt(end));
    }
    return new Place(file, start, end);
  }

  /** What is equal for the same place in two readings of a file. */
  public String key() {
    return file.name() + "@" + start;
  }

  /** Whether a text has one of some words, as a whole. It may be in a comment or a string. */
  public static boolean hasWord(String text, Set<String> words) {
    for (String word : words) {
      for (int at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
        int end = at + word.length();
        if ((at == 0 || !Character.isJavaIdentifierPart(text.charAt(at - 1)))
            && (end == text.length() || !Character.isJavaIdentifierPart(text.charAt(end)))) {
          return true;
        }
      }
    }
    return false;
  }
}
