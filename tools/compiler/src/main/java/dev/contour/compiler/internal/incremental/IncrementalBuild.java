package dev.contour.compiler.internal.incremental;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.contour.compiler.internal.diagnostics.CompilerMessages;
import dev.contour.compiler.internal.sources.Encodings;
import dev.contour.compiler.internal.sources.Fingerprint;
import dev.contour.compiler.internal.sources.InputFile;
import dev.contour.compiler.internal.sources.SearchPath;
import dev.contour.compiler.internal.translate.Compilation;
import dev.contour.compiler.internal.translate.DependencyRecorder;
import dev.contour.compiler.internal.translate.Translation;
import dev.contour.compiler.internal.translate.TypedReader;
import dev.contour.meta.text.ProblemException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Brings an output folder up to date: translates what has changed, and removes what has no source
 * any more.
 */
public final class IncrementalBuild {
  /**
   * A source after the parallel step, {@link #prepare}, and before the serial one, {@link #commit}.
   *
   * @param source its key in the {@link BuildState}
   * @param inputs the fingerprint of the source, the options and Contour
   * @param translation null if the output is up to date
   * @param content the encoded translation
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record PreparedFile(
      InputFile input,
      String source,
      String inputs,
      @Nullable Translation translation,
      byte[] content) {}

  private final Compilation compilation;
  private final Path root;
  private final Path absoluteRoot;
  private final OutputFolder folder;
  private final Path stateFile;
  private final WriteLog log;
  private final BuildState before;
  private final BuildState after = new BuildState();

  /** The fingerprint of each output that earlier runs wrote, by its path. */
  private final Map<String, String> written = new HashMap<>();

  /** The source of each output of this run, by the output's path. */
  private final Map<String, InputFile> claimed = new HashMap<>();

  private final String options;
  private final TypeState types;

  /** Whether the state file holds all that {@link #before} does. */
  private boolean stateIsCurrent;

  private int translated;

  public IncrementalBuild(Compilation compilation, Path root) {
    this.compilation = compilation;
    this.root = root;
    this.absoluteRoot = root.toAbsolutePath().normalize();
    this.folder = new OutputFolder(root, compilation.settings().ownsOutputFolder);
    this.stateFile =
        requireNonNullElse(compilation.settings().stateFile, root.resolve(BuildState.FILE));
    this.log = new WriteLog(stateFile);
    // A build tool's state that an earlier release wrote is in the output folder.
    this.stateIsCurrent = Files.exists(stateFile);
    this.before = BuildState.read(stateIsCurrent ? stateFile : root.resolve(BuildState.FILE));
    this.options = ConfigurationFingerprint.of(compilation.settings());
    this.types = new TypeState(compilation.typedReader(), before);
  }

  /** Updates the folder and its build state, and returns how many files were translated. */
  public int run() {
    try {
      reportingFailure(root, () -> stateIsCurrent &= !log.recover(before, folder));
      before.entries().forEach(entry -> written.put(entry.output(), entry.written()));
      update();
      types.addTo(after);
      reportingFailure(stateFile, this::saveState);
    } finally {
      reportingFailure(stateFile, log::close);
    }
    return translated;
  }

  private void saveState() throws IOException {
    if (!after.entries().equals(before.entries())
        || (!stateIsCurrent && !after.entries().isEmpty())) {
      after.write(stateFile);
    }
    log.delete();
    if (compilation.settings().stateFile != null) {
      Files.deleteIfExists(root.resolve(BuildState.FILE));
    }
  }

  private void update() {
    compilation.forEach(compilation.inputs(), this::prepare, this::commit);
    for (BuildState.Entry old : before.entries()) {
      BuildState.Entry current = after.get(old.source());
      if (current == null
          && !compilation.settings().ownsOutputFolder
          && Files.exists(absoluteRoot.resolve(old.source()).normalize())) {
        after.put(old); // The source exists, but was given to another run.
      } else if (!old.output().isEmpty()
          && !claimed.containsKey(old.output())
          && (current == null || !current.output().equals(old.output()))) {
        reportingFailure(
            folder.resolve(old.output()), () -> folder.delete(old.output(), old.written()));
      }
    }
    if (compilation.settings().ownsOutputFolder && !compilation.hasErrors()) {
      reportingFailure(root, () -> folder.deleteAllBut(claimed.keySet(), ".java"));
    }
    Path moduleFolder = compilation.settings().moduleFolder;
    if (moduleFolder != null) {
      reportingFailure(moduleFolder, () -> copyModules(new OutputFolder(moduleFolder, true)));
    }
  }

  public boolean changedOutput() {
    return folder.hasChanged();
  }

