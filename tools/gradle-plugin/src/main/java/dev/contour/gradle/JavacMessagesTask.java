package dev.contour.gradle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.contour.compiler.internal.builds.GeneratedSources;
import dev.contour.compiler.internal.builds.JavacOutput;
import dev.contour.compiler.internal.builds.SourceSetModel;
import dev.contour.compiler.internal.diagnostics.CompilerMessage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Collectors;
import org.gradle.api.Action;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
import org.gradle.api.Task;
import org.gradle.api.file.Directory;
import org.gradle.api.logging.StandardOutputListener;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.compile.JavaCompile;
import org.jspecify.annotations.Nullable;

/**
 * Follows a compile task, even a failed one, and gives javac's messages about generated files at
 * their places in the {@code .xjava} files. Gradle lets a plugin read what javac prints, but not
 * change it. This task is internal.
 */
public class JavacMessagesTask extends DefaultTask {
  private static final String LOG = ".javac";

  private @Nullable Wiring wiring;

  /** Prints the messages, and fails if one is an error. */
  @TaskAction
  public void report() throws IOException {
    Path log = requireNonNull(wiring).record(LOG).toPath();
    if (!Files.exists(log)) {
      setDidWork(false);
      return;
    }
    String output = Files.readString(log);
    Files.delete(log);
    SourceSetModel model = wiring.model();

    List<CompilerMessage> messages =
        JavacOutput.moved(output, new GeneratedSources(model, wiring.settings(model)));
    messages.stream()
        .filter(message -> !message.isError())
        .forEach(warning -> getLogger().warn("{}", warning));
    String errors =
        messages.stream()
            .filter(CompilerMessage::isError)
            .map(error -> "\n" + error)
            .collect(Collectors.joining());
    if (!errors.isEmpty()) {
      throw new GradleException("javac found errors in these sources:" + errors);
    }
  }

  void follow(JavaCompile compile, Wiring given) {
    wiring = given;
    compile.doFirst(new Recorder(given.records, given.name));
    compile.finalizedBy(this);
  }

  /** The first action of the compile task. It copies what that prints to a file. */
  private static final class Recorder implements Action<Task> {
    private final Provider<Directory> folder;
    private final String name;

    Recorder(Provider<Directory> folder, String name) {
      this.folder = folder;
      this.name = name;
    }

    @Override
    public void execute(Task compile) {
      File log = folder.get().file(name + LOG).getAsFile();
      log.delete();
      StandardOutputListener listener = text -> append(log.toPath(), text);
      compile.getLogging().addStandardErrorListener(listener);
      compile.getLogging().addStandardOutputListener(listener);
    }

    private static void append(Path log, CharSequence text) {
      try {
        Files.write(
            log,
            text.toString().getBytes(UTF_8),
            StandardOpenOption.CREATE,
            StandardOpenOption.APPEND);
      } catch (IOException e) {
        // javac's own messages are printed all the same.
      }
    }
  }
}
