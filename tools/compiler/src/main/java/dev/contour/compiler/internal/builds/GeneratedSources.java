package dev.contour.compiler.internal.builds;

import static java.util.Objects.requireNonNull;

import dev.contour.compiler.internal.diagnostics.CompilerMessage;
import dev.contour.compiler.internal.diagnostics.CompilerMessages;
import dev.contour.compiler.internal.diagnostics.MessageSeverity;
import dev.contour.compiler.internal.options.Settings;
import dev.contour.compiler.internal.sources.Encodings;
import dev.contour.compiler.internal.translate.Compilation;
import dev.contour.compiler.internal.translate.Translation;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Moves javac's messages from a source set's generated files to the {@code .xjava} files. No source
 * map is stored: the few files that javac complains of are translated again.
 */
public final class GeneratedSources {
  private static final int TAB_WIDTH = 8;

  /** How a column is counted. */
  public enum Columns {
    /** In characters from 0, as the caret in javac's output shows it. */
    CARET,
    /** In characters from 1. */
    CHARACTERS,
    /** From 1, with a tab stop every eight, as javac's API gives it. */
    TAB_STOPS
  }

  private final SourceSetModel model;
  private final Settings settings;
  private final Map<Path, Optional<Translation>> translations = new HashMap<>();

  public GeneratedSources(SourceSetModel model, Settings settings) {
    this.model = model;
    this.settings = settings;
  }

  /**
   * The message at its place in the user's text; null if the file is none of these, or is not as
   * its source would make it.
   */
  public synchronized @Nullable CompilerMessage move(
      MessageSeverity severity, String message, Path file, int line, int column, Columns columns) {
    Translation translation = translations.computeIfAbsent(file, this::translationOf).orElse(null);
    if (translation == null) {
      return null;
    }
    SourceFile text = new SourceFile("", requireNonNull(translation.text()));
    int offset = text.lineStart(Math.max(1, line));
    int end = text.lineEnd(Math.max(1, line));
    for (int passed = 0;
        offset < end && passed < (columns == Columns.CARET ? column : column - 1); ) {
      int c = text.text().codePointAt(offset);
      offset += Character.charCount(c);
      // What the encoding lacks was written as a Unicode escape.
      passed +=
          c == '\t' && columns == Columns.TAB_STOPS
              ? TAB_WIDTH - passed % TAB_WIDTH
              : new String(
                      Encodings.encode(Character.toString(c), model.encoding()), model.encoding())
                  .length();
    }
    Span origin = translation.map().originOf(offset);
    return origin == null ? null : CompilerMessages.at(origin, severity, message);
  }

  private Optional<Translation> translationOf(Path file) {
    try (Compilation compilation = new Compilation(settings, model.existingRoots())) {
      return compilation.inputs().stream()
          .filter(input -> model.generatedSources().resolve(input.output("")).equals(file))
          .findFirst()
          .map(compilation::translate)
          .filter(translation -> holds(file, translation.text()));
    }
  }

  private boolean holds(Path file, @Nullable String text) {
    try {
      return text != null
          && Arrays.equals(Files.readAllBytes(file), Encodings.encode(text, model.encoding()));
    } catch (IOException gone) {
      return false;
    }
  }
}