  /** Copies the files that declare modules to where a jar is made from, as UTF-8. */
  private void copyModules(OutputFolder jar) throws IOException {
    Set<String> packed = new HashSet<>();
    for (BuildState.Entry entry :
        compilation.hasErrors() ? List.<BuildState.Entry>of() : after.entries()) {
      if (!entry.module().isEmpty()) {
        byte[] text =
            compilation
                .sources()
                .read(SearchPath.file(absoluteRoot.resolve(entry.source()).normalize()))
                .text()
                .getBytes(UTF_8);
        jar.write(entry.module(), text, Fingerprint.of(text), null);
      }
    }
    after.entries().forEach(entry -> packed.add(entry.module()));
    for (BuildState.Entry old : before.entries()) {
      if (!old.module().isEmpty() && !packed.contains(old.module())) {
        jar.delete(old.module(), "");
      }
    }
    if (!stateIsCurrent && !compilation.hasErrors()) {
      // The folder may hold the user's resources too, so only files with Contour's mark can go.
      new OutputFolder(jar.resolve(""), false).deleteAllBut(packed, InputFile.EXTENSION);
    }
  }

  private PreparedFile prepare(InputFile input) {
    Path absolute = input.path().toAbsolutePath().normalize();
    String source =
        (absolute.getRoot().equals(absoluteRoot.getRoot())
                ? absoluteRoot.relativize(absolute)
                : absolute)
            .toString();
    SearchPath.LocatedFile file = SearchPath.file(input.path());
    byte[] bytes;
    try {
      bytes = compilation.sources().bytes(file);
    } catch (ProblemException e) {
      return new PreparedFile(
          input,
          source,
          "",
          Translation.failed(input, List.of(CompilerMessages.of(e.problem()))),
          new byte[0]);
    }
    String inputs = Fingerprint.of(options + Fingerprint.of(bytes) + input.output(""));
    if (isUpToDate(before.get(source), inputs)) {
      return new PreparedFile(input, source, inputs, null, new byte[0]);
    }
    Charset encoding = compilation.settings().encoding;
    Translation translation =
        Compilation.guarded(
            input,
            () ->
                compilation.translateWithoutMap(input, compilation.sources().decode(file, bytes)));
    return new PreparedFile(
        input,
        source,
        inputs,
        translation,
        translation.text() == null ? new byte[0] : Encodings.encode(translation.text(), encoding));
  }

  private boolean isUpToDate(BuildState.@Nullable Entry entry, String inputs) {
    if (entry == null || !entry.inputs().equals(inputs)) {
      return false;
    }
    for (Map.Entry<String, String> answer : entry.answers().entrySet()) {
      String now =
          answer.getKey().equals(TypedReader.ASKED)
              ? types.number()
              : DependencyRecorder.answer(answer.getKey(), compilation);
      if (!now.equals(answer.getValue())) {
        return false;
      }
    }
    try {
      return entry.output().isEmpty() || entry.written().equals(folder.fingerprint(entry.output()));
    } catch (IOException unreadable) {
      return false;
    }
  }

  private void commit(PreparedFile work) {
    BuildState.Entry old = before.get(work.source);
    Translation translation = work.translation;
    if (translation == null) {
      if (claim(requireNonNull(old).output(), work.input)) {
        after.put(old);
      }
      return;
    }
    translated++;
    compilation.report(translation.diagnostics());
    if (old != null) {
      // If the new translation is not written, the old output stays, and the state must still
      // record that Contour wrote it.
      after.put(
          new BuildState.Entry(
              old.source(), old.output(), old.written(), old.module(), "", Map.of()));
    }
    String output = translation.text() == null ? "" : work.input.output(translation.packageName());
    if (!translation.hasErrors() && claim(output, work.input)) {
      reportingFailure(folder.resolve(output), () -> write(work, translation, output));
    }
  }

  private void write(PreparedFile work, Translation translation, String output) throws IOException {
    String fingerprint = Fingerprint.of(work.content);
    String module =
        translation.declaresModules()
            ? work.input.output(translation.packageName()).replaceFirst("java$", "xjava")
            : "";
    log.add(new BuildState.Entry(work.source, output, fingerprint, module, "", Map.of()));
    if (output.isEmpty() || folder.write(output, work.content, fingerprint, written.get(output))) {
      // A file with warnings is translated on every run, so that they are reported every time.
      String inputs = translation.diagnostics().isEmpty() ? work.inputs : "";
      after.put(
          new BuildState.Entry(
              work.source,
              output,
              fingerprint,
              module,
              inputs,
              types.stored(translation.answers())));
    } else {
      String why =
          written.containsKey(output)
              ? "it was changed after Contour wrote it"
              : "Contour did not write it";
      compilation.report(
          List.of(
              CompilerMessages.error(
                  work.input.path().toString(),
                  "will not overwrite "
                      + folder.resolve(output)
                      + ": "
                      + why
                      + "; move or delete that file")));
    }
  }

  /**
   * Reserves an output path for a source. If another source has it, reports that and returns false.
   */
  private boolean claim(String output, InputFile input) {
    InputFile other = output.isEmpty() ? null : claimed.putIfAbsent(output, input);
    if (other != null) {
      compilation.report(
          List.of(
              CompilerMessages.error(
                  input.path().toString(),
                  "this file and "
                      + other.path()
                      + " both translate to "
                      + folder.resolve(output))));
    }
    return other == null;
  }

  private interface FileAction {
    void run() throws IOException;
  }

  private void reportingFailure(Path file, FileAction work) {
    try {
      work.run();
    } catch (IOException e) {
      compilation.report(
          List.of(
              CompilerMessages.error(
                  file.toString(), "cannot write the file: " + CompilerMessages.reason(e))));
    }
  }
}
