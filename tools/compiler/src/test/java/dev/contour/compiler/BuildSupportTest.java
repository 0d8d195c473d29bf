package dev.contour.compiler;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.jdi.Location;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.LaunchingConnector;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.request.ClassPrepareRequest;
import dev.contour.compiler.internal.builds.GeneratedSources;
import dev.contour.compiler.internal.builds.JavacOutput;
import dev.contour.compiler.internal.builds.ModelFile;
import dev.contour.compiler.internal.builds.SourceFileAttributes;
import dev.contour.compiler.internal.builds.SourceSetModel;
import dev.contour.compiler.internal.operations.BatchOperations;
import dev.contour.compiler.internal.operations.BatchResult;
import dev.contour.compiler.internal.options.JdkHome;
import dev.contour.compiler.internal.options.Settings;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the plugins for build tools rely on. */
class BuildSupportTest {
  private static final String MODULE =
      "package lib; syntax words { expr = \"word\" == [[ \"é\" ]]; }";

  @TempDir Path folder;
  private SampleBuild files;

  @BeforeEach
  void makeFiles() {
    files = new SampleBuild(folder);
  }

  @Test
  void aDebuggerStopsInTheUsersFile() throws Exception {
    files.write(
        "src/app/Main.xjava",
        """
        package app;
        syntax { stmt = "twice" <s:stmt> == [[ for (int i = 0; i < 2; i++) s ]]; }
        public class Main {
          public static void main(String[] args) {
            twice
              System.gc();
          }
        }
        """);
    translate(model(UTF_8));
    String classes = folder.resolve("classes").toString();
    assertThat(
            ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(System.out, System.err, "-d", classes, folder + "/generated/app/Main.java"))
        .isZero();
    SourceFileAttributes.rename(folder.resolve("generated"), Path.of(classes), true);

    LaunchingConnector launcher = com.sun.jdi.Bootstrap.virtualMachineManager().defaultConnector();
    Map<String, Connector.Argument> arguments = launcher.defaultArguments();
    arguments.get("options").setValue("-cp \"" + classes + "\"");
    arguments.get("main").setValue("app.Main");
    VirtualMachine machine = launcher.launch(arguments);
    try {
      ClassPrepareRequest request = machine.eventRequestManager().createClassPrepareRequest();
      request.addSourceNameFilter("Main.xjava");
      request.enable();
      Location line =
          next(machine, ClassPrepareEvent.class)
              .referenceType()
              .locationsOfLine("Java", "Main.xjava", 6)
              .get(0);
      machine.eventRequestManager().createBreakpointRequest(line).enable();
      machine.resume();
      Location stop = next(machine, BreakpointEvent.class).location();
      assertThat(stop.sourcePath() + ":" + stop.lineNumber())
          .isEqualTo(Path.of("app/Main.xjava") + ":6");
    } finally {
      machine.process().destroyForcibly();
    }
  }

  @Test
  void javacsMessagesMoveToTheSource() throws IOException {
    files.write(
        "src/Main.xjava",
        "syntax { expr = \"pi\" == [[ \"\\u03c0\" ]]; }\nclass Main {\n\tString s = pi + nope;\n}");
    translate(model(UTF_8));
    StringWriter output = new StringWriter();
    ToolProvider.findFirst("javac")
        .orElseThrow()
        .run(new PrintWriter(output), new PrintWriter(output), folder + "/generated/Main.java");
    SourceSetModel model = model(UTF_8);
    assertThat(JavacOutput.moved(output.toString(), new GeneratedSources(model, model.settings())))
        .singleElement()
        .asString()
        .startsWith(folder + "/src/Main.xjava:3:18: error: cannot find symbol")
        .contains("variable nope");

    files.write("src/Main.xjava", "class Main {}");
    assertThat(JavacOutput.moved(output.toString(), new GeneratedSources(model, model.settings())))
        .isEmpty();
  }

  @Test
  void aModuleAmongClassesIsUtf8WhateverTheProjectsEncoding() throws IOException {
    files.write("library/lib/words.xjava", MODULE);
    files.write("src/Main.xjava", "import syntax lib.words; class Main { String s = word; }");
    translate(model(ISO_8859_1));
    assertThat(folder.resolve("generated/Main.java")).content(ISO_8859_1).contains("\"é\"");
  }

