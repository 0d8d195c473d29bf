package dev.contour.compiler.internal.incremental;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.contour.compiler.internal.sources.Fingerprint;
import dev.contour.compiler.internal.sources.InputFile;
import dev.contour.compiler.internal.translate.DependencyRecorder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The record of the files that earlier runs wrote in an output folder, and of what each depends on.
 * It is a text file of tab-separated lines, each with its own checksum, so a damaged line costs
 * only one source's entry.
 */
final class BuildState {
  static final String FILE = ".contour-state";
  private static final String HEADER = "contour-state 1";

  /**
   * One source's last translation.
   *
   * @param source the source's path, relative to the output folder
   * @param output the path of the {@code .java} file; empty if the source declares only syntax
   * @param written the fingerprint of what was written there
   * @param module the path of the source's copy in the module folder; empty if it declares no
   *     module
   * @param inputs the fingerprint of the source, the options and Contour; empty if the source must
   *     be translated again regardless
   * @param answers what it depends on in other files, as {@link DependencyRecorder} recorded it
   */
  record Entry(
      String source,
      String output,
      String written,
      String module,
      String inputs,
      Map<String, String> answers) {}

  private final Map<String, Entry> entries = new TreeMap<>();

  /**
   * Reads a state and skips damaged lines. A missing file, or one of another format, gives an empty
   * state.
   */
  static BuildState read(Path file) {
    BuildState state = new BuildState();
    try {
      List<String> lines = new String(Files.readAllBytes(file), UTF_8).lines().toList();
      if (!lines.isEmpty() && lines.get(0).equals(HEADER)) {
        lines.forEach(state::readLine);
      }
    } catch (IOException absent) {
      return state;
    }
    return state;
  }

  @Nullable Entry get(String source) {
    return entries.get(source);
  }

  List<Entry> entries() {
    return List.copyOf(entries.values());
  }

  void put(Entry entry) {
    entries.put(entry.source, entry);
  }

  void remove(String source) {
    entries.remove(source);
  }

  void write(Path file) throws IOException {
    OutputFolder.replace(file, content(), null);
  }

  byte[] content() {
    StringBuilder out = new StringBuilder(HEADER).append('\n');
    entries.values().forEach(entry -> out.append(line(entry)));
    return out.toString().getBytes(UTF_8);
  }

  static String line(Entry entry) {
    StringJoiner line =
        new StringJoiner("\t")
            .add(Fields.escape(entry.source))
            .add(Fields.escape(entry.output))
            .add(entry.written)
            .add(Fields.escape(entry.module))
            .add(entry.inputs);
    new TreeMap<>(entry.answers)
        .forEach((question, answer) -> line.add(Fields.escape(question)).add(answer));
    return line + "\t" + Fingerprint.of(line.toString()) + "\n";
  }

  private void readLine(String line) {
    String[] fields = line.split("\t", -1);
    int last = fields.length - 1;
    if (last < 5
        || last % 2 == 0
        || !fields[last].equals(Fingerprint.of(line.substring(0, line.lastIndexOf('\t'))))) {
      return;
    }
    Map<String, String> answers = new HashMap<>();
    for (int i = 5; i < last; i += 2) {
      answers.put(Fields.unescape(fields[i]), fields[i + 1]);
    }
    String output = Fields.unescape(fields[1]);
    String module = Fields.unescape(fields[3]);
    if (isInside(output, ".java") && isInside(module, InputFile.EXTENSION)) {
      put(new Entry(Fields.unescape(fields[0]), output, fields[2], module, fields[4], answers));
    }
  }

  /**
   * Whether a recorded path is safe. Files are deleted by these paths, so none may lead out of its
   * folder.
   */
  private static boolean isInside(String name, String extension) {
    return name.isEmpty()
        || (name.endsWith(extension)
            && !name.startsWith("/")
            && !("/" + name.replace('\\', '/')).contains("/../"));
  }
}
