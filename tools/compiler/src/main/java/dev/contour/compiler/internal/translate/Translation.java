package dev.contour.compiler.internal.translate;

import dev.contour.compiler.internal.diagnostics.CompilerMessage;
import dev.contour.compiler.internal.diagnostics.CompilerMessages;
import dev.contour.compiler.internal.sources.InputFile;
import dev.contour.java.print.SourceMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The result of translating one source file.
 *
 * @param text the Java; null if the file has errors, or declares only syntax
 * @param map where each part of the text came from; empty in the {@code pretty} layout
 * @param types the names of its top-level types, in order
 * @param isCompact whether it has fields or methods of its own, so that its class is named after it
 * @param answers what it depends on in other files; see {@link DependencyRecorder}
 */
public record Translation(
    InputFile input,
    String packageName,
    @Nullable String text,
    SourceMap map,
    List<CompilerMessage> diagnostics,
    List<String> types,
    boolean isCompact,
    boolean declaresModules,
    Map<String, String> answers) {
  public static Translation failed(InputFile input, List<CompilerMessage> diagnostics) {
    return new Translation(
        input, "", null, new SourceMap(), diagnostics, List.of(), false, false, Map.of());
  }

  public boolean hasErrors() {
    return CompilerMessages.hasErrors(diagnostics);
  }
}