  @Test
  void aStateInTheOutputFolderIsTakenOver() throws IOException {
    Path source = files.write("src/lib/words.xjava", MODULE);
    files.write("src/Main.xjava", "class Main {}");
    Settings inOutput = settings(model(UTF_8));
    inOutput.stateFile = null;
    BatchOperations.translate(
        inOutput, List.of(folder.resolve("src")), folder.resolve("generated"));
    Files.delete(source);
    assertThat(translate(model(UTF_8)).translated()).isZero();
    assertThat(folder.resolve("classes/lib/words.xjava")).doesNotExist();
    assertThat(folder.resolve("generated").toFile().list()).containsExactly("Main.java");
    assertThat(translate(model(UTF_8)).translated()).isZero();
  }

  @Test
  void aDeletedModuleGoesEvenIfTheStateIsLost() throws IOException {
    assumeTrue(Files.getFileStore(folder).supportsFileAttributeView("user"));
    Path source = files.write("src/lib/words.xjava", MODULE);
    translate(model(UTF_8));
    Path resource = files.write("classes/example.xjava", "");
    Files.delete(source);
    Files.delete(folder.resolve("main.state"));
    translate(model(UTF_8));
    assertThat(folder.resolve("classes/lib/words.xjava")).doesNotExist();
    assertThat(resource).exists();
  }

  @Test
  void anInterruptedRunLeavesNoOrphan() throws IOException {
    Path first = files.write("src/A.xjava", "class A {}");
    files.write("src/B.xjava", "class B {}");
    Settings interrupted = new Settings();
    interrupted.progress =
        (done, of) -> {
          throw new CancellationException();
        };
    List<Path> sources = List.of(folder.resolve("src"));
    Path output = folder.resolve("out");
    assertThatThrownBy(() -> BatchOperations.translate(interrupted, sources, output))
        .isInstanceOf(CancellationException.class);
    assertThat(output.resolve("A.java")).exists();
    files.write("out/.contour-999999999-1f.tmp", "half a file");
    Files.delete(first);
    assertThat(BatchOperations.translate(new Settings(), sources, output).succeeded()).isTrue();
    assertThat(output.toFile().list()).containsExactlyInAnyOrder("B.java", ".contour-state");
  }

  @Test
  void aModelOfVersionOneIsRead() throws IOException {
    Path file =
        files.write(
            "main.model",
            """
            contour-model 1
            name\tmain
            root\t/p/src
            root\t/p/100%25%09tab
            generated\t/p/generated
            output\t/p/classes
            class-path\t/lib/a.jar
            module-path\t/lib/b.jar
            jdk\t/jdk
            release\t11
            encoding\tISO-8859-1
            limit\tsteps=5
            """);
    SourceSetModel model = ModelFile.read(file);
    assertThat(model)
        .isEqualTo(
            new SourceSetModel(
                "main",
                List.of(Path.of("/p/src"), Path.of("/p/100%\ttab")),
                Path.of("/p/generated"),
                List.of(Path.of("/p/classes")),
                List.of(Path.of("/lib/a.jar")),
                List.of(Path.of("/lib/b.jar")),
                Path.of("/jdk"),
                11,
                ISO_8859_1,
                Map.of("steps", 5)));
    ModelFile.write(model, folder.resolve("again"));
    assertThat(folder.resolve("again/main.model")).hasSameTextualContentAs(file);
    assertThatThrownBy(() -> ModelFile.read(files.write("later.model", "contour-model 2")))
        .isInstanceOf(IOException.class);
  }

  private static <E extends Event> E next(VirtualMachine machine, Class<E> kind)
      throws InterruptedException {
    while (true) {
      EventSet events = machine.eventQueue().remove();
      for (Event event : events) {
        if (kind.isInstance(event)) {
          return kind.cast(event);
        }
      }
      events.resume();
    }
  }

  private SourceSetModel model(Charset encoding) {
    return new SourceSetModel(
        "main",
        List.of(folder.resolve("src")),
        folder.resolve("generated"),
        List.of(folder.resolve("classes")),
        List.of(folder.resolve("library")),
        List.of(),
        JdkHome.running(),
        0,
        encoding,
        Map.of());
  }

  private Settings settings(SourceSetModel model) {
    Settings settings = model.settings();
    settings.moduleFolder = folder.resolve("classes");
    settings.stateFile = folder.resolve("main.state");
    return settings;
  }

  private BatchResult translate(SourceSetModel model) {
    BatchResult result =
        BatchOperations.translate(settings(model), model.roots(), model.generatedSources());
    assertThat(result.diagnostics()).isEmpty();
    return result;
  }
}
