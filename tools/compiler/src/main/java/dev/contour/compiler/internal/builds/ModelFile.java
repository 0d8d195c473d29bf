package dev.contour.compiler.internal.builds;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.contour.compiler.internal.incremental.Fields;
import dev.contour.compiler.internal.incremental.OutputFolder;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** The stored form of a {@link SourceSetModel}, which docs/editors.md describes. */
public final class ModelFile {
  public static final String EXTENSION = ".model";
  private static final String HEADER = "contour-model 1";

  private ModelFile() {}

  /** Writes the model into a folder, under its name, unless it is there already. */
  public static void write(SourceSetModel model, Path folder) throws IOException {
    StringBuilder text = new StringBuilder(HEADER).append('\n');
    BiConsumer<String, List<?>> add =
        (key, values) ->
            values.forEach(value ->
                text.append(key).append('\t').append(Fields.escape(value.toString())).append('\n'));
    add.accept("name", List.of(model.name()));
    add.accept("root", model.roots());
    add.accept("generated", List.of(model.generatedSources()));
    add.accept("output", model.outputs());
    add.accept("class-path", model.classPath());
    add.accept("module-path", model.modulePath());
    add.accept("jdk", List.of(model.jdk()));
    add.accept("release", List.of(model.release()));
    add.accept("encoding", List.of(model.encoding().name()));
    add.accept("limit", List.copyOf(new TreeMap<>(model.limits()).entrySet()));
    Path file = folder.resolve(model.name() + EXTENSION);
    byte[] content = text.toString().getBytes(UTF_8);
    if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), content)) {
      OutputFolder.replace(file, content, null);
    }
  }

  /**
   * Reads a model. Lines with other keys are passed over.
   *
   * @throws IOException if the file is missing, damaged or of another version
   */
  public static SourceSetModel read(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    if (lines.isEmpty() || !lines.get(0).equals(HEADER)) {
      throw new IOException("it does not begin with '" + HEADER + "'");
    }
    Function<String, List<String>> values =
        key ->
            lines.stream()
                .filter(line -> line.startsWith(key + "\t"))
                .map(line -> Fields.unescape(line.substring(key.length() + 1)))
                .toList();
    Function<String, List<Path>> paths = key -> values.apply(key).stream().map(Path::of).toList();
    try {
      Map<String, Integer> limits = new TreeMap<>();
      values.apply("limit").stream()
          .map(limit -> limit.split("=", 2))
          .forEach(limit -> limits.put(limit[0], Integer.valueOf(limit[1])));
      return new SourceSetModel(
          values.apply("name").get(0),
          paths.apply("root"),
          paths.apply("generated").get(0),
          paths.apply("output"),
          paths.apply("class-path"),
          paths.apply("module-path"),
          paths.apply("jdk").get(0),
          Integer.parseInt(values.apply("release").get(0)),
          Charset.forName(values.apply("encoding").get(0)),
          limits);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new IOException("a line is missing or wrong", e);
    }
  }
}
