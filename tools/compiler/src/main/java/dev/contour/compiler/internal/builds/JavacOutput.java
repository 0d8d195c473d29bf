package dev.contour.compiler.internal.builds;

import dev.contour.compiler.internal.diagnostics.CompilerMessage;
import dev.contour.compiler.internal.diagnostics.MessageSeverity;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Reads the messages that javac has printed, for a build tool that offers no other way to them.
 *
 * <pre>
 * Main.java:3: error: cannot find symbol
 *     int n = size;
 *             ^
 *   symbol: variable size
 * </pre>
 */
public final class JavacOutput {
  private static final Pattern HEADING = Pattern.compile("(.*\\.java):([0-9]{1,9}): ([^:]*): (.*)");

  /** The word for a warning, in each language that javac speaks. */
  private static final Set<String> WARNING = Set.of("warning", "Warnung", "警告");

  private JavacOutput() {}

  /** The messages about generated files, each at its place in the user's text. */
  public static List<CompilerMessage> moved(String output, GeneratedSources sources) {
    List<String> lines = output.lines().toList();
    Set<CompilerMessage> messages = new LinkedHashSet<>();
    for (int i = 0; i + 2 < lines.size(); i++) {
      Matcher heading = HEADING.matcher(lines.get(i));
      if (heading.matches()
          && lines.get(i + 2).strip().equals("^")
          && new File(heading.group(1)).isFile()) {
        String details =
            lines.stream()
                .skip(i + 3L)
                .takeWhile(line -> line.startsWith(" "))
                .map(line -> "\n" + line)
                .collect(Collectors.joining());
        CompilerMessage message =
            sources.move(
                WARNING.contains(heading.group(3))
                    ? MessageSeverity.WARNING
                    : MessageSeverity.ERROR,
                heading.group(4) + details,
                Path.of(heading.group(1)),
                Integer.parseInt(heading.group(2)),
                lines.get(i + 2).indexOf('^'),
                GeneratedSources.Columns.CARET);
        if (message != null) {
          messages.add(message);
        }
      }
    }
    return List.copyOf(messages);
  }
}
